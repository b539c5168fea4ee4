#include "core/direction/piece_axes.h"

#include "core/base/parallel.h"
#include "core/direction/moments.h"

#include <array>
#include <complex>
#include <utility>

namespace burin {
namespace {

struct FaceSample {
    vec3 center;
    vec3 normal;
    float area; ///< As a share of all samples.
    float radius;
};

/// Triangles drawn by area, so that the few large faces of a machined part count in full.
std::vector<FaceSample> sampleFaces(const SurfaceGraph& graph, std::span<const uint32_t> triangles, double area) {
    constexpr double enoughSamples = 3000;
    std::vector<FaceSample> samples;
    double pending = 0;
    for (const uint32_t triangle : triangles) {
        const vec3 vector = graph.areaVector(triangle);
        pending += glm::length(vector) / 2 / area;
        if (pending * enoughSamples >= 1) {
            const uvec3 corners = graph.triangles[triangle];
            const vec3 center = (graph.points[corners.x] + graph.points[corners.y] + graph.points[corners.z]) / 3.0F;
            samples.push_back({center, normalizeOr(vector, vec3(0)), float(std::exchange(pending, 0)),
                               std::sqrt(glm::length(vector)) / 2});
        }
    }
    return samples;
}

/// Turns a frame about each of its axes in turn, towards the normals that are square to that axis.
mat3 fitFrame(const std::vector<FaceSample>& faces, mat3 frame) {
    for (int step = 0; step < 12; ++step) {
        vec3& first = frame[(step + 1) % 3];
        vec3& second = frame[(step + 2) % 3];
        std::complex<float> sum = 1e-3F;
        for (const FaceSample& face : faces) {
            const std::complex<float> normal(glm::dot(face.normal, first), glm::dot(face.normal, second));
            // At first every face counts; then only those that the frame nearly fits, so that slopes do not tilt it.
            if (step < 6 || facesAlong(frame, face.normal)) {
                sum += normal * normal * normal * normal * face.area;
            }
        }
        const float angle = std::arg(sum) / 4;
        const vec3 turned = first * std::cos(angle) + second * std::sin(angle);
        second = second * std::cos(angle) - first * std::sin(angle);
        first = turned;
    }
    return frame;
}

float shareFacingAlong(const std::vector<FaceSample>& faces, const mat3& frame) {
    float share = 0;
    for (const FaceSample& face : faces) {
        share += facesAlong(frame, face.normal) ? face.area : 0;
    }
    return share;
}

/// Whether the piece could have been turned on a lathe about the axis. A flat sheet does not count.
bool isTurnedAbout(const std::vector<FaceSample>& faces, vec3 center, vec3 axis) {
    float against = 0;
    float possible = 0;
    float sloped = 0;
    for (const FaceSample& face : faces) {
        const vec3 motion = glm::cross(axis, face.center - center);
        const float slope = 1 - std::pow(glm::dot(face.normal, axis), 2.0F);
        against += std::pow(glm::dot(motion, face.normal), 2.0F) * face.area;
        possible += glm::dot(motion, motion) * slope * face.area;
        sloped += slope * face.area;
    }
    return sloped > 0.05F && against < 0.015F * possible;
}

/// The same for a piece with a handle or a spout: whether half of its sloped area faces one line along the axis.
bool isMostlyTurnedAbout(const std::vector<FaceSample>& faces, vec3 center, vec3 axis) {
    const vec3 x = anyPerpendicular(axis);
    const glm::mat2x3 plane(x, glm::cross(axis, x));
    vec2 hub = center * plane;
    float share = 0;
    for (const float tolerance : {0.5F, 0.25F, 0.12F, 0.06F, 0.06F}) {
        glm::mat2 normalMatrix(1e-4F);
        vec2 pull = hub * 1e-4F;
        float sloped = 0;
        share = 0;
        for (const FaceSample& face : faces) {
            const vec2 normal = face.normal * plane;
            const vec2 sideways(-normal.y, normal.x);
            const vec2 spoke = face.center * plane - hub;
            sloped += glm::dot(normal, normal) * face.area;
            // The middle of a triangle lies a little beside the middle of its facet.
            const float slack = tolerance * glm::length(spoke) + face.radius / 2;
            if (std::abs(glm::dot(spoke, sideways)) < slack * glm::length(normal)) {
                share += glm::dot(normal, normal) * face.area;
                normalMatrix += glm::outerProduct(sideways, sideways) * face.area;
                pull += sideways * glm::dot(sideways, spoke + hub) * face.area;
            }
        }
        hub = glm::inverse(normalMatrix) * pull;
        share /= std::max(sloped, 0.1F);
    }
    return share > 0.5F;
}

/// Whether the slopes of a piece face the four sides of a square, as those of a roof do.
bool isSquareInPlan(const std::vector<FaceSample>& faces, vec3 up) {
    const vec3 x = anyPerpendicular(up);
    const vec3 y = glm::cross(up, x);
    std::complex<float> sum;
    float sloped = 0;
    for (const FaceSample& face : faces) {
        const std::complex<float> normal(glm::dot(face.normal, x), glm::dot(face.normal, y));
        sum += std::polar(std::norm(normal) * face.area, 4 * std::arg(normal));
        sloped += std::norm(normal) * face.area;
    }
    return sloped > 0.15F && std::abs(sum) > 0.75F * sloped;
}

/// What a piece's extent and normals say for or against an axis.
struct PieceForm {
    Moments extent;
    Moments normals;
    vec3 up;

