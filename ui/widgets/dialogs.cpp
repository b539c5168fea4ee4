#include "ui/widgets/dialogs.h"

#include "ui/widgets/icons.h"

#include <QFileDialog>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

namespace burin {
namespace {

void fillMessageBox(QMessageBox& box, const QString& iconName, const QString& title, const QString& detail) {
    box.setWindowTitle("Burin");
    box.setTextFormat(Qt::PlainText);
    box.setIconPixmap(icon(iconName).pixmap({32, 32}, box.devicePixelRatioF(), QIcon::Normal, QIcon::On));
    box.setText(title);
    box.setInformativeText(detail);
    // The format above does not reach the second label in every version of Qt.
    for (QLabel* label : box.findChildren<QLabel*>()) {
        label->setTextFormat(Qt::PlainText);
    }
}

QStringList suffixesOf(const QString& filter) {
    static const QRegularExpression pattern(R"(\*\.(\w+))");
    QStringList suffixes;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(filter)) {
        suffixes << match.captured(1);
    }
    return suffixes;
}

QStringList runFileDialog(QFileDialog& dialog, const FileQuestion& question) {
    const QString setting = "folders/" + question.purpose;
    dialog.setWindowTitle(question.title);
    dialog.setNameFilters(question.filters);
    dialog.setDirectory(QSettings().value(setting, QDir::currentPath()).toString());
    if (!question.suggestion.isEmpty()) {
        dialog.selectFile(question.suggestion);
    }
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty()) {
        return {};
    }
    QSettings().setValue(setting, QFileInfo(dialog.selectedFiles().first()).absolutePath());
    return dialog.selectedFiles();
}

} // namespace

void showErrorDialog(QWidget* parent, const QString& title, const QString& message) {
    auto* box = new QMessageBox(parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    fillMessageBox(*box, "warning", title, message);
    box->setTextInteractionFlags(Qt::TextSelectableByMouse);
    box->open();
}

int askChoice(QWidget* parent, const QString& question, const QString& detail, const QStringList& buttons) {
    QMessageBox box(parent);
    fillMessageBox(box, "question", question, detail);
    QList<QAbstractButton*> made;
    for (const QString& text : buttons) {
        const auto later = made.size() + 1 == buttons.size() ? QMessageBox::RejectRole : QMessageBox::DestructiveRole;
        auto* button = new QPushButton(text);
        button->setProperty("primary", made.isEmpty());
        box.addButton(button, made.isEmpty() ? QMessageBox::AcceptRole : later);
        if (made.isEmpty()) {
            box.setDefaultButton(button);
        }
        made << button;
    }
    box.setEscapeButton(made.last());
    box.exec();
    return int(made.contains(box.clickedButton()) ? made.indexOf(box.clickedButton()) : made.size() - 1);
}

QString askOpenPath(QWidget* parent, const FileQuestion& question) {
    QFileDialog dialog(parent);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return runFileDialog(dialog, question).value(0);
}

QStringList askOpenPaths(QWidget* parent, const FileQuestion& question) {
    QFileDialog dialog(parent);
    dialog.setFileMode(QFileDialog::ExistingFiles);
    return runFileDialog(dialog, question);
}

QString askSavePath(QWidget* parent, const FileQuestion& question) {
    QFileDialog dialog(parent);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    QString path = runFileDialog(dialog, question).value(0);
    const QStringList known = suffixesOf(question.filters.join(' '));
    if (path.isEmpty() || known.isEmpty() || known.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive)) {
        return path;
    }
    path += "." + suffixesOf(dialog.selectedNameFilter()).value(0, known.first());
    const bool refused =
        QFileInfo::exists(path) && askChoice(parent, "Replace \"" + QFileInfo(path).fileName() + "\"?",
                                             "A file of that name exists.", {"Replace", "Cancel"}) != 0;
    return refused ? QString() : path;
}

} // namespace burin
