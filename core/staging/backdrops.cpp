#include "core/staging/backdrops.h"

#include "core/mesh/grouping.h"
#include "core/staging/set_aside.h"

#include <span>

namespace burin {
namespace {

/// An object, or one of the unconnected pieces of an object that has its mesh to itself.
struct Piece {
    Id object = noId;
    uint32_t group = 0;
    Bounds bounds;
    size_t triangles = 0;
};

class PieceSurvey {
public:
    explicit PieceSurvey(const Scene& scene) : m_scene(scene), m_pose(poseAt(scene)) {
        std::map<Id, int> users;
        for (const Id object : objectsOf(scene)) {
            ++users[scene.nodes.at(object).mesh];
        }
        for (const Id object : objectsOf(scene)) {
            if (const Node& node = scene.nodes.at(object); isShown(scene, object)) {
                addPieces(object, users[node.mesh] == 1 && node.skin == noId);
            }
        }
        std::ranges::stable_sort(pieces, std::greater<>(), [](const Piece& piece) { return piece.bounds.diagonal(); });
    }

    bool holds(const Piece& piece, uvec3 triangle) const {
        const std::vector<uint32_t>& groups = m_groups.at(piece.object);
        return groups.empty() || groups[triangle.x] == piece.group;
    }

    /// The share of its area whose front faces the point.
    double shareFacing(const Piece& piece, dvec3 point) const {
        const std::vector<dvec3> positions = worldPositions(m_scene, m_pose, piece.object);
        const double handedness = glm::determinant(m_pose.worldFromNode.at(piece.object));
        double facing = 0;
        double total = 0;
        for (const uvec3 corners : meshOf(piece.object).triangles) {
            if (holds(piece, corners)) {
                const dvec3 origin = positions[corners.x];
                const dvec3 area = glm::cross(positions[corners.y] - origin, positions[corners.z] - origin);
                facing += glm::dot(area, point - origin) * handedness > 0 ? glm::length(area) : 0;
                total += glm::length(area);
            }
        }
        return total > 0 ? facing / total : 0;
    }

    const Mesh& meshOf(Id object) const { return *m_scene.meshes.at(m_scene.nodes.at(object).mesh).mesh; }

    std::vector<Piece> pieces; ///< The largest first.

private:
    void addPieces(Id object, bool apart) {
        const Mesh& mesh = meshOf(object);
        Grouping grouping{.count = 1};
        if (apart) {
            GroupJoiner joiner(mesh.positions.size());
            for (const uvec3 corners : mesh.triangles) {
                joiner.join(corners.x, corners.y);
                joiner.join(corners.x, corners.z);
            }
            grouping = joiner.groups();
        }
        const size_t first = pieces.size();
        for (uint32_t group = 0; group < grouping.count; ++group) {
            pieces.push_back({object, group});
        }
        const auto pieceAt = [&](size_t vertex) -> Piece& {
            return pieces[first + (apart ? grouping.groupOf[vertex] : 0)];
        };
        const std::vector<dvec3> positions = worldPositions(m_scene, m_pose, object);
        for (size_t vertex = 0; vertex < positions.size(); ++vertex) {
            pieceAt(vertex).bounds.add(positions[vertex]);
        }
        for (const uvec3 corners : mesh.triangles) {
            ++pieceAt(corners.x).triangles;
        }
        m_groups[object] = std::move(grouping.groupOf);
    }

    const Scene& m_scene;
    Pose m_pose;
    std::map<Id, std::vector<uint32_t>> m_groups;
};

/// `all` is around every piece that would be a backdrop with it, and `rest` is what they would leave.
bool isBackdropOf(const Piece& piece, const Bounds& all, const Piece& rest, const PieceSurvey& survey) {
    const double ratio = all.diagonal() / rest.bounds.diagonal();
    const dvec3 middle = rest.bounds.center();
    const double slack = rest.bounds.diagonal();
    if (glm::distance(middle, glm::clamp(middle, all.min, all.max)) > slack) {
        return false;
    }
    // The top, sides and bottom of a slab may each be a piece.
    const bool isFloor = all.size().y < 0.01 * all.diagonal() || piece.bounds.max.y < rest.bounds.min.y + 0.02 * slack;
    const bool isPlain = piece.triangles <= rest.triangles || piece.bounds.size().y < 1e-4 * all.diagonal();
    if (isFloor && isPlain && piece.bounds.size().y < 0.03 * all.diagonal() && piece.bounds.max.y < rest.bounds.max.y) {
        return ratio > (piece.bounds.size().y < 1e-4 * all.diagonal() && all.size().y < 1e-4 * all.diagonal() ? 4 : 10);
    }
    // A scan may well curve around one of its own stray fragments, and a board face its label.
    const bool isBoard = std::min(all.size().x, all.size().z) < 0.01 * all.diagonal();
    if (piece.triangles > std::max<size_t>(5000, 4 * rest.triangles) || (isBoard && ratio < 12)) {
        return false;
    }
    const double facing = survey.shareFacing(piece, middle);
    const dvec3 size = piece.bounds.size();
    const bool isBall = std::min(size.x, size.z) > 0.55 * piece.bounds.diagonal();
    return facing > 0.9 || (facing < 0.01 && ratio > 25 && isBall);
}

/// How many of the largest pieces are backdrops.
size_t backdropCount(const PieceSurvey& survey) {
    constexpr size_t most = 32;
    constexpr double leastRatio = 3.5;
    const std::vector<Piece>& pieces = survey.pieces;
    Piece rest;
    for (size_t count = pieces.size(); count-- > 1;) {
        rest.bounds.add(pieces[count].bounds);
        rest.triangles += pieces[count].triangles;
        if (count > most || rest.triangles < 12 ||
            pieces[count - 1].bounds.diagonal() < leastRatio * rest.bounds.diagonal()) {
            continue;
        }
        const std::span<const Piece> large(pieces.data(), count);
        Bounds all;
        for (const Piece& piece : large) {
            all.add(piece.bounds);
        }
        if (std::ranges::all_of(large, [&](const Piece& piece) { return isBackdropOf(piece, all, rest, survey); })) {
            return count;
        }
    }
    return 0;
}

} // namespace

void markBackdrops(Scene& scene) {
    const PieceSurvey survey(scene);
    std::map<Id, std::vector<bool>> flags;
    for (const Piece& piece : std::span(survey.pieces).first(backdropCount(survey))) {
        const std::vector<uvec3>& triangles = survey.meshOf(piece.object).triangles;
        std::vector<bool>& flagged = flags[piece.object];
        flagged.resize(triangles.size());
        for (size_t triangle = 0; triangle < triangles.size(); ++triangle) {
            flagged[triangle] = flagged[triangle] || survey.holds(piece, triangles[triangle]);
        }
    }
    for (const auto& [object, triangles] : flags) {
        const bool isWhole = !std::ranges::contains(triangles, false);
        for (const Id backdrop :
             isWhole ? std::vector{object} : setAside(scene, scene.nodes.at(object).mesh, triangles, "Backdrop")) {
            scene.nodes.at(backdrop).params.set("object.backdrop", true).set("object.castShadow", false);
        }
    }
}

std::vector<Id> subjectOf(const Scene& scene) {
    std::vector<Id> shown = objectsOf(scene);
    std::erase_if(shown, [&](Id object) { return !isShown(scene, object); });
    std::vector<Id> subject = shown;
    std::erase_if(subject, [&](Id object) { return scene.nodes.at(object).params.toggle("object.backdrop"); });
    return subject.empty() ? shown : subject;
}

} // namespace burin