    double lengthSquared(dvec3 axis) const { return glm::dot(axis, extent.covariance() * axis); }
    double shareAcross(dvec3 axis) const { return glm::dot(axis, normals.meanSquare() * axis); }
    /// Level lines are the calmest, so an axis must be nearly twice as long as the upright one to win. The small
    /// preference for X settles squares alike everywhere.
    double merit(vec3 axis) const {
        const double upright = std::pow(glm::dot(axis, up), 2);
        return lengthSquared(axis) * (1 + 2.3 * upright + 0.05 * axis.x * axis.x) *
               (shareAcross(axis) > 0.75 ? 0.01 : 1);
    }
};

/// The axis of a piece that was turned on a lathe, or built like a roof.
std::optional<vec3> regularAxis(const std::vector<FaceSample>& faces, const PieceForm& form) {
    const PrincipalAxes spread = principalAxes(form.extent.covariance());
    for (const vec3 axis : {form.up, vec3(spread.axes[0]), vec3(spread.axes[2])}) {
        if (isTurnedAbout(faces, form.extent.mean(), axis)) {
            return axis;
        }
    }
    const bool isRoof = spread.values[0] < 9 * spread.values[1] && isSquareInPlan(faces, form.up);
    return isRoof || isMostlyTurnedAbout(faces, form.extent.mean(), form.up) ? std::optional(form.up) : std::nullopt;
}

vec3 longAxisOrUp(const PieceForm& form) {
    const PrincipalAxes spread = principalAxes(form.extent.covariance());
    vec3 longest(spread.axes[0]);
    if (spread.values[0] < 1.2 * spread.values[1]) {
        // Two axes tie, so rounding would choose between them.
        const vec3 thinnest(spread.axes[2]);
        const vec3 wanted = std::abs(thinnest.x) < 0.8F ? vec3(1, 0, 0) : vec3(0, 0, 1);
        longest = glm::normalize(wanted - thinnest * glm::dot(wanted, thinnest));
    }
    const bool clearlyLong = spread.values[0] > 3 * spread.values[1];
    return clearlyLong || form.merit(longest) > form.merit(form.up) * 1.1 ? longest : form.up;
}

PieceAxes axesOfPiece(const SurfaceGraph& graph, std::span<const uint32_t> triangles, vec3 up) {
    PieceForm form{.up = up};
    for (const uint32_t triangle : triangles) {
        const uvec3 corners = graph.triangles[triangle];
        const vec3 vector = graph.areaVector(triangle);
        const double area = glm::length(vector) / 2;
        form.extent.addTriangle(graph.points[corners.x], graph.points[corners.y], graph.points[corners.z], area);
        form.normals.add(normalizeOr(vector, vec3(0)), area);
    }
    if (form.extent.empty()) {
        return {.main = up};
    }
    const std::vector<FaceSample> faces = sampleFaces(graph, triangles, form.extent.weight());
    const mat3 upright = fitFrame(faces, mat3(1));
    const mat3 principal = fitFrame(faces, mat3(principalAxes(form.extent.covariance()).axes));
    const float uprightShare = shareFacingAlong(faces, upright);
    const float principalShare = shareFacingAlong(faces, principal);
    const mat3& frame = principalShare > uprightShare + 0.05F ? principal : upright;
    std::array<vec3, 3> ranked{frame[0], frame[1], frame[2]};
    std::ranges::stable_sort(ranked, std::greater(), [&](vec3 axis) { return form.merit(axis); });

    const bool boxy = std::max(uprightShare, principalShare) > 0.5F;
    const std::optional<vec3> regular = boxy ? std::nullopt : regularAxis(faces, form);
    return {boxy ? ranked[0] : regular.value_or(longAxisOrUp(form)), mat3(ranked[0], ranked[1], ranked[2]), boxy,
            regular.has_value()};
}

} // namespace

bool facesAlong(const mat3& frame, vec3 normal) {
    constexpr float fiveDegreesCosine = 0.996F;
    const vec3 local = glm::abs(normal * frame);
    return std::max({local.x, local.y, local.z}) > fiveDegreesCosine;
}

std::vector<PieceAxes> findPieceAxes(const SurfaceGraph& graph, vec3 up) {
    std::vector<uint32_t> pieceOfTriangle(graph.triangles.size());
    for (size_t triangle = 0; triangle < pieceOfTriangle.size(); ++triangle) {
        pieceOfTriangle[triangle] = graph.pieceOfTriangle(triangle);
    }
    const IndexLists triangles(pieceOfTriangle, graph.pieceSizes.size());
    std::vector<PieceAxes> pieces(triangles.size());
    parallelFor(pieces.size(), 64, [&](size_t begin, size_t end) {
        for (size_t piece = begin; piece < end; ++piece) {
            pieces[piece] = axesOfPiece(graph, triangles[piece], up);
        }
    });
    return pieces;
}

} // namespace burin
