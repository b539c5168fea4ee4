#include "ui/editor/add_commands.h"

#include "core/editing/copying.h"
#include "core/editing/placement.h"
#include "core/editing/prop_edits.h"
#include "core/editing/resting.h"
#include "core/pipeline/open_input.h"
#include "core/props/props.h"
#include "core/samples/diorama/diorama.h"
#include "ui/document/file_commands.h"
#include "ui/document/model_commands.h"
#include "ui/editor/object_commands.h"
#include "ui/studio/studio.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/plain_text.h"

#include <QFileInfo>

namespace burin {
namespace {

using NamedScenes = std::vector<std::pair<QString, Scene>>;

/// Frames everything if the nodes are out of sight, or too small or large to make out.
void bringIntoSight(Studio& studio, const std::vector<Id>& nodes) {
    const Bounds bounds = boundsOfNodes(studio.scene(), studio.pose(), nodes);
    const Projection projection = studio.viewport().projection();
    const std::optional<QPointF> pixel = projection.toPixel(bounds.center());
    const double share = bounds.diagonal() / projection.metresPerPixel(bounds.center()) / projection.size.y;
    if (!pixel || !QRectF(studio.viewport().rect()).contains(*pixel) || share < 0.05 || share > 1.5) {
        studio.actions().find(share < 0.05 ? "view.frame" : "view.frameAll")->trigger();
    }
}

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

void mergeImported(Studio& studio, const NamedScenes& models) {
    const auto merge = [&models](Scene& scene) {
        std::vector<Id> groups;
        groups.reserve(models.size());
        for (const auto& [name, model] : models) {
            groups.push_back(mergeScene(scene, model, name));
        }
        return groups;
    };
    if (editAndSelect(studio, "Import", merge)) {
        bringIntoSight(studio, studio.selection().nodes());
        studio.tools().activate("move");
    }
}

void importIntoScene(Studio& studio) {
    const QStringList paths =
        askOpenPaths(&studio.window(), {"Import into Scene", "models", {modelFilter(true), "All files (*)"}});
    if (paths.isEmpty()) {
        return;
    }
    studio.tasks().run({"Importing", "Could not import"}, [&studio, paths](const Progress& progress) {
        NamedScenes models;
        QString lying;
        Warnings warnings;
        const float share = 1.0F / float(paths.size());
        for (const QString& path : paths) {
            const Progress part = progress.part(share * float(models.size()), share * float(models.size() + 1));
            models.emplace_back(QFileInfo(path).completeBaseName(), openInput(path, {}, part, warnings));
            const QString source = QFileInfo(path).absoluteFilePath();
            lying = probablyLiesOnItsSide(models.back().second, source) ? source : lying;
        }
        return [&studio, models, warnings, lying] {
            mergeImported(studio, models);
            if (!lying.isEmpty()) {
                offerToStandUp(studio, lying);
            }
            studio.warn(warnings);
        };
    });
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
                             [&studio, name] { addInView(studio, name); });
    }
    studio.actions().add({"file.import", "&Import into Scene…", "File", 300, Qt::CTRL | Qt::Key_I, "import",
                          "Adds models or scenes to this one, each as a group."},
                         [&studio] { importIntoScene(studio); });
}

} // namespace burin
