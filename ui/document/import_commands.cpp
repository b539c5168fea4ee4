#include "ui/document/import_commands.h"

#include "core/editing/pieces.h"
#include "core/editing/placement.h"
#include "core/editing/sliding.h"
#include "core/pipeline/open_input.h"
#include "ui/document/file_commands.h"
#include "ui/document/model_commands.h"
#include "ui/editor/object_commands.h"
#include "ui/studio/studio.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/offer_bar.h"

#include <QFileInfo>

namespace burin {
namespace {

const QString fitOffer = "fitOffer";

struct ReadModel {
    QString path;
    Scene scene;
    bool liesOnItsSide = false;
};

void offerToFit(Studio& studio, std::vector<Id> pieces) {
    const auto factorOf = [&studio, all = pieces](Id piece) {
        return factorToFit(studio.scene(), studio.pose(), piece, all);
    };
    double factor = 1;
    std::erase_if(pieces, [&](Id piece) {
        const double own = factorOf(piece);
        const bool fits = std::abs(std::log2(own)) < 0.4;
        factor = fits ? factor : own;
        return fits;
    });
    if (pieces.empty()) {
        withdrawOffer(studio.viewport(), fitOffer);
        return;
    }
    const double height = sizeOfNode(studio.scene(), studio.pose(), pieces[0]).y;
    const QString text = pieces.size() > 1 ? QString("%1 models look too large or too small here.").arg(pieces.size())
                                           : QString("%1 is %2 m tall, which looks %3 here.")
                                                 .arg(studio.scene().nodes.at(pieces[0]).name.left(24),
                                                      QString::number(height, 'g', 3), factor < 1 ? "large" : "small");
    showOffer(studio.viewport(), {fitOffer, text, "Fit to Scene", [&studio, pieces] { fitToScene(studio, pieces); }});
}

void addReadModels(Studio& studio, const std::vector<ReadModel>& models, const std::optional<Ray>& ray) {
    const Camera camera = studio.view().camera();
    const bool isFirst = objectsOf(studio.scene()).empty();
    const std::optional<RayHit> hit = ray ? studio.picker().pick(*ray) : std::nullopt;
    const bool isOnWall = hit && std::abs(hit->faceNormal.y) < 0.5 && models.size() == 1;
    QStringList notes;
    const auto add = [&](Scene& scene) {
        // An untouched scene takes the pen and the light that suit its first model.
        scene.look = isFirst && scene.look == ParamSet() ? models.front().scene.look : scene.look;
        std::vector<Id> pieces;
        for (const ReadModel& model : models) {
            const Id piece = addModel(scene, model.scene, QFileInfo(model.path).completeBaseName());
            if (const double factor = isFirst ? 1 : scaleIntoView(scene, piece, camera); factor != 1) {
                notes << QString("%1 seems to be in another unit, so it is scaled by %2.")
                             .arg(scene.nodes.at(piece).name, QString::number(factor));
            }
            if (isOnWall && looksLikeWallPiece(scene, piece)) {
                setMounting(scene.nodes.at(piece), Mounting::Hanging);
            }
            const Pose pose = poseAt(scene, studio.view().moment());
            const Load load = loadOf(scene, pose, {piece});
            const Ray aim = isFirst ? Ray{{0, 1, 0}, {0, -1, 0}} : ray.value_or(Ray{camera.eye(), -camera.axes()[2]});
            putDown(scene, pose, load,
                    ray && pieces.empty() ? landingInView(load, studio.picker(), camera, aim)
                                          : freeLanding(scene, pose, load, studio.picker(), camera, aim));
            pieces.push_back(piece);
        }
        return pieces;
    };
    if (!editAndSelect(studio, "Import", add)) {
        return;
    }
    const std::vector<Id> pieces = studio.selection().nodes();
    isFirst ? studio.actions().find("view.frameAll")->trigger() : bringIntoSight(studio, pieces);
    studio.tools().activate("move");
    studio.inspector().showPage(InspectorPage::Object);
    offerToFit(studio, isFirst ? std::vector(pieces.begin() + 1, pieces.end()) : pieces);
    if (!notes.isEmpty()) {
        studio.notify(notes.join('\n'));
    }
    for (const ReadModel& model : models) {
        if (model.liesOnItsSide) {
            offerToStandUp(studio, model.path);
        }
    }
}

} // namespace

void importModels(Studio& studio, const QStringList& paths, const std::optional<Ray>& ray) {
    studio.tasks().run({"Importing", "Could not import"}, [&studio, paths, ray](const Progress& progress) {
        std::vector<ReadModel> models;
        Warnings warnings;
        const float share = 1.0F / float(paths.size());
        for (const QString& path : paths) {
            const Progress part = progress.part(share * float(models.size()), share * float(models.size() + 1));
            ReadModel model{QFileInfo(path).absoluteFilePath(), openInput(path, {}, part, warnings)};
            model.liesOnItsSide = probablyLiesOnItsSide(model.scene, model.path);
            models.push_back(std::move(model));
        }
        return [&studio, models, warnings, ray] {
            addReadModels(studio, models, ray);
            studio.warn(warnings);
        };
    });
}

void installImportCommands(Studio& studio) {
    const auto ask = [&studio] {
        const QStringList paths =
            askOpenPaths(&studio.window(), {"Import into Scene", "models", {modelFilter(true), "All files (*)"}});
        if (!paths.isEmpty()) {
            importModels(studio, paths);
        }
    };
    studio.actions().add({"file.import", "&Import into Scene…", "File", 300, Qt::CTRL | Qt::Key_I, "import",
                          "Adds models or scenes to this one, each as a piece."},
                         ask);
    studio.actions().add({"add.model", "&Model…", "Add", 50, {}, "import", "Adds your own models to the scene."}, ask);
    QObject::connect(&studio.document(), &Document::replaced, &studio,
                     [&studio] { withdrawOffer(studio.viewport(), fitOffer); });
    QObject::connect(&studio.document(), &Document::changed, &studio, [&studio](const Scene& before) {
        if (studio.scene().nodes.size() < before.nodes.size()) {
            withdrawOffer(studio.viewport(), fitOffer);
        }
    });
}

} // namespace burin
