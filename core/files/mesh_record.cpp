#include "core/files/mesh_record.h"

#include "core/files/scene_check.h"
#include "core/files/surface_record.h"
#include "core/mesh/corners.h"

#include <QDir>
#include <QFileInfo>

#include <numeric>

namespace burin {
namespace {

/// A LineCorner without its overlap, which few have.
struct PlainCorner {
    vec2 coordinates;
    vec3 lineGradient;
    vec3 crossGradient;
};

static_assert(sizeof(vec3) == 12 && sizeof(PlainCorner) == 32 && sizeof(VertexPaint) == 16,
              "Blobs hold these without padding.");

constexpr auto describePart = [](auto& io, auto& part) {
    io.oneLine();
    io.field("first", part.firstTriangle);
    io.field("count", part.triangleCount);
};

template <class Io, class Text>
void describeNarrowName(Io& io, Text& narrow) {
    QString name = QString::fromStdString(narrow);
    io.field("name", name);
    if constexpr (!std::is_const_v<Text>) {
        narrow = name.toStdString();
    }
}

constexpr auto describeVertexChannel = [](auto& io, auto& channel) {
    io.oneLine();
    describeNarrowName(io, channel.name);
    io.field("width", channel.width);
    io.array("values", channel.values);
};

constexpr auto describeMorph = [](auto& io, auto& morph) {
    io.oneLine();
    describeNarrowName(io, morph.name);
    io.array("positions", morph.positionOffsets);
    io.array("normals", morph.normalOffsets);
};

constexpr auto describeGeometry = [](auto& io, auto& mesh) {
    io.array("positions", mesh.positions);
    io.array("normals", mesh.normals);
    io.array("uvs", mesh.uvs);
    io.array("colors", mesh.colors);
    io.array("triangles", mesh.triangles);
    io.records("parts", mesh.parts, describePart);
    io.optional("jointsPerVertex", mesh.skin.perVertex);
    io.array("joints", mesh.skin.joints);
    io.array("weights", mesh.skin.weights);
    io.records("morphs", mesh.morphs, describeMorph);
    io.optionalRecords("channels", mesh.channels, describeVertexChannel);
};

constexpr auto describeBake = [](auto& io, auto& bake) {
    io.choice("source", bake.source, {"auto", "colors", "rig", "shape", "axis", "prop"});
    io.field("axis", bake.axis);
    io.choice("colorAxes", bake.colorAxes, {"gltf", "blender", "unity"});
    io.field("detail", bake.detail);
    io.field("smoothing", bake.smoothing);
    std::vector<std::pair<Id, BoneMode>> bones(bake.bones.begin(), bake.bones.end());
    io.records("bones", bones, [](auto& boneIo, auto& bone) {
        boneIo.oneLine();
        boneIo.field("node", bone.first);
        boneIo.choice("mode", bone.second, {"along", "across", "ignore"});
    });
    if constexpr (!std::is_const_v<std::remove_reference_t<decltype(bake)>>) {
        bake.bones = {bones.begin(), bones.end()};
    }
};

constexpr auto describeProp = [](auto& io, auto& prop) {
    io.params("parameters", prop.params, ParamScope::Prop);
    io.field("points", prop.points);
};

template <class Io, class Asset>
void describeMeshSettings(Io& io, Asset& asset) {
    io.records("surfaces", asset.surfaces, describeSurface);
    io.record("bake", asset.bake, describeBake);
    io.records("guides", asset.guides, [](auto& guideIo, auto& guide) {
        guideIo.field("points", guide.points);
        guideIo.optional("reach", guide.reach);
    });
    io.optionalRecord("carried", asset.carried, describeCarried);
}

/// A MeshSource as the file holds it.
struct StoredSource {
    QString path;         ///< Relative to the scene, so that their folder can move.
    QString absolutePath; ///< Only for a model outside the scene's folder, which may stay behind.
    int index = 0;
    ModelSpace stated;
    ModelSpace chosen{.metresPerUnit = 0}; ///< With no unit if none was chosen.
};

constexpr auto describeModelSpace = [](auto& io, auto& space) {
    io.oneLine();
    io.choice("up", space.up, {"y", "z", "x"});
    io.field("metresPerUnit", space.metresPerUnit);
};

constexpr auto describeSource = [](auto& io, auto& source) {
    io.field("path", source.path);
    io.optional("absolutePath", source.absolutePath);
    io.field("index", source.index);
    io.optionalRecord("stated", source.stated, describeModelSpace);
    if (source.chosen.metresPerUnit > 0 || !std::is_const_v<std::remove_reference_t<decltype(source)>>) {
        io.record("chosen", source.chosen, describeModelSpace);
    }
};

StoredSource storedSource(const MeshSource& source, const QString& scenePath) {
    const ModelSpace chosen = source.chosen.value_or(StoredSource().chosen);
    if (scenePath.isEmpty() || source.path.isEmpty()) {
        return {source.path, {}, source.index, source.stated, chosen};
    }
    const QString absolute = QFileInfo(source.path).absoluteFilePath();
    const QString relative = QFileInfo(scenePath).absoluteDir().relativeFilePath(absolute);
    return {relative, relative.startsWith("../") ? absolute : QString(), source.index, source.stated, chosen};
}

MeshSource locatedSource(const StoredSource& stored, const QString& scenePath) {
    const auto chosen = stored.chosen.metresPerUnit > 0 ? std::optional(stored.chosen) : std::nullopt;
    if (scenePath.isEmpty() || stored.path.isEmpty() || isNetworkPath(stored.path)) {
        return {stored.path, stored.index, stored.stated, chosen};
    }
    const QString beside = QDir::cleanPath(QFileInfo(scenePath).absoluteDir().filePath(stored.path));
    const bool stayedBehind = !stored.absolutePath.isEmpty() && !isNetworkPath(stored.absolutePath) &&
                              !QFileInfo::exists(beside) && QFileInfo::exists(stored.absolutePath);
    return {stayedBehind ? stored.absolutePath : beside, stored.index, stored.stated, chosen};
}

/// A LineField as the file holds it. Away from cuts, all corners at a vertex are equal, so few need storing.
struct StoredLines {
    vec2 period{1};
    bool hasCross = false;
    std::vector<uint8_t> isNew;       ///< For each corner, 0 if it equals the previous corner at its vertex.
    std::vector<PlainCorner> corners; ///< The new ones,
    std::vector<vec3> overlaps;       ///< and their overlaps, unless none has one.

