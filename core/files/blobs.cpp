#include "core/files/blobs.h"

#include "core/base/limits.h"
#include "core/base/parallel.h"
#include "core/files/json_values.h"

#include <zlib.h>

#include <atomic>

namespace burin {
namespace {

/// Deflate cannot shrink data further than this.
constexpr size_t bestRatio = 1032;

size_t chunkCount(size_t bytes) {
    return (bytes + blobChunkBytes - 1) / blobChunkBytes;
}

template <class Byte>
std::span<Byte> chunkOf(std::span<Byte> bytes, size_t chunk) {
    return bytes.subspan(chunk * blobChunkBytes, std::min(blobChunkBytes, bytes.size() - chunk * blobChunkBytes));
}

/// Groups the first bytes of all elements, then the second and so on, each as the difference from the one before.
/// Neighbouring numbers share their high bytes, which thus become runs of zeros.
QByteArray packChunk(std::span<const uint8_t> bytes, size_t stride) {
    std::vector<uint8_t> planes(bytes.size());
    uint8_t* next = planes.data();
    for (size_t plane = 0; plane < stride; ++plane) {
        uint8_t previous = 0;
        for (size_t index = plane; index < bytes.size(); index += stride) {
            *next++ = uint8_t(bytes[index] - std::exchange(previous, bytes[index]));
        }
    }
    uLongf size = compressBound(uLong(planes.size()));
    QByteArray packed(qsizetype(size), Qt::Uninitialized);
    if (compress2(reinterpret_cast<Bytef*>(packed.data()), &size, planes.data(), uLong(planes.size()), Z_BEST_SPEED) !=
        Z_OK) {
        throw std::bad_alloc();
    }
    packed.resize(qsizetype(size));
    return packed.toBase64();
}

void unpackChunk(const Json& chunk, size_t stride, std::span<uint8_t> bytes) {
    const QByteArray packed = QByteArray::fromBase64(chunk.utf8);
    std::vector<uint8_t> planes(bytes.size());
    auto size = uLongf(planes.size());
    const int status =
        uncompress(planes.data(), &size, reinterpret_cast<const Bytef*>(packed.constData()), uLong(packed.size()));
    if (status != Z_OK || size != planes.size()) {
        throw chunk.fault("the packed data is damaged. Use another copy of the file.");
    }
    const uint8_t* next = planes.data();
    for (size_t plane = 0; plane < stride; ++plane) {
        uint8_t sum = 0;
        for (size_t index = plane; index < bytes.size(); index += stride) {
            sum += *next++;
            bytes[index] = sum;
        }
    }
}

} // namespace

QString BlobWriter::add(QByteArrayView bytes, size_t stride) {
    Q_ASSERT(blobChunkBytes % stride == 0);
    const uLong checksum = crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), size_t(bytes.size()));
    QString name = QString::number(checksum, 16).rightJustified(8, '0');
    for (; m_indices.contains(name); name += '+') {
        if (QByteArrayView(m_blobs[m_indices.value(name)].bytes) == bytes) {
            return name;
        }
    }
    m_indices.insert(name, m_blobs.size());
    m_blobs.push_back({name, bytes.toByteArray(), stride});
    return name;
}

Json BlobWriter::packed(const Progress& progress) const {
    std::vector<std::pair<const Blob*, size_t>> jobs;
    for (const Blob& blob : m_blobs) {
        for (size_t chunk = 0; chunk < chunkCount(blob.bytes.size()); ++chunk) {
            jobs.emplace_back(&blob, chunk);
        }
    }
    std::vector<QByteArray> chunks(jobs.size());
    std::atomic<size_t> done = 0;
    parallelFor(jobs.size(), 1, [&](size_t job, size_t) {
        const auto [blob, chunk] = jobs[job];
        const std::span bytes(reinterpret_cast<const uint8_t*>(blob->bytes.constData()), size_t(blob->bytes.size()));
        chunks[job] = packChunk(chunkOf(bytes, chunk), blob->stride);
        progress.report(float(++done) / float(jobs.size()));
    });

    Json table = Json::object();
    auto next = chunks.begin();
    for (const Blob& blob : m_blobs) {
        Json list = Json::list();
        while (list.items.size() < chunkCount(blob.bytes.size())) {
            list.items.push_back({.kind = Json::Kind::Text, .utf8 = std::move(*next++)});
        }
        Json entry{.kind = Json::Kind::Object, .oneLine = true};
        entry.add("bytes", toJson(blob.bytes.size()));
        entry.add("stride", toJson(blob.stride));
        entry.add("chunks", std::move(list));
        table.add(blob.name, std::move(entry));
    }
    return table;
}

