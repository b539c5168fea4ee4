#pragma once

#include <QString>

#include <filesystem>
#include <optional>
#include <vector>

namespace burin {

/// The files in the folders beside a model, for finding a picture whose path no longer holds.
class NearbyFiles {
public:
    explicit NearbyFiles(const QString& modelPath);

    struct File {
        std::filesystem::path path; ///< Qt cannot open a name that is not in the system's encoding.
        QString name;
        QString folder; ///< The name of the one that it is in.
    };

    /// The file of that name in any case and code page, or else a picture of that name and another kind. May be null.
    const File* find(const QString& reference) const;

private:
    std::vector<File> m_files; ///< The nearest first.
};

/// Empty if it cannot be read, or is past the size limit.
QByteArray readNearbyFile(const NearbyFiles::File& file);

} // namespace burin
