#include "core/pipeline/open_input.h"

#include "core/base/text.h"
#include "core/direction/bake_directions.h"
#include "core/files/scene_file.h"
#include "core/import/isolated_import.h"
#include "core/pipeline/model_tones.h"
#include "core/pipeline/painted_materials.h"
#include "core/pipeline/reload_source.h"
#include "core/pipeline/shot.h"
#include "core/samples/samples.h"
#include "core/staging/backdrops.h"
#include "core/staging/hidden_things.h"
#include "core/staging/model_views.h"
#include "core/strokes/pictures.h"

#include <QFileInfo>

namespace burin {
namespace {

const QString samplePrefix = "sample:";

Scene openSample(const QString& input, const Progress& progress) {
    const QString name = input.mid(samplePrefix.size());
    QStringList names;
    for (const Sample& sample : samples()) {
        if (sample.name == name) {
            return sample.build(progress);
        }
        names << sample.name;
    }
    throw Error(input, "there is no such sample. " + suggestion(name, names));
}

} // namespace

Scene readModel(const QString& path, const Progress& progress, Warnings& warnings, const SpaceChoice& space) {
    Scene scene = importModelIsolated(path, progress, warnings);
    chooseModelSpace(scene, QFileInfo(path).absoluteFilePath(), space);
    hideCoarseLevels(scene);
    if (hideTransparentParts(scene)) {
        warnings << path + ": parts of it are wholly transparent, so they are hidden.";
    }
    if (hideOutlineShells(scene)) {
        warnings << path + ": it has black shells that serve as outlines in an engine. Burin draws its own, so they "
                           "are hidden.";
    }
    if (subjectOf(scene).empty()) {
        warnings << path + ": all of its objects are hidden. Show them in the studio's outliner.";
    }
    markBackdrops(scene);
    addModelViews(scene);
    return scene;
}

Scene readInput(const QString& input, const Progress& progress, Warnings& warnings, const SpaceChoice& space) {
    if (input.startsWith(samplePrefix) || isSceneFile(input) || isPictureFile(input)) {
        Scene scene = input.startsWith(samplePrefix) ? openSample(input, progress)
                      : isSceneFile(input)           ? loadScene(input, progress, warnings)
                                                     : pictureScene(loadImage(input));
        const QStringList models = sourcePaths(scene);
        for (const QString& model : models.isEmpty() ? QStringList{QString()} : models) {
            chooseModelSpace(scene, model, space);
        }
        return scene;
    }
    Scene scene = readModel(input, progress, warnings, space);
    giveModelling(scene);
    adoptModelTones(scene);
    fitPenToDetail(scene);
    adoptPaintedMaterials(scene, input, warnings);
    return scene;
}

void giveDirections(Scene& scene, const QString& input, const BakeSettings& directions, const Progress& progress,
                    Warnings& warnings, PaintedAreas areas) {
    std::vector<Id> meshes;
    for (const auto& [id, asset] : scene.meshes) {
        if (directions.source != DirectionSource::Auto || asset.directions.empty() || areas == PaintedAreas::Replace) {
            meshes.push_back(id);
        }
    }
    try {
        if (!meshes.empty()) {
            bakeDirections(scene, meshes, directions, progress.part(0, 1, "Finding directions"), warnings, areas);
        }
    } catch (const Error& error) {
        throw Error(input, error.message());
    }
}

Scene openInput(const QString& input, const BakeSettings& directions, const Progress& progress, Warnings& warnings,
                const SpaceChoice& space) {
    Scene scene = readInput(input, progress.part(0, 0.6F, "Reading"), warnings, space);
    giveDirections(scene, input, directions, progress.part(0.6F, 1), warnings);
    return scene;
}

bool isSceneFile(const QString& input) {
    return input.endsWith(".burin", Qt::CaseInsensitive);
}

Camera defaultCamera(const Scene& scene, double aspect) {
    return cameraFor(scene, {}, scene.moment.clip, aspect);
}

} // namespace burin
