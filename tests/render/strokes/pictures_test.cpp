#include "core/base/file_io.h"
#include "core/files/scene_file.h"
#include "core/library/presets.h"
#include "core/pipeline/open_input.h"
#include "core/strokes/drawing.h"
#include "core/strokes/pictures.h"
#include "tests/render/easel.h"

#include <QPainter>

using namespace burin;
using namespace burin::test;

class PicturesTest : public QObject {
    Q_OBJECT

    static QImage disc(QColor paper = Qt::transparent, const QBrush& filling = Qt::white) {
        QImage picture(200, 200, QImage::Format_ARGB32);
        picture.fill(paper);
        QPainter painter(&picture);
        painter.setPen({Qt::black, 2});
        painter.setBrush(filling);
        painter.drawEllipse(10, 10, 180, 180);
        return picture;
    }

    static Scene billboard(const QStringList& settings = {}) {
        Scene scene;
        addDrawing(scene, makeImage("disc.png", disc()), {0, -0.5, 0}, 1);
        return with(scene, QStringList{"light.elevation=0"} + settings);
    }

    static QImage small(const Scene& scene, double yaw = 0, double pitch = 0) {
        Camera camera = cameraFor(billboard(), fromFront(), {}, 1);
        camera.yaw = yaw;
        camera.pitch = pitch;
        return draw(scene, Frame{.camera = camera, .size = {400, 400}});
    }

    static double rightOverLeft(const QImage& picture) {
        return inkShare(picture, {250, 160, 80, 80}) - inkShare(picture, {70, 160, 80, 80});
    }

    static Scene opened(const QString& path) {
        Warnings warnings;
        return openInput(path, {}, {}, warnings);
    }

private slots:
    void aBillboardFollowsTheLight_data() {
        QTest::addColumn<QString>("setting");
        for (const char* setting : {"form=inflate", "form=balls", "form=sphere", "form=cylinder", "form=cone",
                                    "style=contour", "style=strokes"}) {
            QTest::newRow(setting) << QString("material.") + setting;
        }
    }
    void aBillboardFollowsTheLight() {
        QFETCH(const QString, setting);
        QVERIFY(rightOverLeft(small(billboard({setting, "light.azimuth=-80"}))) > 0.3);
        QVERIFY(rightOverLeft(small(billboard({setting, "light.azimuth=80"}))) < -0.3);
    }

    void lightFromAboveShadesItsLowerPart() {
        const QImage picture = small(billboard({"light.azimuth=0", "light.elevation=80"}));
        QVERIFY(inkShare(picture, {160, 250, 80, 80}) > inkShare(picture, {160, 70, 80, 80}) + 0.3);
    }

    void aNormalMapTakesThePlaceOfTheForm() {
        QImage hollow(2, 1, QImage::Format_RGB32);
        hollow.setPixel(0, 0, qRgb(230, 128, 204));
        hollow.setPixel(1, 0, qRgb(25, 128, 204));
        Scene scene = billboard({"light.azimuth=-80"});
        scene.materials.begin()->second.set("material.normalMap", makeImage("hollow", hollow));
        QVERIFY(rightOverLeft(small(scene)) < -0.3);
    }

    void anInflatedDiscIsABall() {
        const Relief relief = reliefOf(cutOutDrawing(disc()), "inflate");
        const vec4 texel = relief.texels[(128 - 30) * 256 + 128 + 58];
        VERIFY_NEAR(glm::distance(vec3(texel), vec3(0.5, 0.254, 0.828)), 0, 0.03);
    }

    void theFigureIsWhatItsLinesEnclose() {
        for (const QImage& picture : {disc(), disc(Qt::white), disc(Qt::transparent, Qt::NoBrush)}) {
            const QImage cut = cutOutDrawing(picture);
            QCOMPARE(cut.pixelColor(100, 100), QColor(Qt::white));
            QCOMPARE(qAlpha(cut.pixel(15, 15)), 0);
        }
    }

