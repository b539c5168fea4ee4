#pragma once

#include "core/base/progress.h"
#include "core/files/json.h"

#include <QHash>

#include <bit>
#include <span>

/// The arrays and pictures of a file. They stand apart from its settings, which refer to them by name.
namespace burin {

/// Chunks are compressed apart, so that all cores can work on one blob. Every stride divides this size.
constexpr size_t blobChunkBytes = 196'608;

static_assert(std::endian::native == std::endian::little, "Blobs hold numbers with their lowest byte first.");

class BlobWriter {
public:
    /// Returns the blob's name, which follows from its content, so that equal blobs are stored once and an unchanged
    /// one makes no difference between two versions of a file. `stride` is the size of one element.
    QString add(QByteArrayView bytes, size_t stride);

    bool empty() const { return m_blobs.empty(); }
    /// The table of blobs, with their compressed bytes in it.
    Json packed(const Progress& progress) const;
    /// The table of blobs, whose bytes go to `tail` as they are.
    Json unpacked(QByteArray& tail) const;

private:
    struct Blob {
        QString name;
        QByteArray bytes;
        size_t stride = 1;
    };

    std::vector<Blob> m_blobs;
    QHash<QString, size_t> m_indices;
};

/// Unpacks blobs on demand. It never allocates more than the file's own bytes could fill.
class BlobReader {
public:
    /// `table` may be null. It and `tail` must outlive the reader.
    BlobReader(const Json* table, QByteArrayView tail, qsizetype fileSize, Progress progress);

    /// How many elements the blob that `name` refers to holds.
    size_t count(const Json& name, size_t elementSize) const;

    template <class Array>
    Array read(const Json& name) {
        constexpr size_t elementSize = sizeof(typename Array::value_type);
        const size_t elements = count(name, elementSize);
        charge(name, elements * elementSize);
        Array array;
        array.resize(elements);
        fill(name, {reinterpret_cast<uint8_t*>(array.data()), elements * elementSize});
        return array;
    }

private:
    struct Entry {
        size_t bytes = 0;
        size_t stride = 1;
        size_t offset = 0;            ///< In the tail,
        const Json* chunks = nullptr; ///< unless it is packed.
    };

    Entry entryFrom(const Json& blob) const;
    const Entry& entryNamed(const Json& name) const;
    /// Counts memory that the file makes its reader take, and throws if that is out of all proportion.
    void charge(const Json& cause, size_t bytes);
    void fill(const Json& name, std::span<uint8_t> bytes);

    QHash<QString, Entry> m_entries;
    QByteArrayView m_tail;
    Progress m_progress;
    uint64_t m_allowance = 0;
    uint64_t m_declared = 0;
    uint64_t m_filled = 0;
};

} // namespace burin
