#include "core/import/draft/linked_files.h"

#include "core/base/file_io.h"

#include <QDir>
#include <QFileInfo>

namespace burin {
namespace {

/// Devices and pipes are not files, and the kernel's pseudo-files have no size.
bool isOrdinaryFile(const QString& path) {
    const QFileInfo info(path);
    return info.isFile() && info.size() > 0;
}

QString entryInAnyCase(const QDir& folder, const QString& name, QDir::Filter kind) {
    for (const QString& entry : folder.entryList(kind)) {
        if (entry.compare(name, Qt::CaseInsensitive) == 0) {
            return folder.filePath(entry);
        }
    }
    return {};
}

} // namespace

QString findLinkedFile(const QString& modelPath, const QString& reference) {
    const QFileInfo model(modelPath);
    const QDir folder = model.absoluteDir();
    QString path = reference.trimmed().replace('\\', '/');
    if (path.startsWith("file:///")) {
        path = path.mid(path.mid(9, 1) == ":" ? 8 : 7);
    }
    const bool elsewhere =
        path.startsWith("//") || path.startsWith("/?") || path.startsWith(':') || path.contains("://");
    if (!elsewhere && isOrdinaryFile(folder.filePath(path))) {
        return folder.filePath(path);
    }
    for (const QString& place : {folder.path(), entryInAnyCase(folder, "textures", QDir::Dirs),
                                 entryInAnyCase(folder, model.completeBaseName() + ".fbm", QDir::Dirs)}) {
        QString found = place.isEmpty() ? place : entryInAnyCase(QDir(place), path.section('/', -1), QDir::Files);
        if (!found.isEmpty() && isOrdinaryFile(found)) {
            return found;
        }
    }
    return {};
}

ImageRef TextureFinder::linked(const QString& reference) {
    const auto [entry, isNew] = m_linked.try_emplace(reference);
    if (!isNew) {
        return entry->second;
    }
    const QString path = findLinkedFile(m_draft.path, reference);
    if (path.isEmpty() && !m_nearby) {
        m_nearby.emplace(m_draft.path);
    }
    const NearbyFiles::File* nearby = path.isEmpty() ? m_nearby->find(reference) : nullptr;
    try {
        entry->second = nearby != nullptr ? embedded(nearby->name, readNearbyFile(*nearby))
                                          : embedded(QFileInfo(path).fileName(), readFile(path));
    } catch (const Error&) {
        m_draft.warn("the texture \"" + reference.left(200) + "\" is missing, so it is left out.");
    }
    return entry->second;
}

ImageRef TextureFinder::drawable(const ImageRef& image) {
    if (image && image->isKtx2()) {
        m_draft.warn("the texture \"" + image->name().left(200) +
                     "\" is KTX2, which Burin cannot draw. Export it as PNG, JPEG or WebP.");
        return nullptr;
    }
    return image;
}

ImageRef TextureFinder::embedded(const QString& name, const QByteArray& bytes) {
    try {
        return std::make_shared<const Image>(name, bytes);
    } catch (const Error& error) {
        m_draft.warn("left out the texture " + error.message());
        return nullptr;
    }
}

} // namespace burin
