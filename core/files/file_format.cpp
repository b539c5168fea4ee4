#include "core/files/file_format.h"

#include "core/base/text.h"
#include "core/files/json_values.h"

#include <QRegularExpression>

namespace burin {
namespace {

void requireJsonStart(const QByteArray& bytes, const FileFormat& format) {
    const QString start = decodeText(bytes.left(4096)).trimmed();
    if (start.startsWith("version https://git-lfs")) {
        throw Error("this is a Git LFS pointer, not the file itself. Run \"git lfs pull\".");
    }
    // Brackets and comments get the parser's message, which gives their line.
    if (!start.isEmpty() && !start.contains('{') && !start.startsWith('[') && !start.startsWith('/')) {
        throw Error(QString("this is not a Burin %1, or its start is damaged. Choose another file.").arg(format.noun));
    }
}

void requireFormatName(const Json& root, const FileFormat& format) {
    const Json* name = root.kind == Json::Kind::Object ? root.find("format") : nullptr;
    if (name == nullptr) {
        throw Error(QString("this is not a Burin %1, which starts with {\"format\": \"%2\", \"version\": %3. Choose "
                            "another file, or add these keys.")
                        .arg(format.noun, format.name(), QString::number(format.version())));
    }
    for (const FileFormat* other : {&sceneFormat(), &materialFormat(), &presetFormat()}) {
        if (other != &format && name->text() == other->name()) {
            throw Error(QString("this is a %1, not a %2. Choose a %2.").arg(other->noun, format.noun));
        }
    }
    choiceAmong(*name, {format.name()});
}

int versionOf(const Json& root, const FileFormat& format) {
    const Json* version = root.find("version");
    if (version == nullptr) {
        throw root.fault(QString("\"version\" is missing. Add \"version\": %1.").arg(format.version()));
    }
    if (version->require(Json::Kind::Number).number > format.version()) {
        throw Error(QString("a newer Burin saved this %1, in version %2 of the format; this one reads up to version "
                            "%3. Update Burin to open it.")
                        .arg(format.noun, QString::number(version->number), QString::number(format.version())));
    }
    return int(numberInRange(*version, 1, format.version(), true));
}

/// The next version adds keys whose defaults leave a drawing as it was.
void onlyGainedKeys(Json& /*root*/) {}

} // namespace

const FileFormat& sceneFormat() {
    static const FileFormat format{.noun = "scene", .migrations = {onlyGainedKeys}};
    return format;
}

const FileFormat& materialFormat() {
    static const FileFormat format{.noun = "material", .migrations = {onlyGainedKeys}};
    return format;
}

const FileFormat& presetFormat() {
    static const FileFormat format{.noun = "preset", .migrations = {onlyGainedKeys}};
    return format;
}

Json fileHeader(const FileFormat& format) {
    Json root = Json::object();
    root.add("format", toJson(format.name()));
    root.add("version", toJson(format.version()));
    return root;
}

Json parseFile(const QByteArray& bytes, const FileFormat& format) {
    requireJsonStart(bytes, format);
    Json root = parseJson(bytes);
    requireFormatName(root, format);
    for (int version = versionOf(root, format); version < format.version(); ++version) {
        format.migrations[version - 1](root);
    }
    return root;
}

void namingFile(const QString& path, const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& error) {
        throw path.isEmpty() ? Error(error.message()) : Error(path, error.message());
    } catch (const std::bad_alloc&) {
        throw Error(path, "there is not enough memory for this file. Close other programs and try again.");
    }
}

bool isNetworkPath(const QString& path) {
    // Besides \\host\share, Windows takes \??\UNC\host\share.
    static const QRegularExpression start(R"(^[/\\][/\\?])");
    return start.match(path).hasMatch();
}

} // namespace burin
