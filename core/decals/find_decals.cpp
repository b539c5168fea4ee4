#include "core/decals/find_decals.h"

#include <tuple>
#include <utility>

namespace burin::decals {
namespace {

struct PlacedFace {
    uint32_t body = 0;
    uint32_t face = 0;
    dvec3 normal{0};
    dvec3 point{0};
    double area = 0;
    Bounds box; ///< Grown by the tolerance.
    double tolerance = 0;
};

bool touch(const Bounds& first, const Bounds& second) {
    return glm::all(glm::lessThanEqual(first.min, second.max)) && glm::all(glm::lessThanEqual(second.min, first.max));
}

/// Boxes that hold all that has moved. Of very many, one stands for all.
std::vector<Bounds> movedBoxesOf(std::span<const Body> bodies) {
    constexpr size_t mostBoxes = 32;
    std::vector<Bounds> boxes;
    Bounds all;
    for (const Body& body : bodies) {
        if (body.hasMoved) {
            const double slack = 2e-4 * body.box.diagonal() + body.rounding;
            all.add(boxes.emplace_back(Bounds{body.box.min - slack, body.box.max + slack}));
        }
    }
    return boxes.size() > mostBoxes ? std::vector{all} : boxes;
}

/// Those near anything that has moved. Of a vast scene, only the largest faces of each body.
std::vector<PlacedFace> placedFacesOf(std::span<const Body> bodies) {
    constexpr size_t mostFaces = 150'000;
    const auto totalWith = [&](size_t each) {
        size_t total = 0;
        for (const Body& body : bodies) {
            total += std::min(body.faces.size(), each);
        }
        return total;
    };
    size_t each = mostFaces;
    while (each > 8 && totalWith(each) > mostFaces) {
        each = each * 3 / 4;
    }
    const std::vector<Bounds> moved = movedBoxesOf(bodies);
    const auto isNearMoved = [&](const Bounds& box) {
        return std::ranges::any_of(moved, [&](const Bounds& other) { return touch(box, other); });
    };
    std::vector<PlacedFace> placed;
    for (uint32_t index = 0; index < bodies.size(); ++index) {
        const Body& body = bodies[index];
        if (!isNearMoved(body.box)) {
            continue;
        }
        const dmat3 linear(body.worldFromLocal);
        const dmat3 normalMatrix = glm::transpose(glm::inverse(linear)) * std::abs(glm::determinant(linear));
        const dmat3 reachMatrix(glm::abs(linear[0]), glm::abs(linear[1]), glm::abs(linear[2]));
        for (uint32_t number = 0; number < std::min(body.faces.size(), each); ++number) {
            const Face& face = body.faces[number];
            const dvec3 across = normalMatrix * dvec3(face.normal) * double(face.area);
            const double area = glm::length(across);
            if (std::isnormal(area)) {
                const dvec3 middle = transformPoint(body.worldFromLocal, face.box.center());
                const double tolerance = 1e-4 * std::sqrt(area) + body.rounding;
                const dvec3 reach = reachMatrix * face.box.size() / 2.0 + tolerance;
                placed.push_back({index, number, across / area, transformPoint(body.worldFromLocal, face.point), area,
                                  Bounds{middle - reach, middle + reach}, tolerance});
            }
        }
    }
    return placed;
}

/// A face in the order of a sweep through those that are about parallel to it.
struct SweptFace {
    int heading = 0;
    double from = 0;
    double to = 0;
    uint32_t face = 0;
};

std::vector<SweptFace> sweepOf(const std::vector<PlacedFace>& faces) {
    constexpr double cells = 30;
    const dvec3 askew(0.7313, 0.5519, 0.4007);
    std::vector<SweptFace> sweep;
    for (uint32_t index = 0; index < faces.size(); ++index) {
        const PlacedFace& face = faces[index];
        // Both sides of a plane count alike. A face that lies on the border of a cell is entered on both sides of it.
        const dvec2 place = glm::abs(dvec2(face.normal.x, face.normal.y)) * cells + 0.37;
        const ivec2 low(place - 0.02);
        const ivec2 high(place + 0.02);
        for (int x = low.x; x <= high.x; ++x) {
            for (int y = low.y; y <= high.y; ++y) {
                sweep.push_back({x * 64 + y, glm::dot(face.box.min, askew), glm::dot(face.box.max, askew), index});
            }
        }
    }
    std::ranges::sort(sweep, {}, [](const SweptFace& each) { return std::tuple(each.heading, each.from, each.face); });
    return sweep;
}

class DecalFinder {
public:
    explicit DecalFinder(std::span<const Body> bodies) : m_bodies(bodies), m_faces(placedFacesOf(bodies)) {}

