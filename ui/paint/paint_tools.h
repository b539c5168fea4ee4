#pragma once

#include "core/paint/brush.h"
#include "ui/viewport/tool.h"

namespace burin {

class PaintContext;

std::unique_ptr<Tool> makeBrushTool(PaintContext& context, BrushKind kind);
std::unique_ptr<Tool> makeFillTool(PaintContext& context);
std::unique_ptr<Tool> makeGuideTool(PaintContext& context);
std::unique_ptr<Tool> makePenTool(PaintContext& context);
std::unique_ptr<Tool> makeLineWeightTool(PaintContext& context);

} // namespace burin