    LineCorner at(size_t index) const {
        const PlainCorner& corner = corners[index];
        return {corner.coordinates, corner.lineGradient, corner.crossGradient,
                overlaps.empty() ? vec3(0) : overlaps[index]};
    }
};

constexpr auto describeLines = [](auto& io, auto& lines) {
    io.field("period", lines.period);
    io.field("hasCross", lines.hasCross);
    io.array("isNew", lines.isNew);
    io.array("corners", lines.corners);
    io.array("overlaps", lines.overlaps);
};

constexpr uint32_t noCornerYet = std::numeric_limits<uint32_t>::max();

StoredLines storedLines(const LineField& lines, const Mesh& mesh) {
    StoredLines stored{lines.period, lines.hasCross, std::vector<uint8_t>(lines.triangles.size() * 3)};
    std::vector<uint32_t> latest(mesh.positions.size(), noCornerYet);
    for (size_t index = 0; index < stored.isNew.size(); ++index) {
        const LineCorner& corner = lines.triangles[index / 3][index % 3];
        uint32_t& previous = latest[atCorner(mesh.triangles, index)];
        if (previous == noCornerYet || stored.at(previous) != corner) {
            previous = uint32_t(stored.corners.size());
            stored.corners.push_back({corner.coordinates, corner.lineGradient, corner.crossGradient});
            stored.overlaps.push_back(corner.overlap);
            stored.isNew[index] = 1;
        }
    }
    if (std::ranges::all_of(stored.overlaps, [](vec3 overlap) { return overlap == vec3(0); })) {
        stored.overlaps.clear();
    }
    return stored;
}

std::optional<LineField> expandedLines(const StoredLines& stored, const Mesh& mesh) {
    if (stored.isNew.size() != mesh.triangles.size() * 3 ||
        (!stored.overlaps.empty() && stored.overlaps.size() != stored.corners.size())) {
        return std::nullopt;
    }
    LineField lines{.period = stored.period, .hasCross = stored.hasCross};
    std::vector<LineTriangle> triangles(mesh.triangles.size());
    std::vector<uint32_t> latest(mesh.positions.size(), noCornerYet);
    uint32_t used = 0;
    for (size_t index = 0; index < stored.isNew.size(); ++index) {
        uint32_t& previous = latest[atCorner(mesh.triangles, index)];
        previous = stored.isNew[index] != 0 ? used++ : previous;
        if (previous >= stored.corners.size()) {
            return std::nullopt;
        }
        triangles[index / 3][index % 3] = stored.at(previous);
    }
    lines.triangles = PagedArray<LineTriangle>(triangles);
    return lines;
}

/// The drawn lines of a mesh as the file holds them.
struct StoredDrawnLines {
    std::vector<uint32_t> counts; ///< Of each line's points.
    std::vector<vec4> points;
};

constexpr auto describeDrawnLines = [](auto& io, auto& lines) {
    io.oneLine();
    io.array("counts", lines.counts);
    io.array("points", lines.points);
};

struct StoredDabs {
    std::vector<vec4> balls; ///< Centre and radius.
    std::vector<float> weights;
};

constexpr auto describeDabs = [](auto& io, auto& dabs) {
    io.oneLine();
    io.array("balls", dabs.balls);
    io.array("weights", dabs.weights);
};

void writeHandLines(RecordWriter& io, const MeshAsset& asset) {
    StoredDrawnLines stored;
    for (const DrawnLine& line : asset.drawnLines) {
        stored.counts.push_back(uint32_t(line.points.size()));
        stored.points.insert(stored.points.end(), line.points.begin(), line.points.end());
    }
    if (!stored.counts.empty()) {
        io.record("drawnLines", stored, describeDrawnLines);
    }
    StoredDabs dabs;
    for (const LineDab& dab : asset.lineDabs) {
        dabs.balls.emplace_back(dab.center, dab.radius);
        dabs.weights.push_back(dab.weight);
    }
    if (!dabs.balls.empty()) {
        io.record("lineDabs", dabs, describeDabs);
    }
}

void readHandLines(RecordReader& io, MeshAsset& asset) {
    if (const Json* json = io.take("lineDabs")) {
        StoredDabs stored;
        io.read(*json, stored, describeDabs);
        if (stored.balls.size() != stored.weights.size()) {
            throw json->fault(
                "the weights are not those of these balls. Remove \"lineDabs\", or use another copy of the file.");
        }
        std::vector<LineDab> dabs(stored.balls.size());
        for (size_t index = 0; index < dabs.size(); ++index) {
            dabs[index] = {stored.balls[index], stored.balls[index].w, stored.weights[index]};
        }
        asset.lineDabs = SharedList(std::move(dabs));
    }
    if (const Json* json = io.take("drawnLines")) {
        StoredDrawnLines stored;
        io.read(*json, stored, describeDrawnLines);
        if (std::accumulate(stored.counts.begin(), stored.counts.end(), uint64_t(0)) != stored.points.size()) {
            throw json->fault(
                "the counts are not those of these points. Remove \"drawnLines\", or use another copy of the file.");
        }
        std::vector<DrawnLine> lines;
        auto next = stored.points.begin();
        for (const uint32_t count : stored.counts) {
            lines.push_back({{next, next + count}});
            next += count;
        }
        asset.drawnLines = SharedList(std::move(lines));
    }
}

/// A vertex's relief as the file holds it, in steps of 1/256.
using StoredRelief = glm::vec<4, int16_t>;

std::vector<StoredRelief> storedRelief(const ReliefField& relief) {
    std::vector<StoredRelief> stored;
    for (const vec4 value : relief.values.toVector()) {
        stored.emplace_back(glm::round(value * 256.0F));
    }
    return stored;
}

ReliefField expandedRelief(const std::vector<StoredRelief>& stored, const MeshRef& mesh) {
    std::vector<vec4> values(stored.size());
    std::ranges::transform(stored, values.begin(), [](StoredRelief steps) { return vec4(steps) / 256.0F; });
    return {mesh, PagedArray<vec4>(values)};
}

} // namespace

void MeshRecordWriter::write(RecordWriter& io, const MeshAsset& asset) {
    io.field("name", asset.name);
    if (asset.source != MeshSource()) {
        io.record("source", storedSource(asset.source, io.file().path), describeSource);
    }
    if (asset.prop) {
        io.record("prop", *asset.prop, describeProp);
    }
    describeMeshSettings(io, asset);
    const auto addGeometry = [&](const QString& key, const Mesh& mesh) {
        const auto [geometry, isNew] = m_geometries.try_emplace(&mesh);
        if (isNew) {
            geometry->second = io.write(mesh, describeGeometry);
        }
        io.add(key, geometry->second);
    };
    addGeometry("geometry", *asset.mesh);
    if (asset.uncut) {
        addGeometry("uncutGeometry", *asset.uncut);
    }
    writeHandLines(io, asset);
    io.array("paint", asset.paint.toVector());
    io.array("bakedDirections", asset.bakedDirections.toVector());
    io.array("directions", asset.directions.toVector());
    if (asset.hasRelief()) {
        io.array("relief", storedRelief(asset.relief));
    }
    // Lines can be solved again, so faulty ones are no reason to refuse a save.
    if (!asset.lines.empty() && linesFit(asset.lines, *asset.mesh)) {
        io.record("lines", storedLines(asset.lines, *asset.mesh), describeLines);
    }
}

void MeshRecordReader::read(RecordReader& io, MeshAsset& asset) {
    io.require({"geometry"});
    io.field("name", asset.name);
    StoredSource source;
    io.record("source", source, describeSource);
    asset.source = locatedSource(source, io.file().path);
    if (const Json* prop = io.take("prop")) {
        io.read(*prop, asset.prop.emplace(), describeProp);
    }
    describeMeshSettings(io, asset);
    const Json* shape = io.take("geometry");
    asset.mesh = shape != nullptr ? geometry(io, *shape) : std::make_shared<const Mesh>();
    m_triangles += asset.mesh->triangles.size();
    requireWithinMeshLimits(m_triangles, 0);
    if (const Json* uncut = io.take("uncutGeometry")) {
        asset.uncut = geometry(io, *uncut);
    }
    readHandLines(io, asset);
    if (const Json* paint = io.take("paint")) {
        if (io.file().blobs.count(*paint, sizeof(VertexPaint)) != asset.mesh->positions.size()) {
            throw paint->fault("the paint is not that of this mesh. Use another copy of the file.");
        }
        asset.paint = PaintField(io.file().blobs.read<std::vector<VertexPaint>>(*paint));
    }
    asset.bakedDirections = directions(io, "bakedDirections", *asset.mesh);
    asset.directions = directions(io, "directions", *asset.mesh);
    if (const Json* relief = io.take("relief")) {
        if (io.file().blobs.count(*relief, sizeof(StoredRelief)) != asset.mesh->positions.size()) {
            throw relief->fault("the relief is not that of this mesh. Remove \"relief\" to have it measured again.");
        }
        asset.relief = expandedRelief(io.file().blobs.read<std::vector<StoredRelief>>(*relief), asset.mesh);
    }
    if (const Json* solved = io.take("lines")) {
        asset.lines = lines(io, *solved, *asset.mesh);
    }
}

MeshRef MeshRecordReader::geometry(RecordReader& io, const Json& json) {
    MeshRef& shared = m_geometries[formatJson(json)];
    if (!shared) {
        const auto declared = [&](const QString& key) {
            const Json* name = json.find(key);
            return name != nullptr ? io.file().blobs.count(*name, sizeof(vec3)) : 0;
        };
        requireWithinMeshLimits(m_triangles + declared("triangles"), declared("positions"));
        Mesh mesh;
        io.read(json, mesh, describeGeometry);
        if (const QString fault = meshFault(mesh); !fault.isEmpty()) {
            throw json.fault("this mesh " + fault + ". Use another copy of the file.");
        }
        shared = std::make_shared<const Mesh>(std::move(mesh));
    }
    return shared;
}

DirectionField MeshRecordReader::directions(RecordReader& io, const QString& key, const Mesh& mesh) {
    const Json* name = io.take(key);
    if (name == nullptr) {
        return {};
    }
    if (io.file().blobs.count(*name, sizeof(vec4)) != mesh.positions.size()) {
        throw name->fault("the directions are not those of this mesh. Use another copy of the file.");
    }
    DirectionField& shared = m_directions[name->utf8];
    if (shared.empty()) {
        shared = DirectionField(io.file().blobs.read<std::vector<vec4>>(*name));
    }
    return shared;
}

LineField MeshRecordReader::lines(RecordReader& io, const Json& json, const Mesh& mesh) {
    LineField& shared = m_lines[{&mesh, formatJson(json)}];
    if (shared.empty()) {
        StoredLines stored;
        io.read(json, stored, describeLines);
        const std::optional<LineField> expanded = expandedLines(stored, mesh);
        if (!expanded || !linesFit(*expanded, mesh)) {
            throw json.fault("the lines are not those of this mesh. Remove \"lines\" to have them solved again.");
        }
        shared = *expanded;
    }
    return shared;
}

} // namespace burin
