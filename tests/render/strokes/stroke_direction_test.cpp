#include "tests/render/strokes/stroke_scenes.h"

using namespace burin;
using namespace burin::test;

class StrokeDirectionTest : public QObject {
    Q_OBJECT

private slots:
    void strokesRingAKnownCylinder_data() {
        addStyleRows({"strokes feature=curvature", "strokes feature=direction", "strokes feature=best", "tam",
                      "threshold layerTurn=0"});
    }
    void strokesRingAKnownCylinder() {
        QFETCH(const QString, settings);
        Scene scene;
        addObject(scene, tubeMesh(), {0, 1, 0}, {.rotation = glm::angleAxis(glm::radians(-25.0), dvec3(0, 0, 1))});
        scene = with(scene, (settings + " material.shading=0 material.tone=0.85").split(' '));
        VERIFY_NEAR(lineAngle(draw(scene, fromFront(), 200)), -25, 3);
    }

    void lightAndDepthRunAlongACylinder() {
        const Scene tube =
            with(sceneOf(tubeMesh()), {"material.style=strokes", "material.shading=0", "material.tone=0.85"});
        const auto angleOf = [&](const QString& feature) {
            return lineAngle(draw(with(tube, {"material.feature=" + feature}), fromFront()), {220, 0, 100, 320});
        };
        VERIFY_NEAR(angleBetweenLines(angleOf("luminance"), 90), 0, 3);
        VERIFY_NEAR(angleBetweenLines(angleOf("depth"), 90), 0, 3);
        VERIFY_NEAR(angleOf("constant"), 35, 3);
    }

    void strokesBendWithTheRingsAndNoFurtherThanAllowed() {
        // Seen from 40 degrees above, a ring is an ellipse, whose slope to the right of the middle is known.
        const Scene tube =
            with(sceneOf(tubeMesh(0.5F, 4)),
                 {"material.style=strokes", "material.feature=curvature", "material.shading=0", "material.tone=0.9",
                  "material.wobble=0", "material.strokeLength=200", "material.density=30", "material.maxBend=180"});
        const Frame frame = frameOf(tube, {.orbit = dvec2(0, 40), .orthographic = true}, 400);
        const double across = 60 / (0.5 * 540 / frame.camera.halfHeightAt(1));
        const double slope =
            glm::degrees(std::atan(std::sin(glm::radians(40.0)) * across / std::sqrt(1 - across * across)));
        const QRect band(252, 0, 16, 400);
        VERIFY_NEAR(lineAngle(draw(tube, frame), band), slope, 3);
        QVERIFY(meanDifference(draw(tube, frame), draw(with(tube, {"material.maxBend=0"}), frame)) > 0.05);
    }
};

BURIN_TEST(StrokeDirectionTest)
#include "stroke_direction_test.moc"
