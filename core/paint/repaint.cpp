#include "core/paint/repaint.h"

#include "core/lines/face_directions.h"
#include "core/lines/relay_lines.h"

namespace burin {
namespace {

using Face = Workpiece::Face;

/// In degrees, what counts as gentle in each attempt. The last one bends nothing, and always succeeds.
constexpr std::array gentleTurns{28.0F, 10.0F, 0.0F};

struct Turn {
    vec3 start{0};
    Wish wish;
    float degrees = 0; ///< Between the old lines and the new.
    bool mayBend = false;
    bool isChosen = false;

    /// From 0, where the lines bend into the old ones, to 1.
    float sharpness(float gentle) const {
        return gentle > 0 && mayBend ? glm::smoothstep(gentle, 1.3F * gentle, degrees) : 1;
    }
};

class Repainter {
public:
    Repainter(Workpiece& piece, const Repainting& job) : m_piece(piece), m_job(job), m_turns(piece.vertices.size()) {
        const std::vector<vec3> normals = piece.pointNormals();
        piece.forVertices(&Face::chosen, [&](const Face& face, uint32_t vertex) {
            const Workpiece::Vertex& own = piece.vertices[vertex];
            const vec3 normal = normals[own.point];
            Turn& turn = m_turns[vertex] = {own.now.direction, job.wishAt(face, vertex, normal)};
            if (liesAcross(normal, turn.start) && turn.start != turn.wish.direction) {
                turn.start = normalizeOr(face.lines[0].lineGradient, turn.start);
            }
            const vec3 before = glm::cross(normal, turn.start);
            const vec3 after = glm::cross(normal, turn.wish.direction);
            turn.degrees =
                glm::degrees(std::atan2(glm::length(glm::cross(before, after)), std::abs(glm::dot(before, after))));
            turn.mayBend = job.bends || own.now.paint.guided > 0;
            turn.isChosen = true;
        });
    }

    bool turnsAnything() const {
        return std::ranges::any_of(m_turns, [](const Turn& turn) {
            return turn.isChosen &&
                   glm::distance(alignedWith(turn.start, turn.wish.direction), turn.wish.direction) > 1e-4F;
        });
    }

    void run(const Progress& progress) {
        m_piece.forVertices(&Face::chosen, [&](const Face& face, uint32_t vertex) {
            const Painter painter = m_job.painterOf(face);
            m_piece.vertices[vertex].now.paint.brushed = painter == Painter::Brush ? 1 : 0;
            m_piece.vertices[vertex].now.paint.guided = painter == Painter::Guide ? 1 : 0;
        });
        if (m_piece.source().lines.empty()) {
            setDirections(gentleTurns.front());
        } else {
            taperAcrossOldLines(layLines(progress));
        }
    }

private:
    DirectionField setDirections(float gentle) {
        std::vector<vec4> directions;
        std::vector<vec3> ofPoint(m_piece.pointCount(), vec3(0));
        for (size_t vertex = 0; vertex < m_turns.size(); ++vertex) {
            vec4& direction = m_piece.vertices[vertex].now.direction;
            if (const Turn& turn = m_turns[vertex]; turn.isChosen) {
                const float share = glm::mix(glm::smoothstep(0.0F, 1.0F, turn.wish.fade), 1.0F, turn.sharpness(gentle));
                vec3 turned = turnedTowards(turn.start, turn.wish.direction, share);
                // What is left of an old seam would crack the new lines.
                vec3& twin = ofPoint[m_piece.vertices[vertex].point];
                twin = twin == vec3(0) ? turned : twin;
                const bool heals =
                    turn.wish.fade < 1 && turn.wish.fade > 0.01F && std::abs(glm::dot(twin, turned)) > 0.8F;
                direction = {heals ? alignedWith(twin, turned) : turned, direction.w};
            }
            directions.push_back(direction);
        }
        return DirectionField(directions);
    }

