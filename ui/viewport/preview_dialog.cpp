#include "ui/viewport/preview_dialog.h"

#include "ui/services/task_runner.h"
#include "ui/viewport/viewport.h"
#include "ui/widgets/plain_text.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QPushButton>

namespace burin {

PreviewDialog::PreviewDialog(Viewport& viewport, const Document& document, const QString& title, const QString& button,
                             Document::Change change)
    : QDialog(viewport.window()), m_viewport(viewport), m_document(document), m_change(std::move(change)),
      m_layout(new QVBoxLayout(this)), m_failure(noteLabel({})) {
    setWindowTitle(title);
    setMinimumWidth(320);
    auto* buttons = new QDialogButtonBox;
    buttons->addButton(button, QDialogButtonBox::AcceptRole)->setProperty("primary", true);
    buttons->addButton("Cancel", QDialogButtonBox::RejectRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    // Lines may still be arriving from the solver.
    connect(&document, &Document::changed, this, &PreviewDialog::showPreview);
    m_layout->setSpacing(4);
    m_layout->addWidget(m_failure);
    m_layout->addWidget(buttons);
}

void PreviewDialog::addRow(QWidget* row) {
    m_layout->insertWidget(m_layout->count() - 2, row);
}

void PreviewDialog::showPreview() {
    Scene scene = m_document.scene();
    const std::optional<QString> failure = failureOf([&] { m_change(scene); });
    m_failure->setText(failure.value_or(QString()));
    m_viewport.setPreview(failure ? std::nullopt : std::optional(std::move(scene)));
}

bool PreviewDialog::ask() {
    showPreview();
    adjustSize();
    const QWidget& window = *m_viewport.window();
    move(window.mapToGlobal(QPoint(std::max(window.width() - width() - 8, 0), 90)));
    const bool accepted = exec() == Accepted;
    disconnect(&m_document, nullptr, this, nullptr);
    m_viewport.setPreview(std::nullopt);
    return accepted;
}

} // namespace burin
