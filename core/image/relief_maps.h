#pragma once

#include <QImage>

/// Normal maps and bump maps, as QImage::Format_RGBA8888.
namespace burin {

/// Whether the pixels are unit vectors that point out of the surface, and not heights.
bool holdsNormals(const QImage& pixels);

/// Whether a normal map's green points down the picture, as in DirectX. Only one way round are its slopes those of a
/// surface.
bool greenPointsDown(const QImage& normals);

/// The normal map of a repeating relief in which white stands a hundredth of the picture's width above black.
QImage normalsOfHeights(const QImage& heights);

} // namespace burin
