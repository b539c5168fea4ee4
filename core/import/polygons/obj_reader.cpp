#include "core/import/draft/faults.h"
#include "core/import/draft/model_text.h"
#include "core/import/polygons/mtl_reader.h"
#include "core/import/polygons/vertex_pools.h"
#include "core/import/readers.h"
#include "core/mesh/grouping.h"

namespace burin {
namespace {

/// Numbers names in the order in which they turn up. The empty name is 0.
struct ObjNames {
    QStringList names{QString()};
    std::map<QString, uint32_t> numbers{{QString(), 0}};

    uint32_t numberOf(const QString& name) {
        const auto [entry, isNew] = numbers.try_emplace(name, uint32_t(names.size()));
        if (isNew) {
            names << name;
        }
        return entry->second;
    }
};

struct ObjFace {
    uint32_t cornerCount = 0;
    uint32_t object = 0;
    uint32_t group = 0;
    uint32_t material = 0;
};

/// Counts from 1, or backwards from the newest entry.
uint32_t objIndex(std::string_view word, size_t poolSize) {
    const int64_t number = integerFromWord(word).value_or(0);
    const int64_t index = number < 0 ? int64_t(poolSize) + number : number - 1;
    return index >= 0 && index < noVertex ? uint32_t(index) : noVertex;
}

class ObjParser {
public:
    void readLine(std::string_view line) {
        WordScanner words(line);
        const std::string_view keyword = words.word();
        if (keyword == "v") {
            readPosition(words);
        } else if (keyword == "f") {
            readFace(words);
        } else if (keyword == "vn") {
            m_pools.normals.emplace_back(dvec3{words.number(), words.number(), words.number()});
        } else if (keyword == "vt") {
            const dvec2 uv{words.number(), words.number()};
            m_pools.uvs.emplace_back(uv.x, std::isnan(uv.y) ? 1 : 1 - uv.y);
        } else if (keyword == "o") {
            m_current.object = m_objects.numberOf(nameFromBytes(words.rest()));
        } else if (keyword == "g") {
            m_current.group = m_groups.numberOf(nameFromBytes(words.rest()));
        } else if (keyword == "usemtl") {
            m_current.material = m_materials.numberOf(nameFromBytes(words.rest()));
        } else if (keyword == "s") {
            m_statesSmoothing = true;
        } else if (keyword == "mtllib") {
            m_libraries << nameFromBytes(words.rest()).remove('"');
        }
    }

    void addObjects(ModelDraft& draft) {
        // Converters write one normal for each face, as in STL. Artists who want facets switch smoothing off.
        if (!m_hasSmoothFace && !m_statesSmoothing) {
            m_pools.normals.clear();
        }
        const bool byGroup = m_objects.names.size() == 1;
        GroupJoiner surfacesOfGroups = connectedGroups();
        std::map<uint32_t, std::map<uint32_t, std::vector<PoolCorner>>> objects;
        const PoolCorner* corners = m_corners.data();
        for (const ObjFace& face : m_faces) {
            auto& part = objects[byGroup ? surfacesOfGroups.first(face.group) : face.object][face.material];
            draft.badFaces += m_pools.addFace({corners, face.cornerCount}, part) ? 0 : 1;
            corners += face.cornerCount;
        }
        m_corners = std::vector<PoolCorner>();
        m_libraries.removeDuplicates();
        const std::vector<Surface> materials = readMtlSurfaces(draft, m_libraries, m_materials.names);
        for (auto& [number, cornersByMaterial] : objects) {
            std::vector<std::vector<PoolCorner>> parts;
            std::vector<Surface> surfaces;
            for (auto& [material, part] : cornersByMaterial) {
                parts.push_back(std::move(part));
                surfaces.push_back(materials[material]);
            }
            const QString name = (byGroup ? m_groups : m_objects).names[number];
            m_pools.addObject(draft, name == "default" ? QString() : name, std::move(parts), std::move(surfaces));
        }
    }

private:
    void readPosition(WordScanner& words) {
        m_pools.positions.push_back(dvec3{words.number(), words.number(), words.number()});
        const dvec4 color{words.number(), words.number(), words.number(), words.number()};
        if (!std::isnan(color.r + color.g + color.b)) {
            m_pools.colors.resize(m_pools.positions.size(), vec4(1));
            m_pools.colors.back() = vec4(dvec3(color), std::isnan(color.a) ? 1 : color.a);
        }
    }

