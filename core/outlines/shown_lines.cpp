#include "core/outlines/shown_lines.h"

#include "core/mesh/nearest_surface.h"
#include "core/outlines/found_lines.h"

namespace burin {

ShownLines::ShownLines() = default;
ShownLines::~ShownLines() = default;

SurfaceLinesRef ShownLines::of(LineKind kind, const MeshAsset& asset, const MeshAsset& shown) {
    if (m_mesh != linedMeshOf(shown)) {
        m_nearest.reset();
        m_mesh = linedMeshOf(shown);
        m_drawn = {};
        m_sources = m_bound = {};
    }
    SurfaceLinesRef& bound = m_bound[size_t(kind)];
    if (kind == LineKind::Drawn) {
        if (m_drawn != asset.drawnLines) {
            bound = bindDrawn(asset);
            m_drawn = asset.drawnLines;
        }
    } else if (const SurfaceLinesRef found = foundLinesOf(asset, kind); found != m_sources[size_t(kind)]) {
        bound = !found || found->mesh == m_mesh ? found : moveOver(*found);
        m_sources[size_t(kind)] = found;
    }
    return bound && !bound->lines.empty() ? bound : nullptr;
}

SurfacePoint ShownLines::nearestTo(vec3 position, vec3 facing) {
    if (!m_nearest) {
        m_nearest = std::make_unique<NearestSurface>(*m_mesh);
    }
    constexpr float anywhere = std::numeric_limits<float>::infinity();
    const std::optional<SurfacePoint> found = m_nearest->find(position, anywhere, facing);
    return found ? *found : m_nearest->find(position, anywhere).value_or(SurfacePoint());
}

SurfaceLinesRef ShownLines::bindDrawn(const MeshAsset& asset) {
    // A longer piece would leave a curved surface, and could not taper or wobble.
    const double longestPiece = 0.004 * boundsOf(m_mesh->positions).diagonal();
    SurfaceLines bound{LineKind::Drawn, m_mesh};
    for (const DrawnLine& drawn : asset.drawnLines) {
        if (drawn.points.empty()) {
            continue;
        }
        SurfaceLine line{.isClosed =
                             drawn.points.size() > 2 && vec3(drawn.points.front()) == vec3(drawn.points.back())};
        vec4 last = drawn.points.front();
        for (const vec4 point : drawn.points) {
            const double length = glm::distance(vec3(last), vec3(point));
            const int pieces = length > longestPiece ? int(std::min(length / longestPiece, 250.0)) + 1 : 1;
            for (int piece = 1; piece <= pieces; ++piece) {
                const vec4 between = glm::mix(last, point, float(piece) / float(pieces));
                line.points.push_back({nearestTo(between, vec3(0)), between.w});
            }
            last = point;
        }
        // A single point is a dot.
        line.points.resize(std::max<size_t>(line.points.size(), 2), line.points.front());
        bound.lines.push_back(std::move(line));
    }
    return std::make_shared<const SurfaceLines>(std::move(bound));
}

SurfaceLinesRef ShownLines::moveOver(const SurfaceLines& lines) {
    SurfaceLines moved = lines;
    moved.mesh = m_mesh;
    const Mesh& from = *lines.mesh;
    for (SurfaceLine& line : moved.lines) {
        for (LinePoint& point : line.points) {
            point.on = nearestTo(interpolate(from, from.positions, point.on),
                                 normalizeOr(interpolate(from, from.normals, point.on), vec3(0)));
        }
    }
    return std::make_shared<const SurfaceLines>(std::move(moved));
}

} // namespace burin
