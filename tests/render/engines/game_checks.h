#pragma once

#include "core/export/engines/export_engine.h"
#include "core/export/mesh/glb_builder.h"
#include "core/export/mesh/glb_writer.h"
#include "core/pipeline/open_input.h"
#include "core/pipeline/prepare_drawing.h"
#include "tests/render/easel.h"
#include "tests/render/engines/game_pictures.h"

namespace burin::test {

constexpr QSize gameSize(640, 360);

/// How much a patch changes from row to row and from column to column.
inline dvec2 contrastOf(const QImage& patch) {
    dvec2 sums(0);
    for (int y = 1; y < patch.height(); ++y) {
        for (int x = 1; x < patch.width(); ++x) {
            sums += glm::abs(inkAt(patch, x, y) - dvec2(inkAt(patch, x, y - 1), inkAt(patch, x - 1, y)));
        }
    }
    return sums / double(patch.width() * patch.height());
}

inline Scene inMaterial(Scene scene, const QString& name, const QStringList& settings) {
    scene.materials = {{name, {}}};
    for (auto& [id, node] : scene.nodes) {
        std::ranges::fill(node.materials, name);
    }
    return with(scene, settings + QStringList{"outline.width=9", "material.spacing=16", "material.wobble=0"});
}

/// Exports into a folder of the project, as a user would copy it there.
inline void install(const Scene& scene, const QString& engine, const QDir& folder, const QString& place) {
    Warnings warnings;
    exportToEngine(scene, engine == u"threejs" ? Engine::ThreeJs : Engine::Godot, folder.filePath("out"), {}, warnings);
    QVERIFY(QDir(folder).rename(engine == u"threejs" ? "out" : "out/burin", "project/" + place));
    QDir(folder.filePath("out")).removeRecursively();
}

inline const dvec3 gameBox(0.3, 0.55, 0);
inline const dvec3 gameBoxEdge(-1, 0.7, 0);
inline const dvec3 gameSky(3.8, 3.8, 0);
inline const dvec3 gameWallEdge(-4, 0.5, 1.55);

/// Plays a small game in each engine of the global data "engine", and judges its pictures.
class GameChecks : public QObject {
    Q_OBJECT

    QMap<QString, GamePictures> m_played;
    GamePictures m_game;

    void play(const QString& engine) {
        const QTemporaryDir folder;
        const QString project = folder.filePath("project");
        QVERIFY(QDir().mkpath(project + "/art"));
        Warnings warnings;
        const Scene arm = inMaterial(openInput("sample:arm", {}, {}, warnings), "white", {"material.rim=0"});
        install(arm, engine, folder.path(), "art/ink");
        install(inMaterial(sceneOf(sphereMesh(8)), "gray", {"ink.color=#c00000", "material.tone=0.6"}), engine,
                folder.path(), "second");
        Scene baked;
        addObject(baked, sphereMesh(32), {1, 0, 0}, {});
        prepareDrawing(baked, {});
        writeFile(project + "/baked.glb", encodeGlb(baked, {}));

        copyTestFiles({"game.js", "game.html", "game.gd", "pictures.gd"}, project);
        QVERIFY(QFile::rename(project + "/game.html", project + "/index.html"));
        writeFile(project + "/project.godot", "config_version=5\n[application]\nrun/main_scene=\"res://game.tscn\"\n");
        writeFile(project + "/game.tscn",
                  "[gd_scene format=3]\n[ext_resource type=\"Script\" path=\"game.gd\" id=\"1\"]\n"
                  "[node name=\"Game\" type=\"Node3D\"]\nscript = ExtResource(\"1\")\n");
        const Bounds bounds = shownBounds(arm, poseAt(arm));
        const double scale = 2.8 / bounds.diagonal();
        const QJsonObject shot{{"scale", scale}, {"place", jsonNumbers(dvec3(3.1, 1.5, 0) - scale * bounds.center())}};
        const QString failure = failureOfProject(engine, folder.path(), gameSize, shot);
        m_played[engine] = GamePictures(folder.path(), engine);
        QVERIFY2(failure.isEmpty(), qPrintable(failure));
    }

private slots:
    void init() {
        QFETCH_GLOBAL(QString, engine);
        if (!m_played.contains(engine)) {
            play(engine);
        }
        m_game = m_played.value(engine);
    }