    std::vector<Overlap> find() {
        const std::vector<SweptFace> sweep = sweepOf(m_faces);
        std::vector<Overlap> overlaps;
        for (auto first = sweep.begin(); first != sweep.end(); ++first) {
            for (auto second = first + 1; second != sweep.end() && second->heading == first->heading &&
                                          second->from <= first->to && --m_budget > 0;
                 ++second) {
                const bool isFirstOnTop = goesOnTop(m_faces[first->face], m_faces[second->face]);
                const PlacedFace& upper = m_faces[(isFirstOnTop ? first : second)->face];
                const PlacedFace& lower = m_faces[(isFirstOnTop ? second : first)->face];
                if ((m_bodies[upper.body].hasMoved || m_bodies[lower.body].hasMoved) && sharePlane(upper, lower) &&
                    overlap(upper, lower)) {
                    overlaps.push_back({nameOf(upper), nameOf(lower)});
                }
            }
        }
        return overlaps;
    }

private:
    FaceName nameOf(const PlacedFace& placed) const { return {m_bodies[placed.body].object, placed.face}; }

    /// The smaller one or, of two that are alike, the later.
    bool goesOnTop(const PlacedFace& face, const PlacedFace& other) const {
        return std::abs(face.area - other.area) < 1e-3 * other.area ? nameOf(face) > nameOf(other)
                                                                    : face.area < other.area;
    }

    const Face& faceOf(const PlacedFace& placed) const { return m_bodies[placed.body].faces[placed.face]; }

    bool sharePlane(const PlacedFace& upper, const PlacedFace& lower) const {
        const double tolerance = upper.tolerance + m_bodies[lower.body].rounding;
        const double agreement = glm::dot(upper.normal, lower.normal);
        return std::abs(agreement) > 1 - 2e-7 &&
               std::abs(glm::dot(upper.point - lower.point, lower.normal)) <= tolerance &&
               touch(upper.box, lower.box) && (agreement > 0 || faceOf(upper).isSheet);
    }

    /// Points spread over the face and just inside its corners, in the space of another body.
    std::vector<dvec3> probesOf(const PlacedFace& placed, const Body& other) const {
        constexpr size_t mostTriangles = 12;
        const Body& body = m_bodies[placed.body];
        const std::vector<uint32_t>& triangles = faceOf(placed).triangles;
        const dmat4 otherFromLocal = glm::inverse(other.worldFromLocal) * body.worldFromLocal;
        std::vector<dvec3> probes;
        for (size_t index = 0; index < triangles.size(); index += triangles.size() / mostTriangles + 1) {
            const dmat3 corners = cornersOf(body, triangles[index]);
            for (const dvec3 weights :
                 {dvec3(0.31, 0.33, 0.36), dvec3(0.95, 0.02, 0.03), dvec3(0.03, 0.95, 0.02), dvec3(0.02, 0.03, 0.95)}) {
                probes.push_back(transformPoint(otherFromLocal, corners * weights));
            }
        }
        return probes;
    }

    static dmat3 cornersOf(const Body& body, uint32_t triangle) {
        const uvec3 corners = body.triangles[triangle];
        return {body.positions[corners.x], body.positions[corners.y], body.positions[corners.z]};
    }

    /// Whether `lower` has surface under `upper`, and not a hole that it fills or a border that it touches.
    bool overlap(const PlacedFace& upper, const PlacedFace& lower) {
        const Body& body = m_bodies[lower.body];
        const Face& face = faceOf(lower);
        const std::vector<dvec3> probes = probesOf(upper, body);
        m_budget -= int64_t(probes.size() + face.triangles.size());
        const Bounds near = upper.box.transformed(glm::inverse(body.worldFromLocal));
        return std::ranges::any_of(face.triangles, [&](uint32_t triangle) {
            const dmat3 corners = cornersOf(body, triangle);
            const dvec3 slack(1e-4 * near.diagonal());
            if (glm::any(glm::greaterThan(glm::min(corners[0], glm::min(corners[1], corners[2])), near.max + slack)) ||
                glm::any(glm::lessThan(glm::max(corners[0], glm::max(corners[1], corners[2])), near.min - slack))) {
                return false;
            }
            return std::ranges::any_of(probes, [&](dvec3 probe) {
                const auto isLeftOf = [&](int from, int to) {
                    return glm::dot(glm::cross(corners[to] - corners[from], probe - corners[from]),
                                    dvec3(face.normal)) >= 0;
                };
                return isLeftOf(0, 1) && isLeftOf(1, 2) && isLeftOf(2, 0);
            });
        });
    }

    std::span<const Body> m_bodies;
    std::vector<PlacedFace> m_faces;
    int64_t m_budget = 30'000'000; ///< Of comparisons, so that no heap of faces can stall a frame.
};

} // namespace

std::vector<Overlap> findOverlaps(std::span<const Body> bodies) {
    return DecalFinder(bodies).find();
}

std::map<FaceName, int> layersOf(const std::vector<Overlap>& overlaps) {
    constexpr int mostLayers = 6;
    std::map<FaceName, int> layers;
    bool hasRisen = true;
    while (std::exchange(hasRisen, false)) {
        for (const auto& [upper, lower] : overlaps) {
            const auto under = layers.find(lower);
            const int least = std::min(under != layers.end() ? under->second + 1 : 1, mostLayers);
            if (int& layer = layers[upper]; layer < least) {
                layer = least;
                hasRisen = true;
            }
        }
    }
    return layers;
}

} // namespace burin::decals
