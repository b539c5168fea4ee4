#include "core/files/records.h"

#include "core/params/param_table.h"
#include "core/params/param_text.h"

#include <QDir>
#include <QFileInfo>

namespace burin {
namespace {

Json imageToJson(const ImageRef& image, FileOutput& file) {
    if (!image) {
        return {};
    }
    QString& blob = file.imageBlobs[image.get()];
    if (blob.isEmpty()) {
        blob = file.blobs.add(image->encoded(), 1);
    }
    Json json{.kind = Json::Kind::Object, .oneLine = true};
    json.add("name", toJson(image->name()));
    json.add("data", toJson(blob));
    return json;
}

/// Runs `work`, and gives its Errors the line of `json`.
template <class Work>
auto onLineOf(const Json& json, Work work) {
    try {
        return work();
    } catch (const Error& error) {
        throw json.fault(error.message());
    }
}

ImageRef imageAtPath(const Json& json, FileInput& file) {
    const QString path = json.text().replace('\\', '/');
    if (isNetworkPath(path) || path.contains("://")) {
        throw json.fault("Burin fetches no picture from the network. Copy it beside this file and give its name.");
    }
    return onLineOf(json, [&] { return loadImage(QFileInfo(file.path).dir().filePath(path)); });
}

ImageRef imageFromJson(const Json& json, FileInput& file) {
    if (json.kind == Json::Kind::Null || (json.kind == Json::Kind::Text && json.utf8.isEmpty())) {
        return {};
    }
    if (json.kind == Json::Kind::Text && file.mayNamePictures) {
        ImageRef& named = file.images[{json.text(), {}}];
        if (!named) {
            named = imageAtPath(json, file);
        }
        return named;
    }
    QString name;
    JsonMembers members(json);
    members.field("name", name);
    const Json* data = members.take("data");
    members.finish({"data"});
    ImageRef& image = file.images[{name, data->utf8}];
    if (!image) {
        const auto bytes = file.blobs.read<QByteArray>(*data);
        image = onLineOf(json, [&] { return std::make_shared<const Image>(name, bytes); });
    }
    return image;
}

Json paramToJson(const Param& row, const ParamValue& value, FileOutput& file) {
    if (row.type == ParamType::Color) {
        if (const QString text = formatValue(row, value); text.startsWith('#')) {
            return toJson(text);
        }
    }
    const auto convert = [&]<class T>(const T& held) {
        if constexpr (std::is_same_v<T, ImageRef>) {
            return imageToJson(held, file);
        } else {
            return toJson(held);
        }
    };
    return std::visit(convert, value);
}

/// The value as it was written, which may yet be of the wrong type or out of range.
ParamValue paramFromJson(const Param& row, const Json& json, FileInput& file) {
    if (row.type == ParamType::Image) {
        return imageFromJson(json, file);
    }
    switch (json.kind) {
    case Json::Kind::Toggle:
        return json.number != 0;
    case Json::Kind::Number:
        return json.number;
    case Json::Kind::Text:
        return row.choices.contains(json.text()) ? json.text()
                                                 : onLineOf(json, [&] { return parseValue(row, json.text()); });
    default:
        if (json.kind != Json::Kind::List || !std::holds_alternative<dvec3>(row.defaultValue)) {
            throw json.fault(QString("%1 has the wrong kind of value. Give %2.").arg(row.key, describeValues(row)));
        }
        dvec3 triple(0);
        fromJson(json, triple);
        return triple;
    }
}

const Param& rowOfMember(const Json& member, ParamScope scope) {
    static const QStringList holders{"a material", "a prop", "an object", "the look of a scene or preset"};
    const Param* row = findParam(member.key);
    if (row == nullptr) {
        throw unknownKey(member, paramKeys(scope));
    }
    if (row->scope() != scope) {
        throw member.fault(QString("%1 belongs to %2, not to %3. Move or remove it.")
                               .arg(row->key, holders[int(row->scope())], holders[int(scope)]));
    }
    return *row;
}

ParamSet paramsFromJson(const Json& object, ParamScope scope, FileInput& file) {
    ParamSet values;
    for (const Json& member : object.require(Json::Kind::Object).items) {
        const Param& row = rowOfMember(member, scope);
        const ParamValue value = paramFromJson(row, member, file);
        onLineOf(member, [&] { values.set(row.key, value); });
    }
    return values;
}

} // namespace

void RecordWriter::image(const QString& key, const ImageRef& image) {
    if (image) {
        add(key, imageToJson(image, m_file));
    }
}

void RecordWriter::params(const QString& key, const ParamSet& values, ParamScope scope, const KeyFilter& wanted) {
    Json json = Json::object();
    for (const Param& row : paramTable()) {
        if (row.scope() == scope && (!wanted || wanted(row.key)) &&
            (values.changed().contains(row.key) || values.isInEffect(row))) {
            json.add(row.key, paramToJson(row, values.value(row.key), m_file));
        }
    }
    if (!json.items.empty()) {
        add(key, std::move(json));
    }
}

void RecordWriter::materials(const QString& key, const std::map<QString, ParamSet>& materials) {
    RecordWriter inner(m_file);
    for (const auto& [name, material] : materials) {
        inner.params(name, material, ParamScope::Material);
    }
    add(key, inner.finish());
}

void RecordReader::image(const QString& key, ImageRef& image) {
    if (const Json* member = take(key)) {
        image = imageFromJson(*member, m_file);
    }
}

void RecordReader::params(const QString& key, ParamSet& values, ParamScope scope, const KeyFilter& /*wanted*/) {
    if (const Json* member = take(key)) {
        values = paramsFromJson(*member, scope, m_file);
    }
}

void RecordReader::materials(const QString& key, std::map<QString, ParamSet>& materials) {
    for (const Json& member : items(key, Json::Kind::Object)) {
        materials[member.key] = paramsFromJson(member, ParamScope::Material, m_file);
    }
}

std::span<const Json> RecordReader::items(const QString& key, Json::Kind kind) {
    const Json* member = take(key);
    return member != nullptr ? member->require(kind).items : std::span<const Json>();
}

QStringList paramKeys(ParamScope scope) {
    QStringList keys;
    for (const Param& row : paramTable()) {
        if (row.scope() == scope) {
            keys << row.key;
        }
    }
    return keys;
}

void readFileBody(FileInput& file, const Json& root, const std::function<void(RecordReader&)>& describe) {
    RecordReader io(file, root);
    for (const char* key : {"format", "version", "blobs"}) {
        io.take(key);
    }
    describe(io);
    io.finish();
}

QByteArray encodeSettings(const FileFormat& format, const std::function<void(RecordWriter&)>& describe) {
    FileOutput file;
    RecordWriter io(file, fileHeader(format));
    describe(io);
    if (!file.blobs.empty()) {
        io.add("blobs", file.blobs.packed({}));
    }
    return formatJson(io.finish());
}

void decodeSettings(const QByteArray& bytes, const QString& path, const FileFormat& format,
                    const std::function<void(RecordReader&)>& describe) {
    namingFile(path, [&] {
        const Json root = parseFile(bytes, format);
        FileInput file{.path = path,
                       .blobs = BlobReader(root.find("blobs"), {}, bytes.size(), {}),
                       .mayNamePictures = !path.isEmpty()};
        readFileBody(file, root, describe);
    });
}

} // namespace burin
