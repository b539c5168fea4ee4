#include "core/lines/face_directions.h"

#include "core/base/parallel_loops.h"

#include <complex>

namespace burin {
namespace {

constexpr float levelCosine = 0.9962F;  // Within 5° of the direction.
constexpr float faintestSlope = 0.01F;  // Above the error of a direction that was stored in 8 bits.
constexpr float creaseCosine = 0.94F;   // A fold of 20°.
constexpr double flatSpread = 0.02;     // Radians. A dome that is cut off at 5° has three times as much.
constexpr double broadFraction = 0.015; // Of the diagonal.

/// Connected triangles whose normals lie along the direction.
struct LevelRegion {
    std::vector<uint32_t> triangles;
    std::vector<vec3> outline;
    double creaseLength = 0;
    double outlineLength = 0;
    bool hasNeighbors = false;
};

LevelRegion growLevelRegion(const Mesh& mesh, const Adjacency& adjacency, const std::vector<uint8_t>& isLevel,
                            uint32_t seed, std::vector<bool>& taken) {
    LevelRegion region{.triangles = {seed}};
    taken[seed] = true;
    for (size_t index = 0; index < region.triangles.size(); ++index) {
        const uint32_t triangle = region.triangles[index];
        const vec3 normal = faceNormal(mesh, triangle);
        for (uint32_t side = triangle * 3; side < triangle * 3 + 3; ++side) {
            const uint32_t other = adjacency.nextSide[side] / 3;
            const bool creased =
                other == triangle || std::abs(glm::dot(normal, faceNormal(mesh, other))) < creaseCosine;
            if (creased || isLevel[other] == 0) {
                region.outline.push_back(mesh.positions[vertexOfCorner(mesh, nextCorner(side))] -
                                         mesh.positions[vertexOfCorner(mesh, side)]);
                const double length = glm::length(dvec3(region.outline.back()));
                region.outlineLength += length;
                region.hasNeighbors = region.hasNeighbors || other != triangle;
                region.creaseLength += creased ? length : 0;
            } else if (!taken[other]) {
                taken[other] = true;
                region.triangles.push_back(other);
            }
        }
    }
    return region;
}

/// Lines run along the outline where that is boxy, and along its longer sides. Otherwise they ring X as nearly as they
/// can.
FaceAxes axesWithin(const LevelRegion& region, vec3 normal) {
    const vec3 preferred = std::abs(normal.x) < 0.8F ? vec3(1, 0, 0) : vec3(0, 1, 0);
    const vec3 first = glm::normalize(preferred - normal * glm::dot(preferred, normal));
    const vec3 second = glm::cross(normal, first);
    std::complex<double> twofold = 0;
    std::complex<double> fourfold = 0;
    for (const vec3 edge : region.outline) {
        const std::complex<double> planar(glm::dot(edge, first), glm::dot(edge, second));
        twofold += std::polar(std::abs(planar), 2 * std::arg(planar));
        fourfold += std::polar(std::abs(planar), 4 * std::arg(planar));
    }
    float angle = std::abs(fourfold) > 0.3 * region.outlineLength ? float(std::arg(fourfold) / 4) : 0;
    if ((twofold * std::polar(1.0, -2.0 * angle)).real() > 0.1 * region.outlineLength) {
        angle += pi / 2;
    }
    const vec3 axis = first * std::cos(angle) + second * std::sin(angle);
    return {axis, glm::cross(normal, axis)};
}

/// Whether the region gets lines without help, which have the merit of meeting those around it: from one direction that
/// is a little off its normal, or from one that turns as a smooth surface curves away.
bool hasOwnLines(const Mesh& mesh, const DirectionField& directions, const LevelRegion& region) {
    const vec3 direction(directions[mesh.triangles[region.triangles.front()].x]);
    bool constant = true;
    bool sloped = true;
    size_t curvedCorners = 0;
    for (const uint32_t triangle : region.triangles) {
        const vec3 normal = faceNormal(mesh, triangle);
        sloped = sloped && glm::length(glm::cross(direction, normal)) > faintestSlope;
        for (int corner = 0; corner < 3; ++corner) {
            const uint32_t vertex = mesh.triangles[triangle][corner];
            constant = constant && glm::length(glm::cross(direction, vec3(directions[vertex]))) < 1e-4F;
            curvedCorners += size_t(!liesAcross(normal, mesh.normals[vertex]));
        }
    }
    return region.hasNeighbors && (constant ? sloped : curvedCorners > region.triangles.size());
}

FaceAxes substituteFor(const Mesh& mesh, const LevelRegion& region, double diagonal) {
    const vec3 reference = faceNormal(mesh, region.triangles.front());
    dvec3 sum(0);
    double area = 0;
    for (const uint32_t triangle : region.triangles) {
        const double share = glm::length(dvec3(areaVector(mesh, triangle))) / 2;
        sum += dvec3(alignedWith(faceNormal(mesh, triangle), reference)) * share;
        area += share;
    }
    if (area <= 1e-6 * diagonal * region.outlineLength) {
        return {};
    }
    const bool flat = 1 - glm::length(sum) / area < flatSpread * flatSpread / 2;
    const bool broad = 2 * area > broadFraction * diagonal * region.outlineLength;
    const double creased = region.creaseLength / std::max(region.outlineLength, 1e-300);
    const bool isFace = creased > 0.95 || (flat && (broad || creased > 0.6));
    return isFace ? axesWithin(region, vec3(glm::normalize(sum))) : FaceAxes();
}

} // namespace

vec3 faceDirection(const Mesh& mesh, const DirectionField& directions, size_t triangle) {
    const uvec3 corners = mesh.triangles[triangle];
    const vec3 first(directions[corners.x]);
    return normalizeOr(first + alignedWith(vec3(directions[corners.y]), first) +
                           alignedWith(vec3(directions[corners.z]), first),
                       {0, 1, 0});
}

vec3 faceNormal(const Mesh& mesh, size_t triangle) {
    return normalizeOr(areaVector(mesh, triangle), mesh.normals[mesh.triangles[triangle].x]);
}

bool liesAcross(vec3 normal, vec3 direction) {
    return std::abs(glm::dot(normal, direction)) > levelCosine;
}

std::vector<FaceAxes> substituteAxes(const Mesh& mesh, const Adjacency& adjacency, const DirectionField& directions) {
    const size_t count = mesh.triangles.size();
    std::vector<uint8_t> isLevel(count);
    parallelEach(count, [&](size_t triangle) {
        isLevel[triangle] = uint8_t(liesAcross(faceNormal(mesh, triangle), faceDirection(mesh, directions, triangle)));
    });
    const double diagonal = boundsOf(mesh.positions).diagonal();
    std::vector<FaceAxes> axes(count);
    std::vector<bool> taken(count);
    for (uint32_t seed = 0; seed < count; ++seed) {
        if (isLevel[seed] != 0 && !taken[seed]) {
            const LevelRegion region = growLevelRegion(mesh, adjacency, isLevel, seed, taken);
            const FaceAxes substitute =
                hasOwnLines(mesh, directions, region) ? FaceAxes() : substituteFor(mesh, region, diagonal);
            for (const uint32_t triangle : region.triangles) {
                axes[triangle] = substitute;
            }
        }
    }
    return axes;
}

} // namespace burin
