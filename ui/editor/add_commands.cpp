#include "ui/editor/add_commands.h"

#include "core/editing/placement.h"
#include "core/editing/prop_edits.h"
#include "core/editing/sliding.h"
#include "core/props/props.h"
#include "core/samples/diorama/diorama.h"
#include "ui/editor/object_commands.h"
#include "ui/studio/studio.h"
#include "ui/widgets/plain_text.h"

namespace burin {
namespace {

/// The camera, drawn back until the box is in the picture.
Camera backedOff(Projection projection, const Bounds& bounds) {
    constexpr int mostSteps = 30;
    const QRectF picture(0, 0, projection.size.x, projection.size.y);
    for (int corner = 0, steps = 0; corner < 8; ++corner) {
        while (!picture.contains(projection.toPixel(bounds.corner(corner)).value_or(QPointF(-1, -1))) &&
               steps++ < mostSteps) {
            projection.camera.distance *= 1.1;
        }
    }
    return projection.camera;
}

} // namespace

QStringList addableNames() {
    QStringList names = propKinds();
    std::ranges::transform(names, names.begin(), capitalized);
    return names + kitPieces();
}

Id addByName(Scene& scene, const QString& name) {
    return propKinds().contains(name.toLower()) ? addProp(scene, defaultProp(name.toLower()))
                                                : addKitPiece(scene, name);
}

void addInView(Studio& studio, const QString& name, const std::optional<Ray>& ray) {
    Camera camera = studio.view().camera();
    const bool isFirst = studio.scene().nodes.empty() && !ray;
    if (isFirst) {
        camera.target = dvec3(0);
        camera.distance = Camera().distance;
    }
    const auto add = [&](Scene& scene) {
        const Id node = addByName(scene, name);
        // A room is what the rest stands in.
        if (name != u"Room") {
            standInView(scene, node, studio.picker(), camera, ray.value_or(Ray{camera.eye(), -camera.axes()[2]}));
        }
        return std::vector{node};
    };
    if (!editAndSelect(studio, "Add " + name.toLower(), add)) {
        return;
    }
    const Bounds bounds = boundsOfNodes(studio.scene(), studio.pose(), studio.selection().nodes());
    if (isFirst) {
        // Aims at its top, where the next thing will then stand.
        camera.target = {bounds.center().x, bounds.max.y, bounds.center().z};
    }
    studio.view().setCamera(ray ? camera : backedOff({camera, studio.viewport().projection().size}, bounds));
    studio.tools().activate("move");
    studio.inspector().showPage(InspectorPage::Object);
}

void installAddCommands(Studio& studio) {
    for (const QString& name : addableNames()) {
        const bool isProp = propKinds().contains(name.toLower());
        const QString id = (isProp ? "add." : "add.kit.") + name.toLower().replace(' ', '-');
        studio.actions().add({id, name, isProp ? "Add" : "Add/Kit", isProp ? 100 : 200},
                             [&studio, name] { addInView(studio, name, studio.viewport().heldRay()); });
    }
}

} // namespace burin
