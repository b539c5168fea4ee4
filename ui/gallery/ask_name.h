#pragma once

#include <QString>

class QWidget;

namespace burin {

/// Trimmed; empty if the user gave up.
QString askName(QWidget* parent, const QString& title, const QString& suggestion);

} // namespace burin
