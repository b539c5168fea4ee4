#include "render/geometry/gpu_mesh.h"

#include "core/base/parallel.h"
#include "core/mesh/corners.h"
#include "core/mesh/solid.h"
#include "core/mesh/spatial_order.h"

#include <atomic>

namespace burin {

/// The inputs of shaders/surface/mesh.vert.
struct GpuMesh::Vertex {
    vec3 position;
    float sheet;
    vec3 normal;
    float openness;
    vec3 rest;
    vec4 coordinatesAndUv;
    vec3 lineGradient;
    vec3 crossGradient;
    vec3 restGradient;
    vec4 directionAndMask;
    vec3 bindNormal;
    vec3 secondUvAndTint;
    vec4 relief;
    vec4 overlapAndTone;
};

namespace {

constexpr std::array attributeWidths{4, 4, 3, 4, 3, 3, 3, 4, 3, 3, 4, 4};

uint64_t nextShapeRevision() {
    static std::atomic<uint64_t> revision = 0;
    return ++revision;
}

/// With the allowance that visibleNormal() in shaders/surface/fragment.glsl makes.
bool normalsFollowWinding(const Mesh& mesh) {
    return std::ranges::all_of(mesh.triangles, [&](uvec3 corners) {
        const dvec3 first = mesh.positions[corners.x];
        const dvec3 face =
            glm::cross(dvec3(mesh.positions[corners.y]) - first, dvec3(mesh.positions[corners.z]) - first);
        const auto along = [&](uint32_t vertex) { return glm::dot(face, dvec3(mesh.normals[vertex])); };
        return std::min({along(corners.x), along(corners.y), along(corners.z)}) >= -0.2 * glm::length(face);
    });
}

} // namespace

dmat4 GpuMesh::objectFromUploaded() const {
    return glm::scale(glm::translate(dmat4(1), m_center + dvec3(m_shift)), dvec3(m_diagonal));
}

void GpuMesh::update(const MeshAsset& asset, const LineLayout& layout, const Deformation& deformation,
                     bool withSheets) {
    const bool newMesh = m_looks.update(asset) || asset.mesh != m_mesh || withSheets == m_sheets.ofVertex.empty();
    const bool newPose = newMesh || deformation != m_deformation;
    const bool newDirections = newMesh || asset.directions != m_directions || asset.paint != m_paint;
    const bool solved = layout.kind == LineLayout::Kind::Solved;
    const bool followsDirections = layout.kind == LineLayout::Kind::Classic || (solved && asset.lines.empty());
    const bool newLines = newMesh || layout != m_layout || (solved && asset.lines != m_solvedLines) ||
                          (followsDirections && newDirections);
    const PagedArray<vec4> relief = asset.hasRelief() ? asset.relief.values : PagedArray<vec4>();
    const bool newRelief = std::exchange(m_relief, relief) != relief;
    if (!newPose && !newDirections && !newLines && !newRelief) {
        return;
    }

    const LineField oldLines = std::exchange(m_lines, newLines ? linesFor(asset, layout) : m_lines);
    const DirectionField oldDirections = std::exchange(m_directions, asset.directions);
    const PaintField oldPaint = std::exchange(m_paint, asset.paint);
    m_mesh = asset.mesh;
    m_layout = layout;
    m_solvedLines = asset.lines;
    m_deformation = deformation;
    if (newMesh) {
        const Bounds bindBounds = boundsOf(m_mesh->positions);
        m_center = bindBounds.center();
        m_diagonal = bindBounds.diagonal() > 0 ? bindBounds.diagonal() : 1;
        m_cornersOfVertex = {};
        m_isSolid = burin::isSolid(*m_mesh);
        m_isWoundWithNormals = normalsFollowWinding(*m_mesh);
        m_sheets = withSheets ? sheetsOf(*m_mesh) : Sheets();
        m_placeOfTriangle = spatialPlaces(*m_mesh);
    }
    if (newPose) {
        m_shapeRevision = nextShapeRevision();
        m_shift =
            deformation.isRigid() ? vec3(0) : deformVertex(*m_mesh, deformation, 0).position - m_mesh->positions[0];
    }

    bind();
    const auto paintedVertices = [&] {
        std::vector<size_t> vertices = m_directions.differencesFrom(oldDirections);
        std::ranges::copy(m_paint.differencesFrom(oldPaint), std::back_inserter(vertices));
        return vertices;
    };
    if (newMesh || m_lines.period != oldLines.period || m_paint.size() != oldPaint.size() ||
        !patch(m_lines.triangles.differencesFrom(oldLines.triangles), paintedVertices())) {
        rebuild();
    } else if (newPose || newRelief) {
        uploadAllVertices();
    }
}

std::pair<size_t, size_t> GpuMesh::wireIndices(MeshPart part, double thickness) const {
    size_t first = m_mesh->triangles.size() * 3;
    for (size_t index = 0; index < m_sheets.wiresOfPart.size(); ++index) {
        const std::vector<Wire>& wires = m_sheets.wiresOfPart[index];
        if (m_mesh->parts[index] == part) {
            return {first, 2 * (std::ranges::lower_bound(wires, thickness, {}, &Wire::thickness) - wires.begin())};
        }
        first += 2 * wires.size();
    }
    return {};
}

void GpuMesh::rebuild() {
    constexpr uint32_t none = std::numeric_limits<uint32_t>::max();
    std::vector<uint32_t> latestOfVertex(m_mesh->positions.size(), none);
    std::vector<uint32_t> earlierTwin;
    std::vector<uvec3> triangles(m_mesh->triangles.size());
    m_sources.clear();
    m_patchedTriangles.clear();
    m_sources.reserve(latestOfVertex.size() * 9 / 8);
    std::vector<uint32_t> triangleOfPlace(triangles.size());
    for (uint32_t triangle = 0; triangle < triangles.size(); ++triangle) {
        triangleOfPlace[m_placeOfTriangle[triangle]] = triangle;
    }
    // In this order the vertices of neighbouring triangles lie together in memory too.
    for (size_t place = 0; place < triangles.size(); ++place) {
        const size_t triangle = triangleOfPlace[place];
        const LineTriangle& lines = m_lines.triangles[triangle];
        for (size_t corner = 0; corner < 3; ++corner) {
            const Source source{vertexOfCorner(*m_mesh, triangle * 3 + corner), lines[corner]};
            // A few tries find nearly every twin, and keep the hub of a huge fan from taking quadratic time.
            uint32_t twin = latestOfVertex[source.vertex];
            for (int tries = 0; twin != none && m_sources[twin].corner != source.corner; ++tries) {
                twin = tries < 8 ? earlierTwin[twin] : none;
            }
            if (twin == none) {
                twin = uint32_t(m_sources.size());
                m_sources.push_back(source);
                earlierTwin.push_back(std::exchange(latestOfVertex[source.vertex], twin));
            }
            atCorner(triangles, place * 3 + corner) = twin;
        }
    }
    std::vector<uint32_t> wires;
    for (const std::vector<Wire>& ofPart : m_sheets.wiresOfPart) {
        for (const Wire& wire : ofPart) {
            const uvec3 corners = triangles[m_placeOfTriangle[wire.side / 3]];
            wires.insert(wires.end(), {corners[int(wire.side % 3)], corners[int((wire.side + 1) % 3)]});
        }
    }
    const auto triangleBytes = GLsizeiptr(triangles.size() * sizeof(uvec3));
    const auto wireBytes = GLsizeiptr(wires.size() * sizeof(uint32_t));
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, m_indices);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, triangleBytes + wireBytes, nullptr, GL_STATIC_DRAW);
    glBufferSubData(GL_ELEMENT_ARRAY_BUFFER, 0, triangleBytes, triangles.data());
    glBufferSubData(GL_ELEMENT_ARRAY_BUFFER, triangleBytes, wireBytes, wires.data());
    // The spare room is for painting. A buffer that still has most of it is kept.
    const size_t room = triangles.size() / 2 + 96;
    if (m_capacity < m_sources.size() + room * 3 / 4 || m_capacity > m_sources.size() + 2 * room) {
        m_capacity = m_sources.size() + room;
    }
    uploadAllVertices();
}

