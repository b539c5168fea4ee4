#include "ui/gallery/ask_name.h"

#include <QInputDialog>

namespace burin {

QString askName(QWidget* parent, const QString& title, const QString& suggestion) {
    return QInputDialog::getText(parent, title, "Name", QLineEdit::Normal, suggestion).trimmed();
}

} // namespace burin
