#include "core/export/vector/curves.h"

namespace burin::vectors {
namespace {

/// A cubic through middles (XY) and half widths (ZW) at once.
struct Piece {
    std::array<vec4, 4> points;
    bool isStraight = false;
};

vec4 bernstein(float t) {
    const float u = 1 - t;
    return {u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t};
}

class Fitter {
public:
    Fitter(std::span<const Station> stations, float tolerance) : m_tolerance(tolerance) {
        for (const Station& station : stations) {
            const float step = m_points.empty() ? 0 : glm::distance(station.at, vec2(m_points.back()));
            m_lengths.push_back(m_points.empty() ? 0 : m_lengths.back() + std::max(step, 0.05F));
            m_points.emplace_back(station.at, station.across);
        }
    }

    /// Each piece reaches as far as it can.
    std::vector<Piece> pieces() const {
        std::vector<Piece> pieces;
        for (size_t first = 0; first + 1 < m_points.size();) {
            size_t reached = first + 1;
            size_t tooFar = m_points.size();
            Piece best = straight(first, reached);
            for (size_t stride = 16; reached + 1 < tooFar; stride *= 2) {
                const size_t last =
                    tooFar == m_points.size() ? std::min(reached + stride, tooFar - 1) : (reached + tooFar) / 2;
                if (const std::optional<Piece> piece = fit(first, last)) {
                    best = *piece;
                    reached = last;
                } else {
                    tooFar = last;
                }
            }
            pieces.push_back(best);
            first = reached;
        }
        return pieces;
    }

private:
    vec4 weightsAt(size_t index, size_t first, size_t last) const {
        return bernstein((m_lengths[index] - m_lengths[first]) / (m_lengths[last] - m_lengths[first]));
    }

    Piece straight(size_t first, size_t last) const {
        const vec4 third = (m_points[last] - m_points[first]) / 3.0F;
        return {{m_points[first], m_points[first] + third, m_points[last] - third, m_points[last]}, true};
    }

    /// Moves the handles of the straight piece by least squares.
    Piece bent(size_t first, size_t last) const {
        Piece piece = straight(first, last);
        // A little stiffness decides where the points are too few to.
        glm::mat2 products(1e-3F);
        std::array<vec4, 2> pulls{vec4(0), vec4(0)};
        for (size_t index = first + 1; index < last; ++index) {
            const vec4 weights = weightsAt(index, first, last);
            const vec4 miss = missOf(piece, weights, index);
            products += glm::outerProduct(vec2(weights.y, weights.z), vec2(weights.y, weights.z));
            pulls[0] += weights.y * miss;
            pulls[1] += weights.z * miss;
        }
        const glm::mat2 inverse = glm::inverse(products);
        piece.points[1] += inverse[0][0] * pulls[0] + inverse[1][0] * pulls[1];
        piece.points[2] += inverse[0][1] * pulls[0] + inverse[1][1] * pulls[1];
        piece.isStraight = false;
        return piece;
    }

    vec4 missOf(const Piece& piece, vec4 weights, size_t index) const {
        const auto& [a, b, c, d] = piece.points;
        return m_points[index] - a - weights.y * (b - a) - weights.z * (c - a) - weights.w * (d - a);
    }

    bool holds(const Piece& piece, size_t first, size_t last, float tolerance) const {
        for (size_t index = first + 1; index < last; ++index) {
            const vec4 miss = missOf(piece, weightsAt(index, first, last), index);
            const float halfWidth = glm::length(vec2(m_points[index].z, m_points[index].w));
            if (glm::length(vec2(miss)) > tolerance ||
                glm::length(vec2(miss.z, miss.w)) > tolerance * std::min(0.25F + 0.4F * halfWidth, 1.0F)) {
                return false;
            }
        }
        return true;
    }

    std::optional<Piece> fit(size_t first, size_t last) const {
        // A chord errs all to one side and leaves corners, so it has to be the better fit by far.
        if (const Piece piece = straight(first, last); holds(piece, first, last, 0.4F * m_tolerance)) {
            return piece;
        }
        const Piece piece = bent(first, last);
        return holds(piece, first, last, m_tolerance) ? std::optional(piece) : std::nullopt;
    }

    float m_tolerance;
    std::vector<vec4> m_points;
    std::vector<float> m_lengths;
};

vec2 onSide(vec4 point, float side) {
    return vec2(point) + side * vec2(point.z, point.w);
}

Curve curveOf(const Piece& piece, float side) {
    return {{onSide(piece.points[1], side), onSide(piece.points[2], side), onSide(piece.points[3], side)},
            piece.isStraight};
}

/// From `at + across` round the front to `at - across`.
void addRoundCap(Path& path, vec2 at, vec2 across) {
    const vec2 bulge = quarterTurn(across) * 4.0F / 3.0F;
    path.curves.push_back({{at + across + bulge, at - across + bulge, at - across}});
}

} // namespace

Path centreLineOf(std::span<const Station> stations, float tolerance) {
    Path path{stations.front().at};
    for (const Piece& piece : Fitter(stations, tolerance).pieces()) {
        path.curves.push_back(curveOf(piece, 0));
    }
    return path;
}

Path shapeOf(const Ribbon& ribbon, float tolerance, Caps caps) {
    const Station& first = ribbon.stations.front();
    const Station& last = ribbon.stations.back();
    std::vector<Piece> pieces = Fitter(ribbon.stations, tolerance).pieces();
    Path path{first.at + first.across};
    for (const Piece& piece : pieces) {
        path.curves.push_back(curveOf(piece, 1));
    }
    if (caps == Caps::Round) {
        addRoundCap(path, last.at, last.across);
    } else {
        path.lineTo(last.at - last.across);
    }
    std::ranges::reverse(pieces);
    for (Piece& piece : pieces) {
        std::ranges::reverse(piece.points);
        path.curves.push_back(curveOf(piece, -1));
    }
    if (caps == Caps::Round) {
        addRoundCap(path, first.at, -first.across);
    }
    return path;
}

} // namespace burin::vectors