    void readFace(WordScanner& words) {
        ObjFace& face = m_faces.emplace_back(m_current);
        for (std::string_view word = words.word(); !word.empty() && word[0] != '#'; word = words.word()) {
            const auto nextIndex = [&](size_t poolSize) {
                const std::string_view field = word.substr(0, word.find('/'));
                word.remove_prefix(std::min(field.size() + 1, word.size()));
                return objIndex(field, poolSize);
            };
            m_corners.push_back({nextIndex(m_pools.positions.size()), nextIndex(m_pools.uvs.size()),
                                 nextIndex(m_pools.normals.size())});
            m_hasSmoothFace =
                m_hasSmoothFace || m_corners.back().normal != m_corners.end()[-1 - int64_t(face.cornerCount)].normal;
            ++face.cornerCount;
        }
        requireTriangleLimit(double(m_corners.size()) - 2 * double(m_faces.size()));
    }

    /// Some programs write a group for each object, others for each region of one surface. Shared vertices tell which.
    GroupJoiner connectedGroups() const {
        GroupJoiner groups(m_groups.names.size());
        std::vector<uint32_t> owners(m_pools.positions.size(), noVertex);
        auto corner = m_corners.begin();
        for (const ObjFace& face : m_faces) {
            for (const auto end = corner + face.cornerCount; corner != end; ++corner) {
                if (corner->position < owners.size()) {
                    const uint32_t owner = std::exchange(owners[corner->position], face.group);
                    groups.join(face.group, owner == noVertex ? face.group : owner);
                }
            }
        }
        return groups;
    }

    VertexPools m_pools;
    std::vector<PoolCorner> m_corners;
    std::vector<ObjFace> m_faces;
    ObjFace m_current;
    ObjNames m_objects;
    ObjNames m_groups;
    ObjNames m_materials;
    QStringList m_libraries;
    bool m_statesSmoothing = false;
    bool m_hasSmoothFace = false;
};

/// OBJ has no end mark, but a last line with no line end and only half a face or vertex was not written so.
bool endsMidLine(const QByteArray& text) {
    const QByteArray last = text.mid(std::max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
    const QList<QByteArray> words = last.split('#').first().simplified().split(' ');
    if (words.first() == "f") {
        return words.size() < 4 || words.last().count('/') < words[1].count('/') ||
               (words.last().endsWith('/') && !words[1].endsWith('/'));
    }
    return (words.first() == "v" || words.first() == "vn") && words.size() < 4;
}

} // namespace

void readObj(const QByteArray& bytes, ModelDraft& draft, const Progress& progress) {
    const QByteArray text = narrowText(bytes);
    if (endsMidLine(text)) {
        throw damagedModel("it ends in the middle of a line");
    }
    ObjParser parser;
    std::string continued;
    size_t lineCount = 0;
    for (WordScanner lines(text); !lines.atEnd(); ++lineCount) {
        const std::string_view line = lines.line();
        if (line.ends_with('\\') && !line.starts_with('#')) {
            continued.append(line).back() = ' ';
        } else if (continued.empty()) {
            parser.readLine(line);
        } else if (!line.empty()) {
            parser.readLine(std::exchange(continued, {}).append(line));
        }
        if (lineCount % 65'536 == 0) {
            progress.report(0.7F * (1 - float(lines.rest().size()) / float(text.size())));
        }
    }
    parser.readLine(continued);
    parser.addObjects(draft);
}

} // namespace burin
