#include "ui/paint/lock_marks.h"

#include "core/paint/locks.h"
#include "ui/paint/surface_marks.h"
#include "ui/studio/studio.h"
#include "ui/widgets/theme.h"

namespace burin {
namespace {

struct LockBorders {
    MeshRef mesh;
    PaintField paint;
    std::vector<uint32_t> sides;
};

} // namespace

void installLockMarks(PaintContext& context) {
    const auto known = std::make_shared<std::map<Id, LockBorders>>();
    context.studio().viewport().addOverlay([&context, known](QPainter& painter, const Projection& projection) {
        const Scene& scene = context.studio().scene();
        std::erase_if(*known, [&](const auto& entry) { return !scene.meshes.contains(entry.first); });
        for (const Id object : context.isToolInHand() ? objectsOf(scene) : std::vector<Id>()) {
            const Id mesh = scene.nodes.at(object).mesh;
            const MeshAsset& asset = scene.meshes.at(mesh);
            if (asset.paint.empty() || !isShown(scene, object) || !context.cache().isReady(scene, object, {})) {
                continue;
            }
            LockBorders& borders = (*known)[mesh];
            if (borders.mesh != asset.mesh || borders.paint != asset.paint) {
                borders = {asset.mesh, asset.paint,
                           bordersOfLocks(asset, context.cache().surfaces()->of(asset.mesh)->adjacency)};
            }
            SurfaceMarks marks;
            SurfaceProjector(context, projection, object).traceSides(borders.sides, marks);
            marks.paint(painter, theme::axisX, 2);
        }
    });
}

} // namespace burin
