#include "ui/viewport/tool.h"

#include "core/document/document.h"

namespace burin {
namespace {

class CallbackDrag : public Drag {
public:
    CallbackDrag(DragStep move, std::function<void()> finish, std::function<void()> cancel)
        : m_move(std::move(move)), m_finish(std::move(finish)), m_cancel(std::move(cancel)) {}

    void move(const PointerInput& input) override { m_move(input); }
    void finish(const PointerInput& /*input*/) override {
        if (m_finish) {
            m_finish();
        }
    }
    void cancel() override {
        if (m_cancel) {
            m_cancel();
        }
    }

private:
    DragStep m_move;
    std::function<void()> m_finish;
    std::function<void()> m_cancel;
};

} // namespace

std::optional<QPointF> Projection::toPixel(dvec3 point) const {
    const dvec3 projected = camera.project(point, size);
    if (!camera.orthographic && projected.z <= camera.distance * 1e-4) {
        return std::nullopt;
    }
    return QPointF(projected.x, projected.y);
}

Ray Projection::rayThrough(QPointF pixel) const {
    return camera.rayThrough({pixel.x(), pixel.y()}, size);
}

double Projection::metresPerPixel(dvec3 point) const {
    return 2 * camera.halfHeightAt(std::abs(glm::dot(camera.eye() - point, camera.axes()[2]))) / size.y;
}

std::unique_ptr<Drag> makeDrag(DragStep move, std::function<void()> cancel) {
    return std::make_unique<CallbackDrag>(std::move(move), nullptr, std::move(cancel));
}

std::unique_ptr<Drag> makeEditDrag(Document& document, const QString& label, DragStep move) {
    document.beginGesture(label);
    return std::make_unique<CallbackDrag>(
        std::move(move), [&document] { document.endGesture(); }, [&document] { document.cancelGesture(); });
}

} // namespace burin