Json BlobWriter::unpacked(QByteArray& tail) const {
    Json table = Json::object();
    for (const Blob& blob : m_blobs) {
        Json entry{.kind = Json::Kind::Object, .oneLine = true};
        entry.add("bytes", toJson(blob.bytes.size()));
        entry.add("offset", toJson(tail.size()));
        table.add(blob.name, std::move(entry));
        tail += blob.bytes;
    }
    return table;
}

BlobReader::BlobReader(const Json* table, QByteArrayView tail, qsizetype fileSize, Progress progress)
    : m_tail(tail), m_progress(std::move(progress)) {
    constexpr uint64_t leastAllowance = uint64_t(256) << 20;
    m_allowance = std::min<uint64_t>(leastAllowance + uint64_t(fileSize) * bestRatio, 4 * limits::fileBytes);
    if (table != nullptr) {
        for (const Json& blob : table->require(Json::Kind::Object).items) {
            m_declared += m_entries.insert(blob.key, entryFrom(blob))->bytes;
        }
    }
}

BlobReader::Entry BlobReader::entryFrom(const Json& blob) const {
    Entry entry;
    JsonMembers members(blob);
    members.field("bytes", entry.bytes);
    members.field("stride", entry.stride);
    members.field("offset", entry.offset);
    entry.chunks = members.take("chunks");
    members.finish({"bytes"});
    if (entry.bytes > size_t(limits::fileBytes)) {
        throw blob.fault("an array declares a size past the limit of 2 GiB. Use another copy of the file.");
    }
    bool fits = entry.offset + entry.bytes <= size_t(m_tail.size());
    if (entry.chunks != nullptr) {
        const std::vector<Json>& chunks = entry.chunks->require(Json::Kind::List).items;
        fits = chunks.size() == chunkCount(entry.bytes) && entry.stride > 0 && blobChunkBytes % entry.stride == 0;
        for (size_t chunk = 0; fits && chunk < chunks.size(); ++chunk) {
            fits =
                chunks[chunk].utf8.size() * bestRatio >= std::min(blobChunkBytes, entry.bytes - chunk * blobChunkBytes);
        }
    }
    if (!fits) {
        throw blob.fault("an array declares a size that its data does not have. Use another copy of the file.");
    }
    return entry;
}

const BlobReader::Entry& BlobReader::entryNamed(const Json& name) const {
    const auto found = m_entries.constFind(name.require(Json::Kind::Text).text());
    if (found == m_entries.constEnd()) {
        throw name.fault(
            QString("the data %1 is missing from \"blobs\". Use another copy of the file.").arg(inQuotes(name.text())));
    }
    return *found;
}

size_t BlobReader::count(const Json& name, size_t elementSize) const {
    const size_t bytes = entryNamed(name).bytes;
    if (bytes % elementSize != 0) {
        throw name.fault(
            QString("the data of %1 has the wrong size. Use another copy of the file.").arg(inQuotes(name.key)));
    }
    return bytes / elementSize;
}

void BlobReader::charge(const Json& cause, size_t bytes) {
    if (bytes > m_allowance) {
        throw cause.fault("the file unpacks to more than its limit: a thousand times its size, and 8 GiB at most. "
                          "Use another copy of the file.");
    }
    m_allowance -= bytes;
}

void BlobReader::fill(const Json& name, std::span<uint8_t> bytes) {
    const Entry& entry = entryNamed(name);
    if (entry.chunks == nullptr) {
        std::copy_n(reinterpret_cast<const uint8_t*>(m_tail.data()) + entry.offset, bytes.size(), bytes.data());
    } else {
        parallelFor(entry.chunks->items.size(), 1, [&](size_t chunk, size_t) {
            unpackChunk(entry.chunks->items[chunk], entry.stride, chunkOf(bytes, chunk));
        });
    }
    m_filled += bytes.size();
    m_progress.report(m_filled < m_declared ? float(m_filled) / float(m_declared) : 1);
}

} // namespace burin
