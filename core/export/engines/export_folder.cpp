#include "core/export/engines/export_folder.h"

#include "core/base/error.h"
#include "core/base/file_io.h"
#include "core/base/text.h"

#include <QDir>
#include <QTemporaryDir>

namespace burin {
namespace {

constexpr const char* listName = ".burin-export";

Error unwritable(const QString& path) {
    return {path, "this cannot be written. Free some space, close programs that use it, or choose a folder that you "
                  "may write to."};
}

bool isPresent(const QFileInfo& info) {
    return info.exists() || info.isSymLink();
}

void requireRoom(const QDir& folder, const FolderFiles& files, const QStringList& earlier) {
    for (const auto& [path, bytes] : files) {
        const QFileInfo info(folder.filePath(path));
        if (isPresent(info) && (!info.isFile() || !earlier.contains(path))) {
            throw Error(info.filePath(), "the export would replace this, but Burin did not write it. Move it away, or "
                                         "choose another folder.");
        }
    }
}

/// Renames and new folders that are taken back unless they are kept.
class Moves {
public:
    Moves() = default;
    Moves(const Moves&) = delete;
    Moves& operator=(const Moves&) = delete;

    ~Moves() {
        for (const auto& [from, to] : m_moves) {
            QDir().rename(to, from);
        }
        for (const QString& folder : m_folders) {
            QDir().rmdir(folder);
        }
    }

    bool move(const QString& from, const QString& to) {
        QStringList missing;
        for (QString folder = QFileInfo(to).path(); !QFileInfo::exists(folder); folder = QFileInfo(folder).path()) {
            missing << folder;
        }
        m_folders = missing + m_folders;
        if (!QDir().mkpath(QFileInfo(to).path()) || !QDir().rename(from, to)) {
            return false;
        }
        m_moves.prepend({from, to});
        return true;
    }

    void keep() {
        m_moves.clear();
        m_folders.clear();
    }

private:
    // The latest first.
    QList<std::pair<QString, QString>> m_moves;
    QStringList m_folders;
};

void stage(const QDir& staging, const QDir& folder, const FolderFiles& files, const Progress& progress) {
    float done = 0;
    for (const auto& [path, bytes] : files) {
        progress.report(done++ / float(files.size()));
        staging.mkpath(QFileInfo(staging.filePath(path)).path());
        try {
            writeFile(staging.filePath(path), bytes);
        } catch (const Error&) {
            throw unwritable(folder.filePath(path));
        }
    }
    progress.report(1);
}

} // namespace

bool isExportFolder(const QString& folder) {
    return QDir(folder).isEmpty() || QDir(folder).exists(listName);
}

QStringList exportedFiles(const QDir& folder) {
    return decodeText(presentContents(folder, listName)).split('\n', Qt::SkipEmptyParts);
}

QByteArray presentContents(const QDir& folder, const QString& path) {
    const QFileInfo file(folder.filePath(path));
    return file.isFile() && file.size() > 0 ? readFile(file.filePath()) : QByteArray();
}

FolderFiles withList(FolderFiles files, QStringList earlier) {
    for (const auto& [path, bytes] : files) {
        earlier << path;
    }
    earlier.removeDuplicates();
    files[listName] = (earlier.join('\n') + '\n').toUtf8();
    return files;
}

void writeFolder(const QString& folder, FolderFiles files, const Progress& progress) {
    const QFileInfo info(QDir(folder).absolutePath());
    if (isPresent(info) && !info.isDir()) {
        throw Error(folder, "a file has this name, but the export is a folder. Choose another name.");
    }
    if (!info.dir().exists()) {
        throw Error(folder, "the folder that should hold it does not exist. Create that, or choose another.");
    }
    const QDir target(info.filePath());
    const QStringList earlier = exportedFiles(target);
    requireRoom(target, files, earlier);
    files = withList(std::move(files), earlier);

    // On the same disk as the folder, so that moving in is only a matter of renaming.
    const QTemporaryDir staging((info.exists() ? target : info.dir()).filePath(".burin-XXXXXX"));
    if (!staging.isValid()) {
        throw unwritable(folder);
    }
    stage(staging.filePath("new"), target, files, progress);
    Moves moves;
    for (const auto& [path, bytes] : files) {
        const QString place = target.filePath(path);
        const bool cleared = !QFileInfo(place).isFile() || moves.move(place, staging.filePath("old/" + path));
        if (!cleared || !moves.move(staging.filePath("new/" + path), place)) {
            throw unwritable(place);
        }
    }
    moves.keep();
}

} // namespace burin
