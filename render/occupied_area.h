#pragma once

#include "render/frame.h"

#include <QImage>

namespace burin {

/// A part of the frame's picture outside which there is only bare paper.
QRect occupiedArea(const Scene& scene, const Frame& frame);

/// The frame's region as bare paper, in the format that the renderer gives.
QImage barePaper(const Scene& scene, const Frame& frame);

} // namespace burin
