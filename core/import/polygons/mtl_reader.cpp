#include "core/import/polygons/mtl_reader.h"

#include "core/base/file_io.h"
#include "core/import/draft/linked_files.h"
#include "core/import/draft/model_text.h"

namespace burin {
namespace {

struct MtlEntry {
    vec3 color{1};
    QString texture;
    QString alphaTexture;
};

/// The file name of a map statement, which follows options such as `-s 1 1 1` or `-clamp on`.
QString mapFileName(WordScanner words) {
    for (bool inOptions = false;;) {
        const std::string_view rest = words.rest();
        const std::string_view word = words.word();
        const bool isValue = word == "on" || word == "off" || word.size() == 1 || !std::isnan(numberFromWord(word));
        if (!word.starts_with('-') && !(inOptions && isValue)) {
            return nameFromBytes(rest).remove('"');
        }
        inOptions = true;
    }
}

void readMtlLibrary(const QByteArray& text, std::map<QString, MtlEntry>& entries) {
    MtlEntry beforeAnyName;
    MtlEntry* entry = &beforeAnyName;
    for (WordScanner lines(text); !lines.atEnd();) {
        WordScanner words(lines.line());
        const QString keyword = nameFromBytes(words.word()).toLower();
        if (keyword == "newmtl") {
            entry = &entries[nameFromBytes(words.rest())];
        } else if (keyword == "kd") {
            const dvec3 color{words.number(), words.number(), words.number()};
            entry->color = std::isnan(color.y) ? dvec3(color.x) : color;
        } else if (keyword == "map_kd") {
            entry->texture = mapFileName(words);
        } else if (keyword == "map_d") {
            entry->alphaTexture = mapFileName(words);
        }
    }
}

} // namespace

std::vector<Surface> readMtlSurfaces(ModelDraft& draft, const QStringList& libraries, const QStringList& wanted) {
    std::map<QString, MtlEntry> entries;
    for (const QString& library : libraries) {
        // The statement holds either one name with spaces or several names.
        const bool isOneName = !findLinkedFile(draft.path, library).isEmpty();
        for (const QString& name : isOneName ? QStringList{library} : library.split(' ', Qt::SkipEmptyParts)) {
            try {
                readMtlLibrary(narrowText(readFile(findLinkedFile(draft.path, name))), entries);
            } catch (const Error&) {
                if (!wanted.join(QString()).isEmpty()) {
                    draft.warn("the material library \"" + library.left(200) +
                               "\" is missing, so colours are left out.");
                }
            }
        }
    }
    TextureFinder textures(draft);
    std::vector<Surface> surfaces;
    for (const QString& name : wanted) {
        const MtlEntry& entry = entries[name];
        const ImageRef texture = entry.texture.isEmpty() ? nullptr : textures.linked(entry.texture);
        surfaces.push_back(
            {name, vec4(texture ? vec3(1) : entry.color, 1), texture, entry.alphaTexture == entry.texture ? 0.5F : 0});
    }
    return surfaces;
}

} // namespace burin
