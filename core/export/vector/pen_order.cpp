#include "core/export/vector/pen_order.h"

#include <span>

namespace burin::vectors {
namespace {

struct Visit {
    size_t stroke = 0;
    bool isBackward = false;
    vec2 from{0};
    vec2 to{0};

    Visit turned() const { return {stroke, !isBackward, to, from}; }
};

/// Both ways through every stroke that is left, by where they start.
class VisitGrid {
public:
    explicit VisitGrid(const std::vector<PenStroke>& strokes) : m_side(int(std::sqrt(double(strokes.size()))) + 1) {
        for (const PenStroke& stroke : strokes) {
            for (const vec2 end : {stroke.front().at, stroke.back().at}) {
                m_cellSize = std::max(m_cellSize, std::max(end.x, end.y) / float(m_side));
            }
        }
        m_cells.resize(size_t(m_side) * m_side);
        for (size_t index = 0; index < strokes.size(); ++index) {
            const Visit visit{index, false, strokes[index].front().at, strokes[index].back().at};
            visitsIn(cellOf(visit.from)).push_back(visit);
            visitsIn(cellOf(visit.to)).push_back(visit.turned());
        }
    }

    Visit takeNearest(vec2 pen) {
        const ivec2 middle = cellOf(pen);
        Visit best;
        float shortest = std::numeric_limits<float>::infinity();
        for (int ring = 0; ring < m_side && float(ring - 1) * m_cellSize < shortest; ++ring) {
            for (int row = std::max(middle.y - ring, 0); row <= std::min(middle.y + ring, m_side - 1); ++row) {
                const int stride = std::abs(row - middle.y) == ring ? 1 : 2 * ring;
                for (int column = middle.x - ring; column <= middle.x + ring; column += stride) {
                    if (column >= 0 && column < m_side) {
                        improve({column, row}, pen, best, shortest);
                    }
                }
            }
        }
        for (const vec2 end : {best.from, best.to}) {
            std::erase_if(visitsIn(cellOf(end)), [&](const Visit& visit) { return visit.stroke == best.stroke; });
        }
        return best;
    }

private:
    ivec2 cellOf(vec2 at) const { return glm::clamp(ivec2(at / m_cellSize), 0, m_side - 1); }
    std::vector<Visit>& visitsIn(ivec2 cell) { return m_cells[size_t(cell.y) * m_side + cell.x]; }

    void improve(ivec2 cell, vec2 pen, Visit& best, float& shortest) {
        for (const Visit& visit : visitsIn(cell)) {
            if (const float way = glm::distance(pen, visit.from); way < shortest) {
                shortest = way;
                best = visit;
            }
        }
    }

    int m_side;
    float m_cellSize = 1;
    std::vector<std::vector<Visit>> m_cells;
};

/// Reverses stretches of the tour wherever that shortens it (2-opt), which mends the leaps back that greed leaves.
void untangle(std::vector<Visit>& tour) {
    constexpr size_t longestStretch = 400;
    for (size_t first = 1; first + 1 < tour.size(); ++first) {
        for (size_t last = first; last + 1 < std::min(tour.size(), first + longestStretch); ++last) {
            const vec2 before = tour[first - 1].to;
            const vec2 after = tour[last + 1].from;
            if (glm::distance(before, tour[last].to) + glm::distance(tour[first].from, after) <
                glm::distance(before, tour[first].from) + glm::distance(tour[last].to, after)) {
                const std::span stretch(&tour[first], last - first + 1);
                std::ranges::reverse(stretch);
                std::ranges::transform(stretch, stretch.begin(), &Visit::turned);
            }
        }
    }
}

} // namespace

void orderStrokes(std::vector<PenStroke>& strokes, vec2 home) {
    VisitGrid grid(strokes);
    std::vector<Visit> tour;
    while (tour.size() < strokes.size()) {
        tour.push_back(grid.takeNearest(tour.empty() ? home : tour.back().to));
    }
    for (int round = 0; round < 3; ++round) {
        untangle(tour);
    }
    std::vector<PenStroke> ordered;
    for (const Visit& visit : tour) {
        ordered.push_back(std::move(strokes[visit.stroke]));
        if (visit.isBackward) {
            std::ranges::reverse(ordered.back());
        }
    }
    strokes = std::move(ordered);
}

double travelBetween(const std::vector<PenStroke>& strokes, vec2 home) {
    double way = 0;
    vec2 pen = home;
    for (const PenStroke& stroke : strokes) {
        way += glm::distance(pen, stroke.front().at);
        pen = stroke.back().at;
    }
    return way;
}

} // namespace burin::vectors
