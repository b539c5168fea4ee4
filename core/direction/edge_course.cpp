#include "core/direction/edge_course.h"

#include <complex>

namespace burin {

EdgeCourse courseOfEdges(const std::vector<vec3>& edges, vec3 normal, vec3 guide) {
    using Vote = std::complex<float>;
    const vec3 x = glm::normalize(guide - normal * glm::dot(guide, normal));
    const vec3 y = glm::cross(normal, x);
    // Four times an edge's angle is the same for all edges that are parallel or square to it.
    std::vector<Vote> votes;
    Vote mean;
    float length = 0;
    for (const vec3 edge : edges) {
        votes.push_back(std::polar(glm::length(edge), 4 * std::atan2(glm::dot(edge, y), glm::dot(edge, x))));
        mean += votes.back();
        length += glm::length(edge);
    }
    if (length <= 0) {
        return {x, 0};
    }
    const float agreement = std::abs(mean) / length;
    const Vote rough = agreement > 0.15F ? mean : 1;
    // Only the edges that run with the best one set the angle, or a slanted edge would leave it parallel to none.
    const Vote best = std::ranges::max(votes, {}, [&](Vote vote) { return (vote * std::conj(rough)).real(); });
    Vote fine;
    for (const Vote vote : votes) {
        fine += std::abs(std::arg(vote * std::conj(best))) < 0.2F ? vote : 0;
    }
    const float angle = std::arg(std::abs(fine) > 0.2F * length ? fine : rough) / 4;
    return {x * std::cos(angle) + y * std::sin(angle), agreement};
}

} // namespace burin