    void anyMeshTakesLines() {
        for (const auto& [point, isLevel] : {std::pair(gameBox, true),
                                             {{-2.3, 1.3, 0.7}, true},
                                             {{-2, 3.25, 0.35}, true},
                                             {{-1, 3.25, 0.35}, false},
                                             {{-3, 3.45, 0.35}, false}}) {
            const dvec2 contrast = contrastOf(m_game.around("sun", point, 7));
            QVERIFY2(isLevel ? contrast.x > 2 * contrast.y + 0.05 : contrast.y > 2 * contrast.x + 0.05,
                     qPrintable(QString("at %1: %2 and %3").arg(point.x).arg(contrast.x).arg(contrast.y)));
        }
    }

    void theLightsAreSummedAndThenHatched() {
        const double dark = m_game.paperAround("dark", gameBox);
        const double sun = m_game.paperAround("sun", gameBox);
        qInfo("paper in the dark %.3f, in the sun %.3f, with the lamp %.3f", dark, sun,
              m_game.paperAround("outlined", gameBox));
        VERIFY_NEAR(dark, 0.12 + 0.88 * std::pow(0.1, 1.5), 0.04);
        VERIFY_NEAR(sun - dark, 0.88 * 0.6, 0.05);
        VERIFY_NEAR(m_game.paperAround("outlined", gameBox) - sun, 0.88 * 0.6 * 0.95 / 2, 0.05);
        VERIFY_NEAR(m_game.paperAround("lampShadows", gameBox), m_game.paperAround("outlined", gameBox), 0.02);
        VERIFY_NEAR(m_game.paperAround("ambient", gameBox), 0.12 + 0.88 * std::pow(0.7, 1.5), 0.04);
        // Black lines on white, not gray that has been lit.
        const QImage lines = m_game.around("sun", gameBox, 1, 16).convertToFormat(QImage::Format_Grayscale8);
        std::vector<int> values;
        values.reserve(size_t(lines.height()));
        for (int y = 0; y < lines.height(); ++y) {
            values.push_back(lines.constScanLine(y)[1]);
        }
        QVERIFY(std::ranges::min(values) < 30 && std::ranges::max(values) > 245);
    }

    void anOrdinaryMeshCastsItsShadow() {
        QVERIFY(m_game.paperAround("sun", {-0.5, 1.6, 0}, 8) < m_game.paperAround("sun", gameBox) - 0.15);
    }

    void fogCoversHatchingAndOutlines() {
        for (const dvec3 point : {gameBox, gameBoxEdge}) {
            const QColor color = m_game.around("fog", point, 0).pixelColor(0, 0);
            QVERIFY2(color.green() > 200 && color.red() < 100, qPrintable(color.name()));
        }
    }

    void outlinesLeaveTheRestOfTheGameAlone() {
        QCOMPARE(m_game.lineAt("outlined", gameBoxEdge), 1.0);
        QCOMPARE(m_game.lineAt("outlined", {-2.01, 1.5, 0.1}), 1.0);
        QVERIFY(m_game.lineAt("bare", gameBoxEdge) < 0.7);
        QCOMPARE(m_game.change("bare", "outlined", gameSky, 14), 0);
        QCOMPARE(m_game.change("bare", "outlined", {-3.35, 1.5, 1.55}, 50, 105), 0);
        QCOMPARE(m_game.change("bare", "outlined", gameWallEdge, 4), 0);
        QCOMPARE(m_game.change("bare", "outlined", {1.3, 1.5, 1}, 10, 40), 0);
    }

    void glassLiesOverTheOutline() {
        const dvec3 edge(1, 1.5, 0);
        const QColor line = m_game.around("outlined", edge, 0).pixelColor(0, 0);
        QVERIFY2(line.blue() > 70 && line.red() < 60, qPrintable(line.name()));
        QVERIFY(m_game.change("bare", "outlined", edge, 2, 6) > 40);
    }

    void twoExportsShareAFrame() {
        const QColor line = m_game.around("outlined", {1.5, 3.2, 0}, 0).pixelColor(0, 0);
        QVERIFY2(line.red() > 150 && line.green() < 70, qPrintable(line.name()));
    }

    void outlinesCanBeLimitedToChosenObjects() {
        QCOMPARE(m_game.lineAt("chosen", gameWallEdge), 1.0);
        QCOMPARE(m_game.change("bare", "chosen", gameBoxEdge, 8), 0);
    }