    /// Returns what counted as gentle.
    float layLines(const Progress& progress) {
        const Mesh mesh = m_piece.shape();
        const Adjacency adjacency(mesh);
        Relaying relaying{mesh, adjacency, LineSpace(*m_piece.source().mesh)};
        std::vector<LineTriangle> triangles;
        for (const Face& face : m_piece.faces) {
            relaying.isFree.push_back(face.chosen);
            triangles.push_back(face.lines);
        }
        LineField old = m_piece.source().lines;
        old.triangles = PagedArray<LineTriangle>(triangles);
        float done = 0;
        for (const float gentle : gentleTurns) {
            relaying.joins.clear();
            relaying.firmness.clear();
            for (const Turn& turn : m_turns) {
                relaying.joins.push_back(turn.isChosen && turn.sharpness(gentle) == 0);
                relaying.firmness.push_back(std::max(turn.wish.fade, turn.sharpness(gentle)));
            }
            const Progress attempt = progress.part(done, done + 1.0F / gentleTurns.size());
            done += 1.0F / gentleTurns.size();
            if (const std::optional<LineField> lines = relaidLines(relaying, setDirections(gentle), old, attempt)) {
                for (size_t face = 0; face < m_piece.faces.size(); ++face) {
                    m_piece.faces[face].lines = lines->triangles[face];
                }
                return gentle;
            }
        }
        return 0;
    }

    /// Nearly parallel lines that simply ended would look like a crack, so even a crisp border is soft there.
    float oldShareAt(uint32_t vertex, float gentle) const {
        const Turn& turn = m_turns[vertex];
        const float softness = m_job.soft ? 1 : 1 - glm::smoothstep(12.0F, 18.0F, turn.degrees);
        return softness * turn.sharpness(gentle) * (1 - turn.wish.fade);
    }

    void taperAcrossOldLines(float gentle) {
        for (Face& face : m_piece.faces) {
            vec3 shares(0);
            for (int corner = 0; corner < 3 && face.chosen; ++corner) {
                shares[corner] = oldShareAt(face.vertices[corner], gentle);
            }
            face.marked = shares.x + shares.y + shares.z > 0.01F;
            for (int corner = 0; corner < 3 && face.marked; ++corner) {
                face.lines[corner].overlap = {face.linesBefore[corner].coordinates, shares[corner]};
            }
            face.open = face.marked;
        }
        // Each set is the mesh's own where it is the stronger, so what knows of no overlap sees a border midway.
        m_piece.cutAlong([](const Face& face, int corner) { return face.lines[corner].overlap.z - 0.5F; }, 0,
                         &Face::marked);
        m_piece.separate(&Face::marked);
        const auto shareOn = [](const LineTriangle& lines) {
            return lines[0].overlap.z + lines[1].overlap.z + lines[2].overlap.z;
        };
        for (Face& face : m_piece.faces) {
            if (face.marked) {
                LineTriangle old = face.linesBefore;
                for (int corner = 0; corner < 3; ++corner) {
                    old[corner].overlap = {face.lines[corner].coordinates, 1 - face.lines[corner].overlap.z};
                    Workpiece::Vertex& vertex = m_piece.vertices[face.vertices[corner]];
                    vertex.now = vertex.before;
                }
                face.lines = shareOn(old) >= shareOn(face.linesBefore) ? old : face.linesBefore;
            }
        }
    }

    Workpiece& m_piece;
    const Repainting& m_job;
    std::vector<Turn> m_turns;
};

} // namespace

bool repaint(Workpiece& piece, const Repainting& job, const Progress& progress) {
    piece.separate();
    Repainter repainter(piece, job);
    if (!repainter.turnsAnything()) {
        return false;
    }
    repainter.run(progress);
    return true;
}

vec3 directionAlong(vec3 along, vec3 normal, vec3 central) {
    const float facing = glm::dot(normal, along);
    return normalizeOr(alignedWith(glm::cross(normal, along), central) + central * (facing * facing), central);
}

vec3 turnedTowards(vec3 start, vec3 goal, float share) {
    // At a right angle the stored sign must not decide which way the lines turn.
    const vec3 near = alignedWith(start, goal + vec3(1e-4F, 2e-4F, 3e-4F));
    return share >= 1 || near == goal ? goal : normalizeOr(glm::mix(near, goal, share), goal);
}

vec3 meanDirection(std::span<const vec4> directionsAndWeights) {
    const vec3 heaviest(*std::ranges::max_element(directionsAndWeights, {}, [](vec4 entry) { return entry.w; }));
    vec3 sum(0);
    bool allAgree = true;
    for (const vec4 entry : directionsAndWeights) {
        sum += alignedWith(entry, heaviest) * entry.w;
        allAgree = allAgree && vec3(entry) == heaviest;
    }
    return allAgree ? heaviest : normalizeOr(sum, heaviest);
}

} // namespace burin
