#include "core/base/file_io.h"

#include "core/base/error.h"
#include "core/base/limits.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace burin {
namespace {

/// When the disk fills during one large write, QSaveFile takes the part that fitted for a success.
class WholeSaveFile : public QSaveFile {
public:
    using QSaveFile::QSaveFile;

    /// Qt names no cause where a write stopped short.
    QString cause() const { return errorString() == QFile().errorString() ? "there is no room for it" : errorString(); }

protected:
    qint64 writeData(const char* data, qint64 size) override {
        for (qint64 done = 0; done < size;) {
            const qint64 written = QSaveFile::writeData(data + done, size - done);
            if (written <= 0) {
                return -1;
            }
            done += written;
        }
        return size;
    }
};

} // namespace

void requireReadableFile(const QString& path) {
    const QFileInfo info(path);
    if (!info.exists() && path.contains(QChar::ReplacementCharacter)) {
        throw Error(path, "its name is not valid UTF-8, so Burin cannot open it. Rename it.");
    }
    if (!info.exists()) {
        throw Error(path, "there is no such file. Check the path and its spelling.");
    }
    if (!info.isFile()) {
        throw Error(
            path,
            QString("this is %1, not a file. Choose a file.").arg(info.isDir() ? "a folder" : "a device or pipe"));
    }
    if (!info.isReadable()) {
        throw Error(path, "you have no permission to read this file. Change its permissions, or use a copy.");
    }
    if (info.size() == 0) {
        throw Error(path, "the file is empty. Export, copy or download it again.");
    }
    if (info.size() > limits::fileBytes) {
        throw Error(path, "the file is larger than the limit of 2 GiB. Split it, or reduce it first.");
    }
}

QByteArray readFile(const QString& path) {
    requireReadableFile(path);
    QFile file(path);
    QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    if (file.error() != QFile::NoError) {
        throw Error(path, QString("the file cannot be read (%1). Check the disk and the file's permissions.")
                              .arg(file.errorString()));
    }
    if (bytes.startsWith("version https://git-lfs")) {
        throw Error(path, "this is a Git LFS pointer, not the file itself. Run \"git lfs pull\" in its repository.");
    }
    return bytes;
}

void writeFile(const QString& path, const std::function<void(QIODevice&)>& write) {
    const QFileInfo info(path);
    if (!info.dir().exists()) {
        throw Error(path, "its folder does not exist. Create the folder, or choose another.");
    }
    if (info.exists() && !info.isFile()) {
        throw Error(path, "a folder or device has this name. Choose another name.");
    }
    WholeSaveFile file(path);
    const auto failure = [&] {
        return Error(path, QString("the file cannot be written (%1). Free some space, or choose a folder that you "
                                   "may write to.")
                               .arg(file.cause()));
    };
    if (!file.open(QIODevice::WriteOnly)) {
        throw failure();
    }
    write(file);
    // QSaveFile::commit overlooks a failure to flush its last buffer.
    if (file.error() != QFile::NoError || !file.flush() || !file.commit()) {
        throw failure();
    }
}

void writeFile(const QString& path, const QByteArray& bytes) {
    writeFile(path, [&](QIODevice& device) { device.write(bytes); });
}

} // namespace burin
