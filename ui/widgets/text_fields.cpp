#include "ui/widgets/text_fields.h"

#include "ui/widgets/icons.h"

namespace burin {

void releaseKeysOnEnter(QLineEdit& field) {
    // Queued, so that the field has told of the edit first.
    QObject::connect(
        &field, &QLineEdit::returnPressed, &field,
        [&field] {
            // In a combo box it is the box that holds the focus.
            (field.focusProxy() != nullptr ? field.focusProxy() : &field)->clearFocus();
        },
        Qt::QueuedConnection);
}

QLineEdit* searchField(const QString& name) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setPlaceholderText("Search");
    field->setClearButtonEnabled(true);
    field->addAction(icon("search"), QLineEdit::LeadingPosition);
    releaseKeysOnEnter(*field);
    return field;
}

} // namespace burin
