#include "core/lines/relay_lines.h"

#include "core/base/parallel.h"
#include "core/lines/flat_faces.h"
#include "core/lines/pieces.h"
#include "core/lines/smooth_gradients.h"
#include "core/lines/solver/solve_patch.h"

#include <atomic>
#include <unordered_map>

namespace burin {
namespace {

constexpr double mostStrayShare = 0.15;
/// The cross coordinate shows less, and a break in it alone is worse than a slant.
constexpr double mostStrayCrossShare = 0.5;

/// A loop has to hold whole periods. Where those are long, as on a prop, its cut may jump by a part of one.
float periodForLoops(float period, const LineSpace& space) {
    while (period > 1.5F * space.period) {
        period /= 2;
    }
    return period;
}

class Relayer {
public:
    Relayer(const Relaying& job, const DirectionField& directions, const LineField& lines, LineSet set,
            const std::vector<FaceWish>& wishes)
        : m_job(job), m_lines(lines), m_set(set), m_wishes(wishes),
          m_surface{job.mesh, job.adjacency, directions, lines.period[int(set)]},
          m_pieces(piecesOf(m_surface, wishes, set, job.isFree)) {}

    bool solve(Solution& solution, const Progress& progress) const {
        const LineSurface alone{m_job.mesh, m_job.adjacency, m_surface.directions,
                                periodForLoops(m_surface.period, m_job.space)};
        for (size_t index = 0; index < m_pieces.triangles.size(); ++index) {
            const std::vector<uint32_t>& piece = m_pieces.triangles[index];
            const std::vector<uint32_t> collar = collarOf(piece);
            if (!collar.empty() && solveJoined(piece, collar, solution, progress)) {
                continue;
            }
            if (!collar.empty() && m_set == LineSet::Lines) {
                return false;
            }
            solvePiece(alone, m_job.space, m_wishes, m_pieces, index, m_set, solution, progress);
        }
        return true;
    }

private:
    bool isJoining(uint32_t side) const {
        return m_job.joins[vertexOfCorner(m_job.mesh, side)] &&
               m_job.joins[vertexOfCorner(m_job.mesh, nextCorner(side))];
    }

    /// The triangles that stay, and into which the lines of the piece have to run.
    std::vector<uint32_t> collarOf(const std::vector<uint32_t>& piece) const {
        std::vector<uint32_t> collar;
        for (const uint32_t triangle : piece) {
            for (uint32_t side = triangle * 3; side < triangle * 3 + 3; ++side) {
                const uint32_t other = m_job.adjacency.nextSide[side];
                if (!m_job.isFree[other / 3] && isJoining(side) &&
                    m_surface.joins(m_set, side, m_wishes[triangle], other, m_wishes[other / 3])) {
                    collar.push_back(other / 3);
                }
            }
        }
        std::ranges::sort(collar);
        collar.erase(std::unique(collar.begin(), collar.end()), collar.end());
        return collar;
    }

    bool solveJoined(const std::vector<uint32_t>& piece, const std::vector<uint32_t>& collar, Solution& solution,
                     const Progress& progress) const {
        std::vector<uint32_t> triangles = piece;
        triangles.insert(triangles.end(), collar.begin(), collar.end());
        std::unordered_map<uint32_t, uint32_t> collarPlaces;
        std::vector<FaceWish> wishes;
        std::vector<double> held;
        for (const uint32_t triangle : triangles) {
            FaceWish& wish = wishes.emplace_back(m_wishes[triangle]);
            if (!m_job.isFree[triangle]) {
                collarPlaces[triangle] = uint32_t(wishes.size() - 1);
                const LineTriangle& old = m_lines.triangles[triangle];
                const vec3 gradient = m_set == LineSet::Lines ? old[0].lineGradient : old[0].crossGradient;
                wish.direction *= glm::dot(wish.gradient(m_set), gradient) < 0 ? -1.0F : 1.0F;
                for (const LineCorner& corner : old) {
                    held.push_back(double(corner.coordinates[int(m_set)]) / m_surface.period);
                }
            }
        }
        Patch patch = m_surface.patchOf(m_set, triangles, wishes, [&](uint32_t triangle) {
            const auto found = collarPlaces.find(triangle);
            return found != collarPlaces.end() ? found->second : m_pieces.places[triangle];
        });
        const size_t freeSides = piece.size() * 3;
        for (uint32_t side = 0; side < patch.links.size(); ++side) {
            const uint32_t other = patch.links[side].side;
            if (other == noIndex || std::max(side, other) < freeSides) {
                continue;
            }
            if (const uint32_t inner = std::min(side, other);
                inner >= freeSides || !isJoining(triangles[inner / 3] * 3 + inner % 3)) {
                patch.links[side] = {};
            }
        }
        for (size_t face = 0; face < piece.size(); ++face) {
            constexpr float leastWeight = 0.04F;
            const uvec3 corners = m_job.mesh.triangles[piece[face]];
            const float firmness =
                (m_job.firmness[corners.x] + m_job.firmness[corners.y] + m_job.firmness[corners.z]) / 3;
            patch.faces[face].weight = std::pow(leastWeight, 1 - firmness * firmness);
        }
        patch.heldValues = std::move(held);
        finishPatch(patch);
        const HeldSolution solved = solveHeldPatch(patch, progress);
        if (solved.strayShare > (m_set == LineSet::Lines ? mostStrayShare : mostStrayCrossShare)) {
            return false;
        }
        for (size_t corner = 0; corner < freeSides; ++corner) {
            solution.coordinates[piece[corner / 3] * 3 + corner % 3][int(m_set)] =
                float(solved.values[corner] * m_surface.period);
        }
        return true;
    }

