#include "core/import/polygons/mtl_reader.h"

#include "core/base/file_io.h"
#include "core/import/draft/linked_files.h"
#include "core/import/draft/model_text.h"
#include "core/import/draft/surfaces.h"

#include <QDir>
#include <QFileInfo>

namespace burin {
namespace {

/// What follows each keyword, in lower case, of one material.
using MtlStatements = std::map<QString, std::string>;

struct MtlMap {
    QString file;
    UvMapping mapping;
    float bumpScale = 1;
};

/// The file's name follows options such as `-s 1 1 1` or `-clamp on`.
MtlMap parseMtlMap(WordScanner words) {
    MtlMap map;
    vec2 scale(1);
    vec2 offset(0);
    std::string_view option;
    for (int place = 0;; ++place) {
        const std::string_view rest = words.rest();
        const std::string_view word = words.word();
        const auto number = float(numberFromWord(word));
        const bool takesWord = place == 0 && (option == "-imfchan" || option == "-type" || option == "-colorspace");
        if (word.starts_with('-') && std::isnan(number)) {
            option = word;
            place = -1;
        } else if (option.empty() || (std::isnan(number) && word != "on" && word != "off" && !takesWord)) {
            map.file = nameFromBytes(rest).remove('"');
            map.mapping.pictureFromUv = pictureFromUpwardUv(scale, offset);
            return map;
        } else if ((option == "-s" || option == "-o") && place < 2) {
            (option == "-s" ? scale : offset)[place] = number;
        } else if (option == "-bm") {
            map.bumpScale = number;
        } else if (option == "-clamp" && word == "on") {
            map.mapping.wrapU = map.mapping.wrapV = Wrap::Clamp;
        }
    }
}

class MtlSurfaceReader {
public:
    MtlSurfaceReader(const MtlStatements& statements, TextureFinder& textures)
        : m_statements(statements), m_textures(textures) {}

    Surface read(const QString& name) {
        m_surface = {.name = name, .baseColor = vec4(color("kd", 1), 1)};
        const SurfaceMap texture = map({"map_kd"});
        m_surface.texture = texture.image;
        m_surface.textureMapping = texture.mapping;
        const bool shines = number("illum", 2) >= 2;
        m_surface.roughness = number("pr", shines ? roughnessOfPhong(number("ns", 0), color("ks", 0)) : 1);
        m_surface.metalness = number("pm", 0);
        m_surface.emission = color("ke", 0);
        // Programs disagree on which way Tr runs, so it is believed only where both readings show something.
        m_surface.opacity = number("d", number("tr", 0) < 1 ? 1 - number("tr", 0) : 1);
        m_surface.normalMap = map({"norm", "map_kn", "map_norm", "map_normal"});
        m_surface.bumpMap = map({"map_bump", "bump"});
        m_surface.occlusionMap = map({"map_ao", "map_occlusion"});
        // The ambient slot holds either occlusion or the colours once more.
        if (!m_surface.occlusionMap && parseMtlMap(words("map_ka")).file != parseMtlMap(words("map_kd")).file &&
            texture) {
            m_surface.occlusionMap = map({"map_ka"});
        }
        m_surface.roughnessMap = map({"map_pr"});
        if (!m_surface.roughnessMap) {
            m_surface.roughnessMap = map({"map_ns"});
            m_surface.roughnessMap.inverted = !parseMtlMap(words("map_ns")).file.contains("rough", Qt::CaseInsensitive);
        }
        m_surface.metalnessMap = map({"map_pm"});
        m_surface.emissionMap = map({"map_ke"});
        m_surface.opacityMap = map({"map_d", "map_opacity"});
        settleClassicSurface(m_surface);
        return m_surface;
    }

private:
    WordScanner words(const QString& keyword) const {
        const auto found = m_statements.find(keyword);
        return WordScanner(found != m_statements.end() ? std::string_view(found->second) : std::string_view());
    }

    float number(const QString& keyword, float fallback) const {
        const double value = words(keyword).number();
        return std::isnan(value) ? fallback : float(value);
    }

    vec3 color(const QString& keyword, float fallback) const {
        WordScanner numbers = words(keyword);
        const dvec3 value{numbers.number(), numbers.number(), numbers.number()};
        return std::isnan(value.y) ? vec3(number(keyword, fallback)) : vec3(value);
    }

    SurfaceMap map(const QStringList& keywords) {
        for (const QString& keyword : keywords) {
            if (const MtlMap stated = parseMtlMap(words(keyword)); !stated.file.isEmpty()) {
                m_surface.reliefScale = stated.bumpScale != 1 ? stated.bumpScale : m_surface.reliefScale;
                return {m_textures.drawable(m_textures.linked(stated.file)), stated.mapping};
            }
        }
        return {};
    }

    const MtlStatements& m_statements;
    TextureFinder& m_textures;
    Surface m_surface;
};

using MtlLibrary = std::map<QString, MtlStatements>;

/// Adds nothing if the file cannot be read.
bool readMtlLibrary(const QString& path, MtlLibrary& library) {
    QByteArray text;
    try {
        text = narrowText(readFile(path));
    } catch (const Error&) {
        return false;
    }
    MtlStatements beforeAnyName;
    MtlStatements* statements = &beforeAnyName;
    for (WordScanner lines(text); !lines.atEnd();) {
        WordScanner words(lines.line());
        const QString keyword = nameFromBytes(words.word()).toLower();
        if (keyword == "newmtl") {
            statements = &library[nameFromBytes(words.rest())];
        } else {
            (*statements)[keyword] = words.rest();
        }
    }
    return true;
}

/// Files get renamed, and the name inside the model stays. So the library beside it that has most of its materials
/// serves, and of equals the one named like the model.
MtlLibrary likeliestMtlLibrary(const QString& modelPath, const QStringList& wanted) {
    constexpr qsizetype mostTried = 200;
    const QFileInfo model(modelPath);
    QStringList names = model.absoluteDir().entryList({"*.mtl"}, QDir::Files).mid(0, mostTried);
    names.prepend(model.completeBaseName() + ".mtl");
    MtlLibrary best;
    std::ptrdiff_t bestCount = 0;
    for (const QString& name : names) {
        MtlLibrary library;
        readMtlLibrary(findLinkedFile(modelPath, name), library);
        const auto count = std::ranges::count_if(wanted, [&](const QString& each) { return library.contains(each); });
        if (count > bestCount) {
            bestCount = count;
            best = std::move(library);
        }
    }
    return best;
}

} // namespace

std::vector<Surface> readMtlSurfaces(ModelDraft& draft, const QStringList& libraries, const QStringList& wanted) {
    MtlLibrary library;
    QStringList missing;
    for (const QString& statement : libraries) {
        // The statement holds either one name with spaces or several names.
        const bool isOneName = !findLinkedFile(draft.path, statement).isEmpty();
        for (const QString& name : isOneName ? QStringList{statement} : statement.split(' ', Qt::SkipEmptyParts)) {
            if (!readMtlLibrary(findLinkedFile(draft.path, name), library)) {
                missing << statement;
            }
        }
    }
    if (!missing.isEmpty() && !wanted.join(QString()).isEmpty()) {
        const size_t before = library.size();
        library.merge(likeliestMtlLibrary(draft.path, wanted));
        if (library.size() == before) {
            draft.warn("the material library \"" + missing.first().left(200) +
                       "\" is missing, so colours are left out.");
        }
    }
    TextureFinder textures(draft);
    std::vector<Surface> surfaces;
    for (const QString& name : wanted) {
        surfaces.push_back(MtlSurfaceReader(library[name], textures).read(name));
    }
    return surfaces;
}

} // namespace burin
