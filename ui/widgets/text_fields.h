#pragma once

#include <QLineEdit>

namespace burin {

/// Enter gives the keyboard back, so that the next key is a shortcut again and Ctrl+Z undoes the edit.
void releaseKeysOnEnter(QLineEdit& field);

/// A field that filters a list as one types.
QLineEdit* searchField(const QString& name);

} // namespace burin
