#pragma once

class QWidget;

namespace burin {

class Studio;

/// The active node's position, rotation, scale and size as numbers. What is typed goes to every selected node.
QWidget* makeTransformFields(Studio& studio);

} // namespace burin