    void everythingCanHaveOutlines() {
        QCOMPARE(m_game.lineAt("everything", gameWallEdge), 1.0);
        // The corner of a tile, of which Godot's outlines know only the depth.
        QCOMPARE(m_game.lineAt("everything", {2.6, 3.3, 0.566}), 1.0);
        QCOMPARE(m_game.lineAt("everything", {2.35, 3.3, 0.316}), 0.0);
    }

    void paperIsOptional() {
        QVERIFY(m_game.paperAround("outlined", gameSky) < 0.8);
        VERIFY_NEAR(m_game.paperAround("paper", gameSky), 1, 0.005);
        QCOMPARE(m_game.change("outlined", "paper", {-3.35, 1.5, 1.55}, 30), 0);
    }

    void eachCameraHasItsOwnOutlines() {
        QCOMPARE(m_game.change("outlined", "firstCamera", {0, 1.5, 0}, 170), 0);
        for (const char* name : {"secondCamera", "resized"}) {
            QCOMPARE(m_game.lineAt(name, {-1, 0.7, -1}), 1.0);
            QVERIFY(contrastOf(m_game.around(name, {0, 1, -1}, 10)).x > 0.1);
        }
    }

    void aSplitScreenShowsEachViewAsItIsAlone() {
        QCOMPARE(m_game.lineAt("leftHalf", gameBoxEdge), 1.0);
        QCOMPARE(m_game.lineAt("rightHalf", {-1, 0.7, -1}), 1.0);
        // The edges of shadows move a little with the width of the view.
        VERIFY_NEAR(m_game.changedShare("outlined", "leftHalf"), 0, 0.002);
        VERIFY_NEAR(m_game.changedShare("secondCamera", "rightHalf"), 0, 0.002);
        QVERIFY(m_game.changedShare("bare", "leftHalf") > 0.01);
    }

    void particlesLieOverOutlinesAndPaper() {
        const QColor line = m_game.around("effects", {-1, 1.3, 0}, 0).pixelColor(0, 0);
        QVERIFY2(line.red() > 100 && line.red() < 240 && line.blue() < 60, qPrintable(line.name()));
        QVERIFY(m_game.change("bareEffects", "effects", {-1, 1.3, 0}, 2, 6) > 25);
        const dvec3 inSky(3.8, 3.3, 0);
        QVERIFY(m_game.change("bare", "bareEffects", inSky, 3) > 60);
        QCOMPARE(m_game.change("bareEffects", "effects", inSky, 20), 0);
        const QColor onPaper = m_game.around("paperEffects", inSky, 0).pixelColor(0, 0);
        QVERIFY2(onPaper.red() > 240 && onPaper.blue() < 200, qPrintable(onPaper.name()));
    }

    void opaqueParticlesAndTheInterfaceHideOutlinesAndPaper() {
        for (const auto& [point, color] : {std::pair(dvec3(1.04, 0.4, 0), QColor(Qt::cyan)),
                                           {{-1, 0.25, 0}, Qt::magenta},
                                           {{-1.5, 0.25, 0}, Qt::magenta}}) {
            QCOMPARE(m_game.around("bareEffects", point, 0).pixelColor(0, 0), color);
            QCOMPARE(m_game.change("bareEffects", "effects", point, 7), 0);
            QCOMPARE(m_game.change("bareEffects", "paperEffects", point, 7), 0);
        }
        QCOMPARE(m_game.lineAt("outlined", {-1, 0.25, 0}), 1.0);
        QCOMPARE(m_game.lineAt("outlined", {1, 0.4, 0}), 1.0);
    }

    void antiAliasingKeepsTheLines() {
        QCOMPARE(m_game.lineAt("smoothed", gameBoxEdge), 1.0);
        QCOMPARE(m_game.lineAt("smoothed", {-2.01, 1.5, 0.1}), 1.0);
        QVERIFY(m_game.change("bare", "smoothed", {-3.35, 1.5, 1.55}, 45, 95) <= 6);
        // In the shelf's shadow. Temporal anti-aliasing softens the hairlines elsewhere.
        QVERIFY(contrastOf(m_game.around("smoothed", {-0.5, 1.6, 0}, 10)).x > 0.1);
    }

    void theCharacterMovesWithItsOutline() {
        const dvec3 arm(3.1, 1.5, 0);
        const auto darkening = [&](const QString& name) {
            return m_game.paperAround("bare", arm, 100) - m_game.paperAround(name, arm, 100);
        };
        QVERIFY(darkening("outlined") > 0.01);
        QVERIFY(m_game.change("outlined", "posed", arm, 100) > 100);
    }
};

} // namespace burin::test
