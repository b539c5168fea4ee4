#pragma once

#include "render/frame.h"

namespace burin {

/// Chooses how much of a frame to give up during a drag, from how long the last frames took.
class FramePacer {
public:
    /// The frame itself where frames are fast; else a draft, and a smaller one the slower they are.
    Frame inMotion(Frame frame) const;
    void record(const Frame& drawn, double seconds);

private:
    double m_finalSecondsPerPixel = 0;
    double m_draftSecondsPerPixel = 0;
};

} // namespace burin
