#pragma once

#include <QString>

class QWidget;

namespace burin {

enum class ToastKind { Note, Warning };

/// Shows plain text at the foot of `host`, above earlier toasts, until it is clicked or has had time to be read.
void showToast(QWidget& host, ToastKind kind, const QString& text);

} // namespace burin