    void itsAlphaCutsDepthShadowAndOutline() {
        Scene scene = billboard({"light.azimuth=0", "light.shadowStrength=1"});
        addObject(scene, planeMesh(), {0, 1, 0}, {.translation = {0, 0, -0.1}});
        // The board's corner spans from 24 to about 70 pixels.
        QCOMPARE(inkShare(small(scene), {10, 10, 55, 55}), 0.0);
        scene = with(scene, {"light.azimuth=-45", "material.highlight=1"});
        QVERIFY(inkShare(small(scene), {366, 180, 18, 40}) > 0.5);
        QCOMPARE(inkShare(small(scene), {366, 30, 18, 40}), 0.0);
    }

    void itTurnsToTheCameraIfAsked() {
        const auto shown = [](const QString& facing, double yaw, double pitch) {
            return inkShare(
                small(billboard({"material.facing=" + facing, "material.tone=0", "material.shading=0"}), yaw, pitch));
        };
        const double full = shown("fixed", 0, 0);
        VERIFY_NEAR(shown("fixed", 60, 0) / full, 0.5, 0.02);
        VERIFY_NEAR(shown("upright", 150, 0) / full, 1, 0.02);
        VERIFY_NEAR(shown("upright", 60, 60) / full, 0.5, 0.02);
        VERIFY_NEAR(shown("camera", 60, 60) / full, 1, 0.02);
    }

    void aDrawingOutlastsANewMaterialOrPreset() {
        Scene scene;
        const Id figure = addDrawing(scene, makeImage("disc.png", disc()), {0, 0, 0}, 1);
        useOneMaterial(scene, "plain", {});
        QCOMPARE(materialOf(scene, scene.nodes.at(figure), 0).text("material.style"), "contour");
        QCOMPARE(materialOf(scene, scene.nodes.at(figure), 0).text("material.facing"), "upright");
        applyPreset(scene, loadPreset("woodcut"));
        QCOMPARE(materialOf(scene, scene.nodes.at(figure), 0).text("material.style"), "woodcut");
        QVERIFY(std::get<ImageRef>(materialOf(scene, scene.nodes.at(figure), 0).value("material.drawing")));
    }

    void aDrawingIsEmbeddedInItsScene() {
        const QTemporaryDir folder;
        saveScene(billboard(), folder.filePath("board.burin"), {});
        QCOMPARE(largestDifference(small(opened(folder.filePath("board.burin"))), small(billboard())), 0.0);
    }

    void aPictureIsHatchedByItsLuminance() {
        const QTemporaryDir folder;
        QImage ramp(400, 300, QImage::Format_Grayscale8);
        for (int pixel = 0; pixel < 400 * 300; ++pixel) {
            ramp.scanLine(pixel / 400)[pixel % 400] = uchar(pixel % 400 * 255 / 399);
        }
        for (const QString name : {"ramp.png", "RAMP.JPG"}) {
            QVERIFY(ramp.save(folder.filePath(name)));
            const Scene scene = opened(folder.filePath(name));
            const Frame frame{.camera = defaultCamera(scene, 4.0 / 3), .size = {560, 420}};
            const QImage picture = draw(scene, frame);
            for (int band = 0; band < 7; ++band) {
                VERIFY_NEAR(inkShare(picture, {band * 80, 0, 80, 420}), 1 - (band + 0.5) / 7, 0.1);
            }
            VERIFY_NEAR(angleBetweenLines(lineAngle(picture, {440, 0, 80, 420}), 90), 0, 4);
        }
    }

    void badPicturesGetClearErrors() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("cut.png"), encodePng(disc()).left(200));
        VERIFY_CONTAINS(errorOf([&] { opened(folder.filePath("cut.png")); }), "cut.png: the picture is damaged");
        QImage wide(33'000, 1, QImage::Format_Grayscale8);
        wide.fill(0);
        QVERIFY(wide.save(folder.filePath("wide.png")));
        VERIFY_CONTAINS(errorOf([&] { opened(folder.filePath("wide.png")); }), "32,768");
    }
};

BURIN_TEST(PicturesTest)
#include "pictures_test.moc"