bool GpuMesh::patch(std::vector<size_t> triangles, const std::vector<size_t>& vertices) {
    const size_t room = (m_capacity - m_sources.size()) / 3;
    if (std::max(triangles.size(), vertices.size()) > m_patchedTriangles.size() + room) {
        return false;
    }
    if (!vertices.empty() && m_cornersOfVertex.size() == 0) {
        const uint32_t* corners = &m_mesh->triangles[0].x;
        m_cornersOfVertex = IndexLists({corners, corners + m_mesh->triangles.size() * 3}, m_mesh->positions.size());
    }
    for (const size_t vertex : vertices) {
        for (const uint32_t corner : m_cornersOfVertex[vertex]) {
            triangles.push_back(corner / 3);
        }
    }
    std::ranges::sort(triangles);
    triangles.erase(std::unique(triangles.begin(), triangles.end()), triangles.end());

    glBindBuffer(GL_ARRAY_BUFFER, m_vertices);
    for (const size_t triangle : triangles) {
        const auto [entry, isNew] = m_patchedTriangles.try_emplace(triangle, uint32_t(m_sources.size()));
        const uint32_t first = entry->second;
        if (isNew) {
            if (first + 3 > m_capacity) {
                return false;
            }
            m_sources.resize(first + 3);
            const uvec3 indices(first, first + 1, first + 2);
            glBufferSubData(GL_ELEMENT_ARRAY_BUFFER, GLintptr(m_placeOfTriangle[triangle] * sizeof(uvec3)),
                            sizeof(uvec3), &indices);
        }
        std::array<Vertex, 3> corners{};
        for (int corner = 0; corner < 3; ++corner) {
            m_sources[first + corner] = {m_mesh->triangles[triangle][corner], m_lines.triangles[triangle][corner]};
            corners[corner] = vertexOf(m_sources[first + corner]);
            notePaintOn(corners[corner]);
        }
        glBufferSubData(GL_ARRAY_BUFFER, GLintptr(first * sizeof(Vertex)), sizeof(corners), corners.data());
    }
    return true;
}

