#pragma once

#include "core/files/file_format.h"
#include "core/files/json_values.h"
#include "core/params/param_set.h"

/// RecordWriter and RecordReader have the same members, so one function that lists the fields of a record both writes
/// and reads it, and the two cannot drift apart. Such a function is passed on as `describe(io, record)`.
namespace burin {

using KeyFilter = std::function<bool(const QString& key)>;

class RecordWriter {
public:
    explicit RecordWriter(FileOutput& file, Json start = Json::object()) : m_file(file), m_json(std::move(start)) {}

    FileOutput& file() { return m_file; }
    void add(const QString& key, Json value) { m_json.add(key, std::move(value)); }
    void oneLine() { m_json.oneLine = true; }
    void require(const QStringList& /*keys*/) {}
    Json finish() { return std::move(m_json); }

    template <class T>
    void field(const QString& key, const T& value) {
        add(key, toJson(value));
    }
    /// Left out while it is as `usual`, which a reader must start from.
    template <class T>
    void optional(const QString& key, const T& value, const T& usual = T()) {
        if (value != usual) {
            field(key, value);
        }
    }
    template <class Enum>
    void optionalChoice(const QString& key, const Enum& value, const QStringList& names) {
        if (value != Enum()) {
            choice(key, value, names);
        }
    }
    template <class T, class Describe>
    void optionalRecord(const QString& key, const T& value, Describe describe) {
        if (value != T()) {
            record(key, value, describe);
        }
    }
    template <class Enum>
    void choice(const QString& key, const Enum& value, const QStringList& names) {
        field(key, names.at(int(value)));
    }
    /// As a blob; left out while it is empty.
    template <class T>
    void array(const QString& key, const std::vector<T>& values) {
        static_assert(blobChunkBytes % sizeof(T) == 0, "No reader would open the file.");
        if (!values.empty()) {
            const QByteArrayView bytes(reinterpret_cast<const char*>(values.data()), values.size() * sizeof(T));
            field(key, m_file.blobs.add(bytes, sizeof(T)));
        }
    }
    void image(const QString& key, const ImageRef& image);
    /// Every row of the scope that is in effect or changed, so that a later change of a default cannot alter the look.
    void params(const QString& key, const ParamSet& values, ParamScope scope, const KeyFilter& wanted = {});
    void materials(const QString& key, const std::map<QString, ParamSet>& materials);

    template <class T, class Describe>
    Json write(const T& value, Describe describe) {
        RecordWriter inner(m_file);
        describe(inner, value);
        return inner.finish();
    }
    template <class T, class Describe>
    void record(const QString& key, const T& value, Describe describe) {
        add(key, write(value, describe));
    }
    template <class List, class Describe>
    void records(const QString& key, const List& values, Describe describe) {
        Json list = Json::list();
        for (const auto& value : values) {
            list.items.push_back(write(value, describe));
        }
        add(key, std::move(list));
    }
    template <class List, class Describe>
    void optionalRecords(const QString& key, const List& values, Describe describe) {
        if (!values.empty()) {
            records(key, values, describe);
        }
    }

private:
    FileOutput& m_file;
    Json m_json;
};

/// Whatever the object lacks stays as it is, unless it is required.
class RecordReader : public JsonMembers {
public:
    RecordReader(FileInput& file, const Json& object) : JsonMembers(object), m_file(file) {}

    FileInput& file() { return m_file; }
    void oneLine() {}
    void require(const QStringList& keys) { m_required << keys; }
    void finish() const { JsonMembers::finish(m_required); }

    template <class T>
    void optional(const QString& key, T& value, const T& /*usual*/ = T()) {
        field(key, value);
    }
    template <class Enum>
    void optionalChoice(const QString& key, Enum& value, const QStringList& names) {
        choice(key, value, names);
    }
    template <class T, class Describe>
    void optionalRecord(const QString& key, T& value, Describe describe) {
        record(key, value, describe);
    }
    template <class Enum>
    void choice(const QString& key, Enum& value, const QStringList& names) {
        if (const Json* member = take(key)) {
            value = Enum(choiceAmong(*member, names));
        }
    }
    template <class T>
    void array(const QString& key, std::vector<T>& values) {
        if (const Json* member = take(key)) {
            values = m_file.blobs.read<std::vector<T>>(*member);
        }
    }
    void image(const QString& key, ImageRef& image);
    void params(const QString& key, ParamSet& values, ParamScope scope, const KeyFilter& wanted = {});
    void materials(const QString& key, std::map<QString, ParamSet>& materials);

    template <class T, class Describe>
    void read(const Json& object, T& value, Describe describe) {
        RecordReader inner(m_file, object);
        describe(inner, value);
        inner.finish();
    }
    template <class T, class Describe>
    void record(const QString& key, T& value, Describe describe) {
        if (const Json* member = take(key)) {
            read(*member, value, describe);
        }
    }
    template <class T, class Describe>
    void records(const QString& key, std::vector<T>& values, Describe describe) {
        for (const Json& item : items(key, Json::Kind::List)) {
            read(item, values.emplace_back(), describe);
        }
    }
    template <class T, class Describe>
    void optionalRecords(const QString& key, std::vector<T>& values, Describe describe) {
        records(key, values, describe);
    }
    /// Those of a list or an object; none if it is missing.
    std::span<const Json> items(const QString& key, Json::Kind kind);

private:
    FileInput& m_file;
    QStringList m_required;
};

QStringList paramKeys(ParamScope scope);

/// Reads all of a parsed file but its header and blobs.
void readFileBody(FileInput& file, const Json& root, const std::function<void(RecordReader&)>& describe);

/// A material or preset file: its header, what `describe` adds, and the pictures that this embeds.
QByteArray encodeSettings(const FileFormat& format, const std::function<void(RecordWriter&)>& describe);
void decodeSettings(const QByteArray& bytes, const QString& path, const FileFormat& format,
                    const std::function<void(RecordReader&)>& describe);

} // namespace burin
