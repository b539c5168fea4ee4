#pragma once

#include "core/document/document.h"

#include <QDialog>

class QBoxLayout;
class QLabel;

namespace burin {

class Viewport;

/// A dialog for an edit that the viewport shows while it is set up. It opens beside the picture.
class PreviewDialog : public QDialog {
public:
    PreviewDialog(Viewport& viewport, const Document& document, const QString& title, const QString& button,
                  Document::Change change);

    /// Above the buttons.
    void addRow(QWidget* row);
    /// Call it whenever `change` would do something else.
    void showPreview();
    /// Returns whether the user wants the edit.
    bool ask();

private:
    Viewport& m_viewport;
    const Document& m_document;
    Document::Change m_change;
    QBoxLayout* m_layout;
    QLabel* m_failure;
};

} // namespace burin
