#include "core/pipeline/open_input.h"

#include "core/base/text.h"
#include "core/direction/bake_directions.h"
#include "core/files/scene_file.h"
#include "core/import/isolated_import.h"
#include "core/pipeline/model_tones.h"
#include "core/pipeline/outline_hulls.h"
#include "core/pipeline/shot.h"
#include "core/samples/samples.h"
#include "core/strokes/pictures.h"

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

Scene readInput(const QString& input, const Progress& progress, Warnings& warnings) {
    if (input.startsWith(samplePrefix)) {
        return openSample(input, progress);
    }
    if (isSceneFile(input)) {
        return loadScene(input, progress, warnings);
    }
    if (isPictureFile(input)) {
        return pictureScene(loadImage(input));
    }
    Scene scene = importModelIsolated(input, progress, warnings);
    setAsideOutlineHulls(scene, warnings);
    giveModelling(scene);
    adoptModelTones(scene);
    fitPenToDetail(scene);
    return scene;
}

void giveDirections(Scene& scene, const QString& input, const BakeSettings& directions, const Progress& progress,
                    Warnings& warnings) {
    std::vector<Id> meshes;
    for (const auto& [id, asset] : scene.meshes) {
        if (directions.source != DirectionSource::Auto || asset.directions.empty()) {
            meshes.push_back(id);
        }
    }
    try {
        if (!meshes.empty()) {
            bakeDirections(scene, meshes, directions, progress.part(0, 1, "Finding directions"), warnings);
        }
    } catch (const Error& error) {
        throw Error(input, error.message());
    }
}

Scene openInput(const QString& input, const BakeSettings& directions, const Progress& progress, Warnings& warnings) {
    Scene scene = readInput(input, progress.part(0, 0.6F, "Reading"), warnings);
    giveDirections(scene, input, directions, progress.part(0.6F, 1), warnings);
    return scene;
}

bool isSceneFile(const QString& input) {
    return input.endsWith(".burin", Qt::CaseInsensitive);
}

Camera defaultCamera(const Scene& scene, double aspect) {
    return cameraFor(scene, {}, {}, aspect);
}

} // namespace burin
