#pragma once

#include <QStringList>

class QWidget;

/// The studio's common dialogs. All show their texts as they are, never as markup.
namespace burin {

/// Does not block.
void showErrorDialog(QWidget* parent, const QString& title, const QString& message);

/// Returns the index of the button that was pressed. The first is the default; Escape presses the last.
int askChoice(QWidget* parent, const QString& question, const QString& detail, const QStringList& buttons);

struct FileQuestion {
    QString title;
    QString purpose;     ///< Such as "models". Each purpose remembers its own folder.
    QStringList filters; ///< Such as "PNG picture (*.png)".
    QString suggestion;  ///< For saving: a name, or a whole path.
};

/// Empty if the user gave up.
QString askOpenPath(QWidget* parent, const FileQuestion& question);
QStringList askOpenPaths(QWidget* parent, const FileQuestion& question);
/// The path ends in one of the filters' suffixes, and the user has agreed to replace what is there.
QString askSavePath(QWidget* parent, const FileQuestion& question);

} // namespace burin
