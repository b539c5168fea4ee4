#include "core/base/limits.h"
#include "core/import/draft/faults.h"
#include "core/import/draft/model_text.h"
#include "core/import/polygons/vertex_pools.h"
#include "core/import/readers.h"

#include <QtEndian>

// Facet normals are ignored: they would turn every curved surface into flat shards.
namespace burin {
namespace {

constexpr qsizetype stlHeaderBytes = 84;
constexpr qsizetype stlFacetBytes = 50;

qsizetype declaredFacets(const QByteArray& bytes) {
    return bytes.size() < stlHeaderBytes ? -1 : qsizetype(qFromLittleEndian<quint32>(bytes.constData() + 80));
}

void readBinaryStl(const QByteArray& bytes, ModelDraft& draft) {
    const qsizetype present = (bytes.size() - stlHeaderBytes) / stlFacetBytes;
    // Programs that stream their output leave the count at zero.
    const bool streamed = declaredFacets(bytes) == 0 && (bytes.size() - stlHeaderBytes) % stlFacetBytes == 0;
    const qsizetype count = streamed ? present : declaredFacets(bytes);
    if (count < 0) {
        throw damagedModel("it is too short to be STL");
    }
    if (count > present) {
        const QString limit = count > limits::triangles ? "; the limit is 10 million" : "";
        throw damagedModel(QString("it declares %1 triangles but holds %2").arg(count).arg(present) + limit);
    }
    requireTriangleLimit(double(count));
    Mesh mesh{.positions = std::vector<vec3>(count * 3), .parts = {{0, uint32_t(count)}}};
    mesh.triangles.reserve(count);
    for (qsizetype facet = 0; facet < count; ++facet) {
        const char* corners = bytes.constData() + stlHeaderBytes + facet * stlFacetBytes + sizeof(vec3);
        qFromLittleEndian<quint32>(corners, 9, &mesh.positions[facet * 3]);
        mesh.triangles.push_back(uvec3(0, 1, 2) + uint32_t(facet * 3));
    }
    draft.scene.add(Node{.mesh = draft.add({.mesh = std::move(mesh), .surfaces = {Surface()}})});
}

bool isStlKeyword(std::string_view word, std::string_view keyword) {
    return std::ranges::equal(word, keyword, [](char letter, char lower) { return (letter | 0x20) == lower; });
}

void readTextStl(const QByteArray& text, ModelDraft& draft, const Progress& progress) {
    VertexPools pools;
    std::vector<PoolCorner> face;
    std::vector<std::vector<PoolCorner>> parts(1);
    bool insideFacet = false;
    bool ended = false;
    for (WordScanner words(text); !words.atEnd();) {
        const std::string_view word = words.word();
        if (isStlKeyword(word, "vertex")) {
            face.push_back({.position = uint32_t(pools.positions.size())});
            WordScanner numbers = words;
            pools.positions.push_back(dvec3{numbers.number(), numbers.number(), numbers.number()});
            if (pools.positions.size() % 65'536 == 0) {
                progress.report(0.7F * (1 - float(words.rest().size()) / float(text.size())));
            }
        } else if (isStlKeyword(word, "facet")) {
            insideFacet = true;
            ended = false;
        } else if (isStlKeyword(word, "endfacet")) {
            draft.badFaces += pools.addFace(face, parts[0]) ? 0 : 1;
            face.clear();
            insideFacet = false;
        } else if (isStlKeyword(word, "endsolid") || isStlKeyword(word, "end")) {
            ended = true;
        }
    }
    if (!ended || insideFacet) {
        throw damagedModel("it ends before \"endsolid\"");
    }
    // The solids of one file are usually patches of one surface, so they stay together.
    pools.addObject(draft, {}, std::move(parts), {Surface()});
}

} // namespace

void readStl(const QByteArray& bytes, ModelDraft& draft, const Progress& progress) {
    // Many binary files start with "solid" too.
    const QByteArray start = narrowText(bytes.left(1024));
    const bool sizeFitsBinary = bytes.size() == stlHeaderBytes + declaredFacets(bytes) * stlFacetBytes;
    if (!sizeFitsBinary && isStlKeyword(WordScanner(start).word().substr(0, 5), "solid") &&
        (!start.contains('\0') || start.toLower().contains("facet normal"))) {
        readTextStl(narrowText(bytes), draft, progress);
    } else {
        readBinaryStl(bytes, draft);
    }
}

} // namespace burin
