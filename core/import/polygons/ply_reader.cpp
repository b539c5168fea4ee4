#include "core/import/draft/linked_files.h"
#include "core/import/polygons/ply_file.h"
#include "core/import/polygons/vertex_pools.h"
#include "core/import/readers.h"

namespace burin {
namespace {

using PlyRecord = std::vector<std::vector<double>>;

void forEachRecord(PlyFile& file, const PlyElement& element, const Progress& progress,
                   const std::function<void(const PlyRecord&)>& visit) {
    PlyRecord record;
    for (size_t index = 0; index < element.count && !element.properties.empty(); ++index) {
        file.readRecord(element, record);
        visit(record);
        if (index % 65'536 == 0) {
            progress.report(float(index) / float(element.count));
        }
    }
}

void readPlyVertices(PlyFile& file, const PlyElement& element, VertexPools& pools, const Progress& progress) {
    const glm::ivec3 position{element.find({"x"}), element.find({"y"}), element.find({"z"})};
    const glm::ivec3 normal{element.find({"nx"}), element.find({"ny"}), element.find({"nz"})};
    const ivec2 uv{element.find({"s", "u", "texture_u", "texture_s"}),
                   element.find({"t", "v", "texture_v", "texture_t"})};
    const glm::ivec4 color{element.find({"red", "r", "diffuse_red"}), element.find({"green", "g", "diffuse_green"}),
                           element.find({"blue", "b", "diffuse_blue"}), element.find({"alpha", "a", "diffuse_alpha"})};
    forEachRecord(file, element, progress, [&](const PlyRecord& record) {
        const auto value = [&](int place) { return place < 0 || record[place].empty() ? 0 : record[place][0]; };
        const auto fraction = [&](int place) {
            const double unit = place < 0 ? 1 : scalarUnit(element.properties[place].type);
            // Colours in wide integers still count to 255.
            return place < 0 ? 1 : value(place) / (unit == 1 || unit == 65'535 ? unit : 255);
        };
        pools.positions.emplace_back(value(position.x), value(position.y), value(position.z));
        if (normal.x >= 0) {
            pools.normals.emplace_back(value(normal.x), value(normal.y), value(normal.z));
        }
        if (uv.x >= 0) {
            pools.uvs.emplace_back(value(uv.x), 1 - value(uv.y));
        }
        if (color.r >= 0) {
            pools.colors.emplace_back(fraction(color.r), fraction(color.g), fraction(color.b), fraction(color.a));
        }
    });
}

/// Faces are kept until the end, since the vertices may come after them.
struct PlyFaces {
    std::vector<PoolCorner> corners;
    std::vector<uint32_t> sizes;
    std::vector<vec2> uvs;

    void addCorner(double number) {
        const auto index = indexFromNumber<uint32_t>(number);
        corners.push_back({index, index, index});
    }

    void addPolygon(const std::vector<double>& indices, const std::vector<double>& cornerUvs) {
        sizes.push_back(uint32_t(indices.size()));
        for (size_t corner = 0; corner < indices.size(); ++corner) {
            addCorner(indices[corner]);
            if (cornerUvs.size() == indices.size() * 2) {
                corners.back().uv = uint32_t(uvs.size());
                uvs.emplace_back(cornerUvs[corner * 2], 1 - cornerUvs[corner * 2 + 1]);
            }
        }
    }

    /// A negative index starts a new strip.
    void addStrips(const std::vector<double>& indices) {
        size_t length = 0;
        for (size_t last = 0; last < indices.size(); ++last) {
            length = indices[last] < 0 ? 0 : length + 1;
            if (length >= 3) {
                addPolygon({indices[last - 1 - length % 2], indices[last - 2 + length % 2], indices[last]}, {});
            }
        }
    }
};

} // namespace

void readPly(const QByteArray& bytes, ModelDraft& draft, const Progress& progress) {
    PlyFile file(bytes);
    VertexPools pools;
    PlyFaces faces;
    const std::vector<double> noUvs;
    for (const PlyElement& element : file.elements()) {
        if (element.name == "vertex") {
            readPlyVertices(file, element, pools, progress.part(0, 0.3F));
            continue;
        }
        const int indices = element.find({"vertex_indices", "vertex_index"});
        const int uvs = element.find({"texcoord"});
        forEachRecord(file, element, progress.part(0.3F, 0.7F), [&](const PlyRecord& record) {
            if (indices >= 0 && element.name == "face") {
                faces.addPolygon(record[indices], uvs >= 0 ? record[uvs] : noUvs);
            } else if (indices >= 0 && element.name == "tristrips") {
                faces.addStrips(record[indices]);
            }
        });
    }
    if (!faces.uvs.empty()) {
        pools.uvs = std::move(faces.uvs);
    }
    std::vector<std::vector<PoolCorner>> parts(1);
    const PoolCorner* corners = faces.corners.data();
    for (const uint32_t size : faces.sizes) {
        draft.badFaces += pools.addFace({corners, size}, parts[0]) ? 0 : 1;
        corners += size;
    }
    faces = {};
    const QString& texture = file.textureFile();
    pools.addObject(draft, {}, std::move(parts),
                    {{.texture = texture.isEmpty() ? nullptr : TextureFinder(draft).linked(texture)}});
}

} // namespace burin
