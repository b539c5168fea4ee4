#pragma once

#include "core/base/math.h"

namespace burin {

/// The eigenvalues of a symmetric matrix, largest first, and their unit eigenvectors as columns.
struct PrincipalAxes {
    dvec3 values{0};
    dmat3 axes{1};
};

PrincipalAxes principalAxes(const dmat3& symmetric);

/// The weighted mean and spread of a cloud of points.
class Moments {
public:
    void add(dvec3 point, double weight) {
        m_weight += weight;
        m_sum += point * weight;
        m_squares += glm::outerProduct(point, point * weight);
    }
    /// Adds every point of a triangle, so that the result does not depend on how a surface is divided.
    void addTriangle(dvec3 a, dvec3 b, dvec3 c, double area) {
        add((a + b) / 2.0, area / 3);
        add((b + c) / 2.0, area / 3);
        add((c + a) / 2.0, area / 3);
    }

    bool empty() const { return m_weight <= 0; }
    double weight() const { return m_weight; }
    dvec3 mean() const { return empty() ? dvec3(0) : m_sum / m_weight; }
    /// The mean of p·pᵀ.
    dmat3 meanSquare() const { return empty() ? dmat3(0) : m_squares / m_weight; }
    dmat3 covariance() const { return meanSquare() - glm::outerProduct(mean(), mean()); }

private:
    double m_weight = 0;
    dvec3 m_sum{0};
    dmat3 m_squares{0};
};

} // namespace burin
