#include "core/form/smooth_surface.h"

#include "core/mesh/weld.h"

namespace burin {

SmoothPoints::SmoothPoints(const Mesh& mesh, float degrees) : ofVertex(mesh.positions.size()) {
    // The tip of a cone may have thousands of normals.
    constexpr size_t mostCompared = 16;
    const float leastCosine = std::cos(glm::radians(degrees));
    const Welding welding = weldAlongTriangles(mesh);
    const IndexLists verticesOfPlace(welding.pointOfVertex, welding.pointCount);
    for (size_t place = 0; place < verticesOfPlace.size(); ++place) {
        const size_t first = normals.size();
        const std::span<const uint32_t> vertices = verticesOfPlace[place];
        for (size_t index = 0; index < vertices.size(); ++index) {
            const uint32_t vertex = vertices[index];
            const vec3 normal = mesh.normals[vertex];
            // A face counts once, however many triangles it has here.
            const auto earlier = vertices.first(index).last(std::min(index, mostCompared));
            const auto twin = std::ranges::find_if(
                earlier, [&](uint32_t other) { return glm::dot(mesh.normals[other], normal) > 0.9999F; });
            if (twin != earlier.end()) {
                ofVertex[vertex] = ofVertex[*twin];
                continue;
            }
            size_t point = std::max(first + mostCompared, normals.size()) - mostCompared;
            while (point < normals.size() &&
                   glm::dot(normals[point], normal) < leastCosine * glm::length(normals[point])) {
                ++point;
            }
            normals.resize(std::max(normals.size(), point + 1), vec3(0));
            normals[point] += normal;
            ofVertex[vertex] = uint32_t(point);
        }
    }
    for (vec3& normal : normals) {
        normal = normalizeOr(normal, {0, 1, 0});
    }
}

// Gentler folds than this are the facets of a curved surface.
SmoothSurface::SmoothSurface(const Mesh& mesh) : m_points(mesh, 25), m_areas(m_points.normals.size(), 1e-18) {
    const double diagonal = boundsOf(mesh.positions).diagonal();
    std::vector<std::array<uint32_t, 2>> sides;
    m_faces.reserve(mesh.triangles.size());
    sides.reserve(mesh.triangles.size() * 3);
    for (const uvec3 corners : mesh.triangles) {
        const auto side = [&](uint32_t from, uint32_t to) {
            return vec3((dvec3(mesh.positions[to]) - dvec3(mesh.positions[from])) / diagonal);
        };
        const mat3 opposite(side(corners.y, corners.z), side(corners.z, corners.x), side(corners.x, corners.y));
        const vec3 across = glm::cross(opposite[0], opposite[1]);
        const float twiceArea = glm::length(across);
        const float longest = std::max({glm::length(opposite[0]), glm::length(opposite[1]), glm::length(opposite[2])});
        if (!(twiceArea > 1e-5F * longest * longest && longest > 1e-7F)) {
            continue;
        }
        const vec3 turn = across / twiceArea / twiceArea;
        const uvec3 points(pointOf(corners.x), pointOf(corners.y), pointOf(corners.z));
        m_faces.push_back(
            {points,
             {glm::cross(turn, opposite[0]), glm::cross(turn, opposite[1]), glm::cross(turn, opposite[2])},
             twiceArea / 2,
             longest,
             across / twiceArea});
        sides.insert(sides.end(), {{points.x, points.y}, {points.y, points.z}, {points.z, points.x}});
    }

    for (const Face& face : m_faces) {
        m_usualSide += std::sqrt(2.3 * face.area) / double(m_faces.size());
    }

    SparseMatrix& laplacian = m_solver.matrix();
    const std::vector<uint32_t> entries = layOut(laplacian, uint32_t(size()), sides);
    for (size_t side = 0; side < sides.size(); ++side) {
        const Face& face = m_faces[side / 3];
        const auto corner = int(side % 3);
        // Cotangent weights, kept positive so that slivers cannot make the smoothing overshoot.
        const double weight =
            std::clamp(-face.area * glm::dot(face.slopes[corner], face.slopes[(corner + 1) % 3]), 0.01F, 50.0F);
        m_areas[sides[side][0]] += face.area / 3;
        if (entries[side] != noIndex) {
            laplacian.values[entries[side]] -= weight;
            laplacian.diagonal[sides[side][0]] += weight;
            laplacian.diagonal[sides[side][1]] += weight;
        }
    }
    m_degrees = laplacian.diagonal;
    // Levels that suit the Laplacian alone suit every length.
    m_solver.coarsen();
}

std::vector<double> SmoothSurface::curvatures() const {
    std::vector<double> values(size());
    for (const Face& face : m_faces) {
        float divergence = 0;
        for (int corner = 0; corner < 3; ++corner) {
            divergence += glm::dot(m_points.normals[face.points[corner]], face.slopes[corner]);
        }
        for (int corner = 0; corner < 3; ++corner) {
            const uint32_t point = face.points[corner];
            // The normals alone blur a fold over two triangles; the growth of area alone shows every uneven one.
            const float growth = glm::dot(m_points.normals[point], face.slopes[corner]);
            values[point] += glm::mix(divergence / 3, growth, 0.6F) * face.area / m_areas[point];
        }
    }
    return values;
}

std::vector<double> SmoothSurface::detailOf(const std::vector<double>& values, double length) {
    // One implicit step of diffusion. Solving for the change makes the solver's precision that of the detail.
    SparseMatrix& matrix = m_solver.matrix();
    std::vector<double> right(size());
    for (uint32_t row = 0; row < matrix.size(); ++row) {
        matrix.diagonal[row] = m_degrees[row] + m_areas[row] / (length * length);
        for (uint32_t entry = matrix.starts[row]; entry < matrix.starts[row + 1]; ++entry) {
            const double flow = matrix.values[entry] * (values[matrix.columns[entry]] - values[row]);
            right[row] += flow;
            right[matrix.columns[entry]] -= flow;
        }
    }
    return m_solver.solve(right, 1e-3, 0);
}

std::vector<vec3> SmoothSurface::gradientsOf(const std::vector<double>& values) const {
    std::vector<vec3> gradients(size(), vec3(0));
    for (const Face& face : m_faces) {
        const vec3 gradient = face.slopes * vec3(values[face.points.x], values[face.points.y], values[face.points.z]);
        for (const uint32_t point : {face.points.x, face.points.y, face.points.z}) {
            gradients[point] += gradient * float(face.area / 3 / m_areas[point]);
        }
    }
    return gradients;
}

float SmoothSurface::curvedness(const Face& face) const {
    float bend = 0;
    for (const uint32_t point : {face.points.x, face.points.y, face.points.z}) {
        bend = std::max(bend, glm::length(glm::cross(m_points.normals[point], face.normal)));
    }
    const float flat = 5e-4F + 0.2F * face.longestSide;
    return glm::smoothstep(flat, 2 * flat, bend);
}

std::vector<float> SmoothSurface::trust() const {
    std::vector<float> trusts(size(), 1);
    for (const Face& face : m_faces) {
        const float trusted = curvedness(face) * (1 - glm::smoothstep(0.05F, 0.14F, face.longestSide));
        for (const uint32_t point : {face.points.x, face.points.y, face.points.z}) {
            trusts[point] = std::min(trusts[point], trusted);
        }
    }
    return trusts;
}

std::vector<float> SmoothSurface::roundness() {
    std::vector<double> curved(size());
    for (const Face& face : m_faces) {
        const float share = curvedness(face) * face.area / 3;
        for (const uint32_t point : {face.points.x, face.points.y, face.points.z}) {
            curved[point] += share / m_areas[point];
        }
    }
    const std::vector<double> specks = detailOf(curved, 0.008);
    std::vector<float> values(size());
    for (size_t point = 0; point < values.size(); ++point) {
        values[point] = float(glm::smoothstep(0.25, 0.7, curved[point] - specks[point]));
    }
    for (const Face& face : m_faces) {
        const float most = std::max(curvedness(face), 1 - glm::smoothstep(0.04F, 0.08F, face.longestSide));
        for (const uint32_t point : {face.points.x, face.points.y, face.points.z}) {
            values[point] = std::min(values[point], most);
        }
    }
    return values;
}

} // namespace burin