    const Relaying& m_job;
    const LineField& m_lines;
    LineSet m_set;
    const std::vector<FaceWish>& m_wishes;
    LineSurface m_surface;
    Pieces m_pieces;
};

/// The corners at each point, of the free triangles and of the others apart.
IndexLists fansOnEitherSide(const Relaying& job) {
    const Welding& welding = job.adjacency.welding;
    std::vector<uint32_t> fans;
    fans.reserve(job.isFree.size() * 3);
    for (size_t corner = 0; corner < job.isFree.size() * 3; ++corner) {
        fans.push_back(2 * welding.pointOfVertex[vertexOfCorner(job.mesh, corner)] + (job.isFree[corner / 3] ? 1 : 0));
    }
    return {fans, 2 * size_t(welding.pointCount)};
}

/// Where lines run on, the gradient that stays decides their width on both sides.
void continueGradient(const Relaying& job, const LineField& lines, uint32_t vertex, LineCorner& corner) {
    for (const uint32_t other : job.adjacency.cornersOfPoint[job.adjacency.welding.pointOfVertex[vertex]]) {
        if (!job.isFree[other / 3] &&
            glm::dot(job.mesh.normals[vertex], job.mesh.normals[vertexOfCorner(job.mesh, other)]) > 0.99F) {
            const LineCorner& kept = lines.triangles[other / 3][other % 3];
            corner.lineGradient = alignedWith(kept.lineGradient, corner.lineGradient);
            corner.crossGradient = alignedWith(kept.crossGradient, corner.crossGradient);
            return;
        }
    }
}

} // namespace

std::optional<LineField> relaidLines(const Relaying& job, const DirectionField& directions, const LineField& lines,
                                     const Progress& progress) {
    const LineSurface surface{job.mesh, job.adjacency, directions, lines.period.x};
    std::vector<FaceAxes> substitutes = substituteAxes(job.mesh, job.adjacency, directions);
    const std::vector<FaceWish> wishes = wishesOf(surface, substitutes);
    Solution solution;
    for (size_t corner = 0; corner < job.mesh.triangles.size() * 3; ++corner) {
        solution.coordinates.push_back(lines.triangles[corner / 3][corner % 3].coordinates);
        substitutes[corner / 3] = job.isFree[corner / 3] ? substitutes[corner / 3] : FaceAxes();
    }
    std::atomic<bool> obeys = true;
    parallelFor(lines.hasCross ? 2 : 1, 1, [&](size_t set, size_t) {
        if (obeys &&
            !Relayer(job, directions, lines, LineSet(set), wishes).solve(solution, set == 0 ? progress : Progress())) {
            obeys = false;
        }
    });
    if (!obeys) {
        return std::nullopt;
    }
    joinFlatFaces(job.mesh, job.adjacency, substitutes, lines.period.x, solution.coordinates);
    const LineField fresh = solution.lines(job.mesh, fansOnEitherSide(job), lines.period);
    LineField result = lines;
    for (size_t triangle = 0; triangle < job.isFree.size(); ++triangle) {
        if (job.isFree[triangle]) {
            LineTriangle corners = fresh.triangles[triangle];
            for (int corner = 0; corner < 3; ++corner) {
                if (const uint32_t vertex = job.mesh.triangles[triangle][corner]; job.joins[vertex]) {
                    continueGradient(job, lines, vertex, corners[corner]);
                }
            }
            result.triangles.set(triangle, corners);
        }
    }
    return result;
}

} // namespace burin
