#pragma once

#include "ui/paint/paint_context.h"

namespace burin {

/// What the brushes, the fill and the guides have in common: they know where the pointer rests.
class PaintTool : public Tool {
public:
    PaintTool(PaintContext& context, ToolInfo info);

    void activate() override { m_context.setToolInHand(true); }
    void deactivate() override { m_context.setToolInHand(false); }
    void hover(const PointerInput& input) override;
    void leave() override;
    bool keyPress(const QKeyEvent& event) override;
    QString hint() const override;

    /// Nothing while the pointer is elsewhere or drags.
    std::optional<PointerInput> resting() const;

protected:
    /// Takes the axis from the surface under the pointer for as long as it lasts.
    std::unique_ptr<Drag> beginPickingAxis(const PointerInput& press);

    PaintContext& m_context;

private:
    std::optional<PointerInput> m_pointer;
};

} // namespace burin
