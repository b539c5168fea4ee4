#include "app/bench/benchmarks.h"

#include "app/bench/whole_runs.h"
#include "app/bench/window_holds.h"
#include "core/base/file_io.h"
#include "core/direction/bake_directions.h"
#include "core/files/scene_file.h"
#include "core/form/relief.h"
#include "core/paint/dab_timer.h"
#include "core/params/param_table.h"
#include "core/pipeline/missing_lines.h"
#include "core/pipeline/model_tones.h"
#include "core/pipeline/open_input.h"
#include "core/pipeline/prepare_drawing.h"
#include "core/pipeline/settings.h"
#include "core/strokes/stroke_benchmark.h"
#include "render/context/offscreen_context.h"
#include "render/output/render_job.h"

#include <QTemporaryDir>

namespace burin::bench {
namespace {

constexpr size_t smallTriangles = 100'000;
constexpr size_t largeTriangles = 1'000'000;

Scene knotScene(size_t triangles) {
    Scene scene;
    const Id mesh = scene.add(MeshAsset{.mesh = std::make_shared<const Mesh>(knotMesh(triangles)), .surfaces = {{}}});
    scene.add(Node{.mesh = mesh, .materials = {"Plain"}});
    scene.materials["Plain"] = {};
    return scene;
}

void bakeAndSolve(Scene& scene, const Progress& progress) {
    Warnings unread;
    bakeDirections(scene, {}, {.source = DirectionSource::Shape}, progress, unread);
    solveMissingLines(scene, LineDemand::ForMaterials, progress);
}

Scene openSolved(const QString& input, const Progress& progress) {
    Warnings unread;
    Scene scene = openInput(input, {}, progress, unread);
    prepareDrawing(scene, progress);
    return scene;
}

QString modelOrKnot(const QString& model, const QTemporaryDir& folder, size_t triangles = smallTriangles) {
    if (!model.isEmpty()) {
        return model;
    }
    const Mesh mesh = knotMesh(triangles);
    QString text;
    for (const vec3& position : mesh.positions) {
        text += QString("v %1 %2 %3\n").arg(position.x).arg(position.y).arg(position.z);
    }
    for (const uvec3& corners : mesh.triangles) {
        text += QString("f %1 %2 %3\n").arg(corners.x + 1).arg(corners.y + 1).arg(corners.z + 1);
    }
    writeFile(folder.filePath("knot.obj"), text.toLatin1());
    return folder.filePath("knot.obj");
}

std::vector<Row> solveAndDab(const QString& /*model*/, const Progress& progress) {
    constexpr size_t dabVertices = 400;
    const double memoryBefore = peakMemory();
    Scene small = knotScene(smallTriangles);
    Scene large = knotScene(largeTriangles);
    const auto [slow, fast] =
        timeBoth(3, [&] { bakeAndSolve(large, progress); }, [&] { bakeAndSolve(small, progress); });
    const double bytesPerTriangle = (peakMemory() - memoryBefore) / double(triangleCount(large));
    const auto dab = [](const Scene& scene) { return timeDab(scene.meshes.begin()->second, dabVertices).seconds; };
    return {{"solve", "Shape direction and line solve: 1M against 100k triangles", slow, fast, "s", 13},
            {"memory", "Its peak memory for each triangle, against 1 KB", bytesPerTriangle, 1000, "B", 1},
            {"dab", "A brush dab on 400 vertices: 1M against 100k triangles", dab(large), dab(small), "s", 1.2}};
}

struct Drawing {
    Scene scene;
    Frame frame;
};

std::vector<double> timeFrames(std::vector<Drawing> drawings) {
    const OffscreenContext context;
    // One each, so that none has to upload another's meshes again.
    std::vector<Renderer> renderers(drawings.size());
    std::vector<std::function<void()>> works;
    works.reserve(drawings.size());
    for (size_t index = 0; index < drawings.size(); ++index) {
        works.emplace_back([&drawing = drawings[index], &renderer = renderers[index]] {
            // The camera moves, or the renderer would keep more than the shadows from one frame to the next.
            drawing.frame.camera.yaw += 0.01;
            renderer.render(drawing.scene, drawing.frame);
        });
    }
    return timeTypically(24, works);
}

std::vector<Row> dioramaFrame(const QString& /*model*/, const Progress& progress) {
    const Scene scene = openSolved("sample:diorama", progress);
    const Camera camera = scene.views.front().camera;
    const std::vector<double> times = timeFrames({{scene, {.camera = camera, .pass = Pass::Shaded}},
                                                  {scene, {.camera = camera}},
                                                  {scene, {.camera = camera, .quality = Quality::Draft}}});
    return {{"frame", "The diorama at 1920x1080: full frame against plain shading", times[1], times[0], "s", 4.5},
            {"draft", "The same as drawn in a drag, with edges not supersampled", times[2], times[0], "s", 2.5}};
}

std::vector<Row> strokeFrame(const QString& model, const Progress& progress) {
    const QTemporaryDir folder;
    const Scene scene = openSolved(modelOrKnot(model, folder), progress);
    const QSize size = strokeBenchmarkSize;
    const Frame frame{.camera = defaultCamera(scene, double(size.width()) / size.height()), .size = size};
    const std::vector<double> times = timeFrames({{withBenchmarkStrokes(scene), frame}, {scene, frame}});
    return {{"strokes", "50,000 strokes at 1200x1000 against a contour frame", times[0], times[1], "s", 2}};
}

std::vector<Row> modelling(const QString& model, const Progress& progress) {
    const QTemporaryDir folder;
    const QString input = modelOrKnot(model, folder);
    const auto modelledBy = [](Scene scene, double modelling) {
        applySetting(scene, {&paramRow("material.modelling"), modelling});
        return scene;
    };
    const auto render = [&](double modelling) {
        Warnings unread;
        const Scene scene = modelledBy(readInput(input, progress, unread), modelling);
        RenderJob job{folder.filePath("model.png"), {.camera = defaultCamera(scene, 16.0 / 9)}};
        job.beforeSolving = [&](Scene& read, const Progress& part) { giveDirections(read, input, {}, part, unread); };
        runRenderJob(scene, job, progress, unread);
    };
    const auto [whole, flatWhole] = timeBoth(4, [&] { render(1); }, [&] { render(0); });

    const Scene scene = openSolved(input, progress);
    const Frame frame{.camera = defaultCamera(scene, 16.0 / 9)};
    const std::vector<double> frames = timeFrames({{scene, frame}, {modelledBy(scene, 0), frame}});

    const auto small = std::make_shared<const Mesh>(knotMesh(smallTriangles));
    const auto large = std::make_shared<const Mesh>(knotMesh(largeTriangles));
    const auto [slow, fast] =
        timeBoth(3, [&] { measureRelief(large, progress); }, [&] { measureRelief(small, progress); });
    return {{"modelled", "A whole render of 100k triangles: modelled against flat", whole, flatWhole, "s", 1.5},
            {"modelled-frame", "A frame of them: modelled against flat", frames[0], frames[1], "s", 1.3},
            {"relief", "Measuring the relief: 1M against 100k triangles", slow, fast, "s", 13}};
}

std::vector<Row> outlineFrame(const QString& model, const Progress& progress) {
    const QTemporaryDir folder;
    Scene inked = openSolved(modelOrKnot(model, folder), progress);
    for (auto& [name, material] : inked.materials) {
        material = Material().set("material.shading", 0.0);
    }
    inked.look = {};
    const Scene basic = inked;
    Scene bare = inked;
    bare.look.set("outline.width", 0.0);
    giveInkersOutlines(inked.look);
    prepareDrawing(inked, progress);
    const Frame frame{.camera = defaultCamera(inked, 16.0 / 9)};
    // A draft without outlines is all of the other two frames but their outlines.
    const std::vector<double> times =
        timeFrames({{bare, {.camera = frame.camera, .quality = Quality::Draft}}, {inked, frame}, {basic, frame}});
    return {{"outlines", "The outlines of a frame: a model's kinds of line against silhouettes and creases",
             times[1] - times[0], times[2] - times[0], "s", 1.3}};
}

std::vector<Row> reopening(const QString& model, const Progress& progress) {
    const QTemporaryDir folder;
    const QString input = modelOrKnot(model, folder);
    const QString saved = folder.filePath("saved.burin");
    saveScene(openSolved(input, progress), saved, progress);
    const auto [fresh, again] = timeBoth(3, [&] { openSolved(input, progress); }, [&] { openSolved(saved, progress); });
    return {{"reopen", "Importing and solving against reopening the saved scene", fresh, again, "s", 3, true}};
}

std::vector<Row> dioramaVector(const QString& model, const Progress& progress) {
    const QTemporaryDir folder;
    const Scene scene = openSolved("sample:diorama", progress);
    const auto write = [&](const QString& name) {
        Warnings unread;
        runRenderJob(scene, {folder.filePath(name), {.camera = scene.views.front().camera}}, progress, unread);
    };
    const auto [svg, png] = timeBoth(2, [&] { write("diorama.svg"); }, [&] { write("diorama.png"); });
    std::vector<Row> rows = vectorMemory(model, progress);
    rows.insert(rows.begin(), {"svg", "The diorama as SVG against PNG", svg, png, "s", 5});
    return rows;
}

std::vector<Row> windowHolds(const QString& model, const Progress& progress) {
    const QTemporaryDir folder;
    return measureHolds(modelOrKnot(model, folder, largeTriangles), progress);
}

} // namespace

const std::vector<Benchmark>& benchmarks() {
    static const std::vector<Benchmark> all{
        {"solve", solveAndDab},     {"frame", dioramaFrame},  {"modelled", modelling},
        {"outlines", outlineFrame}, {"strokes", strokeFrame}, {"reopen", reopening},
        {"svg", dioramaVector},     {"growth", growth},       {"hold", windowHolds}};
    return all;
}

} // namespace burin::bench
