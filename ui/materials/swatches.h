#pragma once

#include "core/scene/scene.h"

#include <QImage>

namespace burin {

class Renderer;

/// The material on a lit ball. Lines are as far apart as in a picture that is `pageHeight` high.
QImage drawSwatch(Renderer& renderer, const Material& material, QSize size, int pageHeight, vec4 modelColor = vec4(1));

/// The material's pen and pattern, from bare paper at the left to solid ink at the right.
QImage drawToneStrip(Renderer& renderer, const Material& material, const ParamSet& look, QSize size, int pageHeight);

/// Equal for materials that draw alike.
QString fingerprintOf(const Material& material);

} // namespace burin
