#include "core/image/image.h"
#include "core/paint/guides.h"
#include "tests/core/paint/canvas.h"

using namespace burin;
using namespace burin::test;

class MaterialsAndToneTest : public QObject {
    Q_OBJECT

    static Brush coat(const QString& name = "Coat") {
        return {.kind = BrushKind::Material, .radius = 30, .dressing = {name}};
    }

private slots:
    void aMaterialIsPaintedAndTakenOff() {
        Canvas canvas(sceneOf(planeMesh()));
        canvas.stroke(coat(), {{-0.5, 0}});
        canvas.stroke(coat(), {{0.5, 0}});
        canvas.stroke(coat("Fur"), {{0.3, 0}});
        QCOMPARE(canvas.scene.nodes.begin()->second.materials, (std::vector<QString>{"Material", "Coat", "Fur"}));
        QCOMPARE(canvas.materialAt({0.7, 0, 0}), "Coat");
        QCOMPARE(canvas.materialAt({0.5, 0, 0}), "Fur");
        QVERIFY(canvas.scene.materials.contains("Fur"));
        canvas.stroke({.kind = BrushKind::Material, .radius = 35, .inverted = true}, {{0.3, 0}});
        QCOMPARE(canvas.scene.nodes.begin()->second.materials, (std::vector<QString>{"Material", "Coat"}));
        checkScene(canvas.scene);
    }

    void anotherObjectOfTheSameMeshKeepsItsLook() {
        Canvas canvas(sceneOf(planeMesh()));
        Node twin = canvas.scene.nodes.begin()->second;
        twin.transform.translation.x = 5;
        const Id other = canvas.scene.add(twin);
        canvas.stroke(coat(), {{0, 0}});
        QCOMPARE(canvas.materialAt({}), "Coat");
        QCOMPARE(canvas.scene.nodes.at(other).materials, (std::vector<QString>{"Material", "Material"}));
    }

    void aRegionBetweenSharpEdgesIsFilled() {
        Canvas canvas(sceneOf(boxMesh()));
        canvas.fill({0, 0, 1}, {.content = FillContent::Material, .dressing = {"Coat"}});
        QCOMPARE(canvas.asset().mesh->parts, (std::vector<MeshPart>{{0, 10}, {10, 2}}));
        QCOMPARE(canvas.materialAt({0.5, 0.2, 1}), "Coat");
    }

    void oneColorOfTheTextureIsFilledToItsRim() {
        Canvas canvas(sceneOf(planeMesh()));
        QImage spots(128, 128, QImage::Format_RGBA8888);
        for (int pixel = 0; pixel < 128 * 128; ++pixel) {
            const vec2 place = (vec2(pixel % 128, pixel / 128) + 0.5F) / 64.0F - 1.0F;
            spots.setPixelColor(pixel % 128, pixel / 128,
                                glm::distance(vec2(std::abs(place.x), place.y), {0.5, 0}) < 0.3 ? Qt::red : Qt::white);
        }
        canvas.asset().surfaces[0].texture = makeImage("spots", spots);
        canvas.fill({0.5, 0, 0}, {.extent = FillExtent::Color, .content = FillContent::Material, .dressing = {"Coat"}});
        for (float angle = 0; angle < tau; angle += 0.1F) {
            const vec3 outward(std::cos(angle), std::sin(angle), 0);
            QCOMPARE(canvas.materialAt(vec3(-0.5, 0, 0) + outward * 0.28F), "Coat");
            QCOMPARE(canvas.materialAt(vec3(-0.5, 0, 0) + outward * 0.315F), "Material");
        }
        QVERIFY(canvas.asset().mesh->triangles.size() < 10'000);
    }

    void theToneBrushGoesBothWaysFinerThanTheMesh() {
        Canvas canvas(sceneOf(planeMesh()));
        canvas.stroke({.kind = BrushKind::Tone, .radius = 5, .strength = 0.5}, {{0.1, 0.3}});
        canvas.stroke({.kind = BrushKind::Tone, .radius = 5, .inverted = true}, {{0.25, 0.3}});
        VERIFY_NEAR(canvas.paintAt({0.1, 0.3, 0}).tone, -0.5, 0.01);
        VERIFY_NEAR(canvas.paintAt({0.25, 0.3, 0}).tone, 1, 0.01);
        QCOMPARE(canvas.paintAt({0.175, 0.3, 0}).tone, 0.0F);
        QCOMPARE(canvas.at({0.1, 0.3, 0}), vec4(0, 1, 0, 1));
        canvas.stroke({.kind = BrushKind::Tone, .radius = 20, .toneGoal = ToneGoal::Erase}, {{0.1, 0.3}});
        QCOMPARE(canvas.paintAt({0.1, 0.3, 0}).tone, 0.0F);
    }

    void aLockedAreaIsSparedByEveryTool() {
        Canvas canvas(sceneOf(planeMesh(3)));
        canvas.solve();
        canvas.stroke({.kind = BrushKind::Lock, .radius = 20}, {{0, 0}});
        const std::vector<dvec2> upwards{{0, -0.5}, {0, 0.5}};
        for (const Brush& brush : {Brush(), Brush{.kind = BrushKind::Tone}, Brush{.kind = BrushKind::Mask}, coat()}) {
            canvas.stroke(brush, upwards);
        }
        canvas.fill({0.9, 0.9, 0}, {}, {.axis = {1, 0, 0}});
        setGuides(canvas.asset(), *canvas.cache.surfaces(), {{{{-0.5, -0.5, 0}, {0.5, 0.5, 0}}, 0.5F}},
                  {.keepsBrushwork = false});
        for (const vec3 place : {vec3(0), vec3(0.19, 0, 0), vec3(0, -0.19, 0)}) {
            VERIFY_NEAR(canvas.linesAt(place).coordinates.x, place.y, 1e-6);
            QCOMPARE(canvas.paintAt(place), VertexPaint{.locked = 1});
            QCOMPARE(canvas.at(place), vec4(0, 1, 0, 1));
            QCOMPARE(canvas.materialAt(place), "Material");
        }
        QCOMPARE(canvas.materialAt({0, 0.21, 0}), "Coat");
        canvas.stroke({.kind = BrushKind::Lock, .inverted = true}, upwards);
        canvas.stroke(coat(), upwards);
        QCOMPARE(canvas.materialAt({}), "Coat");
    }
};

BURIN_TEST(MaterialsAndToneTest)
#include "materials_and_tone_test.moc"
