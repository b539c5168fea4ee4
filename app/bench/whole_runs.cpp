#include "app/bench/whole_runs.h"

#include "core/base/error.h"
#include "core/files/scene_file.h"
#include "core/pipeline/prepare_drawing.h"
#include "core/strokes/stroke_benchmark.h"

#include <QCoreApplication>
#include <QFile>
#include <QProcess>
#include <QTemporaryDir>

namespace burin::bench {
namespace {

/// In bytes; 0 where there is no /proc. Unlike getrusage, it does not count what the parent held.
double peakMemoryOf(qint64 process) {
    QFile status(QString("/proc/%1/status").arg(process));
    const QList<QByteArray> words =
        (status.open(QIODevice::ReadOnly) ? status.readAll() : QByteArray()).simplified().split(' ');
    const qsizetype label = words.indexOf("VmHWM:");
    return label >= 0 ? words.value(label + 1).toDouble() * 1024 : 0;
}

/// Returns its peak of memory.
double runRender(const QStringList& arguments, const Progress& progress) {
    constexpr int pollMilliseconds = 5;
    QProcess process;
    process.start(QCoreApplication::applicationFilePath(), QStringList{"render"} + arguments);
    double peak = 0;
    while (!process.waitForFinished(pollMilliseconds) && process.state() != QProcess::NotRunning) {
        peak = std::max(peak, peakMemoryOf(process.processId()));
        progress.report(0);
    }
    if (process.error() == QProcess::FailedToStart || process.exitStatus() != QProcess::NormalExit ||
        process.exitCode() != 0) {
        throw Error("a render that was to be measured failed. " +
                    QString::fromUtf8(process.readAllStandardError()).trimmed());
    }
    return peak;
}

/// In a square, each with a mesh of its own.
Scene knotsScene(int count, size_t triangles) {
    const auto side = int(std::ceil(std::sqrt(count)));
    const Mesh knot = knotMesh(triangles);
    Scene scene;
    scene.materials["Plain"] = {};
    for (int index = 0; index < count; ++index) {
        Mesh mesh = knot;
        mesh.positions.front().z += 1e-5F * float(index);
        MeshAsset asset;
        asset.surfaces.resize(1);
        asset.directions = DirectionField(mesh.positions.size(), {0, 1, 0, 1});
        asset.mesh = std::make_shared<const Mesh>(std::move(mesh));
        const int row = index / side;
        scene.add(Node{.transform = {.translation = {7 * (index % side), 7 * row, 0}},
                       .mesh = scene.add(std::move(asset)),
                       .materials = {"Plain"}});
    }
    return scene;
}

void addGrowthRows(std::vector<Row>& rows, const QString& name, const QString& what, const std::array<Scene, 2>& scenes,
                   const QString& size, const Progress& progress) {
    const QTemporaryDir folder;
    std::array<double, 2> peaks{};
    const auto runOf = [&](size_t index) {
        const QString path = folder.filePath(QString("%1.burin").arg(index));
        saveScene(scenes[index], path, progress);
        // The last run has a warm cache of shaders.
        return [&, path, index] {
            peaks[index] = runRender({path, "--size", size, "-o", folder.filePath("a.png")}, progress);
        };
    };
    const auto [slow, fast] = timeBoth(2, runOf(0), runOf(1));
    rows.push_back({name, "A whole render: " + what, slow, fast, "s", 13});
    if (peaks[1] > 0) {
        rows.push_back({name + "-memory", "Its peak memory", peaks[0] / 1e6, peaks[1] / 1e6, "MB", 10});
    }
}

} // namespace

std::vector<Row> vectorMemory(const QString& model, const Progress& progress) {
    const QTemporaryDir folder;
    const QStringList arguments{model.isEmpty() ? "sample:arm" : model, "-o", folder.filePath("a.svg")};
    // The first run fills the driver's cache of shaders.
    runRender(arguments, progress);
    const double peak = runRender(arguments, progress);
    if (peak == 0) {
        return {};
    }
    return {{"svg-memory", "The peak memory of a model as SVG, against 400 MB", peak / 1e6, 400, "MB", 1}};
}

std::vector<Row> growth(const QString& /*model*/, const Progress& progress) {
    constexpr size_t trianglesOfEach = 320;
    std::vector<Row> rows;
    addGrowthRows(rows, "objects", "5,000 against 500 objects",
                  {knotsScene(5000, trianglesOfEach), knotsScene(500, trianglesOfEach)}, "1920x1080", progress);
    Scene knot = knotsScene(1, 20'000);
    prepareDrawing(knot, progress);
    const auto stroked = [&](double density) {
        Scene scene = withBenchmarkStrokes(knot);
        scene.materials.at("Plain").set("material.density", density);
        return scene;
    };
    addGrowthRows(rows, "more-strokes", "420,000 against 42,000 strokes", {stroked(3000), stroked(300)},
                  QString("%1x%2").arg(strokeBenchmarkSize.width()).arg(strokeBenchmarkSize.height()), progress);
    return rows;
}

} // namespace burin::bench