void GpuMesh::uploadAllVertices() {
    std::vector<Vertex> vertices(m_sources.size());
    parallelFor(vertices.size(), 8192, [&](size_t begin, size_t end) {
        for (size_t index = begin; index < end; ++index) {
            vertices[index] = vertexOf(m_sources[index]);
        }
    });
    m_bounds = {};
    m_mayBeMasked = m_mayOverlap = false;
    m_positions.resize(m_mesh->positions.size());
    for (size_t index = 0; index < vertices.size(); ++index) {
        const Vertex& vertex = vertices[index];
        m_positions[m_sources[index].vertex] = vertex.position;
        m_bounds.add(dvec3(vertex.position));
        notePaintOn(vertex);
    }

    glBindBuffer(GL_ARRAY_BUFFER, m_vertices);
    glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(m_capacity * sizeof(Vertex)), nullptr, GL_DYNAMIC_DRAW);
    glBufferSubData(GL_ARRAY_BUFFER, 0, GLsizeiptr(vertices.size() * sizeof(Vertex)), vertices.data());
    size_t offset = 0;
    for (GLuint attribute = 0; attribute < attributeWidths.size(); ++attribute) {
        glEnableVertexAttribArray(attribute);
        glVertexAttribPointer(attribute, attributeWidths[attribute], GL_FLOAT, GL_FALSE, sizeof(Vertex),
                              reinterpret_cast<const void*>(offset));
        offset += attributeWidths[attribute] * sizeof(float);
    }
}

void GpuMesh::notePaintOn(const Vertex& vertex) {
    m_mayBeMasked = m_mayBeMasked || vertex.directionAndMask.w < 1 || vertex.overlapAndTone.w != 0;
    m_mayOverlap = m_mayOverlap || vertex.overlapAndTone.z > 0;
}

GpuMesh::Vertex GpuMesh::vertexOf(const Source& source) const {
    const Mesh& mesh = *m_mesh;
    const vec3 rest = (dvec3(mesh.positions[source.vertex]) - m_center) / m_diagonal;
    const vec2 sheet = m_sheets.ofVertex.empty() ? vec2(0) : m_sheets.ofVertex[source.vertex];
    Vertex vertex{
        .position = rest,
        .sheet = sheet.x,
        .normal = mesh.normals[source.vertex],
        .openness = sheet.y,
        .rest = rest,
        .coordinatesAndUv = {vec2(dvec2(source.corner.coordinates) / m_diagonal),
                             mesh.uvs.empty() ? vec2(0) : mesh.uvs[source.vertex]},
        .lineGradient = source.corner.lineGradient,
        .crossGradient = source.corner.crossGradient,
        .restGradient = source.corner.lineGradient,
        .directionAndMask = m_directions[source.vertex],
        .bindNormal = mesh.normals[source.vertex],
        .secondUvAndTint = m_looks.of(source.vertex),
        .relief = m_relief.empty() ? vec4(0) : m_relief[source.vertex],
        .overlapAndTone = {vec2(dvec2(source.corner.overlap) / m_diagonal), source.corner.overlap.z,
                           m_paint.empty() ? 0 : m_paint[source.vertex].tone},
    };
    if (!m_deformation.isRigid()) {
        const DeformedVertex posed = deformVertex(mesh, m_deformation, source.vertex);
        vertex.position = (dvec3(posed.position) - m_center - dvec3(m_shift)) / m_diagonal;
        vertex.normal = posed.normal;
        if (glm::determinant(posed.objectFromMesh) != 0) {
            const mat3 meshFromObject = glm::inverse(posed.objectFromMesh);
            vertex.lineGradient = vertex.lineGradient * meshFromObject;
            vertex.crossGradient = vertex.crossGradient * meshFromObject;
            const float stretch = glm::length(vertex.bindNormal * meshFromObject);
            vertex.relief = {vec3(vertex.relief) * meshFromObject / stretch, vertex.relief.w};
            vertex.directionAndMask = {posed.objectFromMesh * vec3(vertex.directionAndMask), vertex.directionAndMask.w};
        }
    }
    return vertex;
}

} // namespace burin
