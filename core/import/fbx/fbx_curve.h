#pragma once

#include "core/import/fbx/fbx_document.h"

namespace burin {

/// One number over time: stepped, straight or eased between its keys.
class FbxCurve {
public:
    FbxCurve(const FbxObject& curve, const FbxDocument& document);

    bool empty() const { return m_keys.empty(); }
    double at(double seconds) const;
    bool varies() const;
    /// Whether it goes on moving before its first key or after its last.
    bool goesOn() const { return m_before != 'C' || m_after != 'C'; }
    /// Adds the time of each key, and one just beside each step.
    void addKeyTimes(std::vector<double>& times) const;

private:
    struct Handle {
        double slope = 0;
        double weight = 1.0 / 3; ///< Its length, as a share of the time to the neighbouring key.
    };
    struct Key {
        double time = 0;
        double value = 0;
        uint32_t flags = 0;
        dvec3 data{0};
        Handle in;
        Handle out;
    };

    void settleSlopes(size_t index);
    double within(double seconds) const;

    std::vector<Key> m_keys;
    char m_before = 'C';
    char m_after = 'C';
};

} // namespace burin
