#include "core/params/param_table.h"
#include "core/pipeline/model_tones.h"
#include "core/pipeline/prepare_drawing.h"
#include "render/gl/uniform_relay.h"
#include "tests/render/easel.h"

using namespace burin;
using namespace burin::test;

/// Has the driver at hand draw as for another.
class DriverTest : public QObject {
    Q_OBJECT

    static gl::Driver driverWith(bool isSoftware, int largestSide) {
        sharedRenderer();
        gl::Driver driver = gl::currentDriver();
        driver.isSoftware = isSoftware;
        driver.largestSide = largestSide;
        driver.relayRoom = isSoftware ? 60 : 0;
        return driver;
    }

private slots:
    void aGraphicsCardsShadersDrawTheSame() {
        Renderer software(driverWith(true, 4096));
        Renderer card(driverWith(false, 4096));
        for (const QString& style : requireParam("material.style").choices) {
            Scene scene = with(sceneOf(torusMesh()), {"material.style=" + style, "material.modelling=1"});
            prepareDrawing(scene, {});
            const Frame frame = frameOf(scene, {.zoom = 0.3}, 200);
            const QImage picture = card.render(scene, frame);
            QVERIFY2(inkShare(picture) > 0.03, qPrintable(style));
            QVERIFY2(meanDifference(picture, software.render(scene, frame)) < 1e-3, qPrintable(style));
        }
    }

    void onlyUniformsOfTheFragmentStageThatFitAreRelayed() {
        QString vertex = "#version 330 core\nuniform float both;\nvoid main() {}\n";
        QString fragment = "#version 330 core\nuniform float both;\nuniform mat4 large;\nuniform vec2 small;\n"
                           "uniform sampler2D map;\nvoid main() {}\n";
        const auto names = gl::relayUniforms(
            vertex, fragment,
            {{"both", GL_FLOAT}, {"large", GL_FLOAT_MAT4}, {"small", GL_FLOAT_VEC2}, {"map", GL_SAMPLER_2D}}, 8);
        QCOMPARE(names.size(), 1U);
        QCOMPARE(names.begin()->second, "small");
        QCOMPARE(fragment.count("uniform "), 3);
        VERIFY_CONTAINS(vertex, "uniform vec2 " + QString::fromStdString(names.begin()->first));
    }

    void whatIsCompiledOutOfALargePictureIsNotMissed() {
        Renderer software(driverWith(true, 4096));
        Renderer card(driverWith(false, 4096));
        const Scene scene = with(sceneOf(torusMesh()), {"material.pattern=planks", "material.wobble=0"});
        const Frame frame = frameOf(scene, {}, 400);
        const QImage picture = card.render(scene, frame);
        QVERIFY(inkShare(picture) > 0.03);
        VERIFY_NEAR(meanDifference(picture, software.render(scene, frame)), 0, 1e-3);
    }

    void tilesShrinkToTheDriversLimit() {
        Scene scene = sceneOf(torusMesh());
        giveInkersOutlines(scene.look);
        prepareDrawing(scene, {});
        const Frame frame = frameOf(scene, {.zoom = 0.5}, 600);
        Renderer small(driverWith(true, 700));
        VERIFY_NEAR(meanDifference(small.render(scene, frame), draw(scene, frame)), 0, 1e-3);
    }

    void aMarginBeyondTheLimitIsExplained() {
        const Scene scene = with(sceneOf(sphereMesh()), {"outline.width=30", "object.outline=4"});
        Renderer small(driverWith(true, 400));
        VERIFY_CONTAINS(errorOf([&] { small.render(scene, frameOf(scene, {})); }), "finer lines");
        QVERIFY(inkShare(small.render(sceneOf(sphereMesh()), frameOf(scene, {}))) > 0.01);
    }
};

BURIN_TEST(DriverTest)
#include "driver_test.moc"
