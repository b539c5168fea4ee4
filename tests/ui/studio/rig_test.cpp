#include "tests/support/shapes.h"
#include "tests/ui/studio_fixture.h"

#include <QTreeWidget>

using namespace burin;
using test::StudioFixture;

class RigTest : public QObject {
    Q_OBJECT

    static constexpr Id upper = 4;

    /// A tube along Y on two bones that meet at the origin, with a clip that bends it by 90° in two seconds.
    static Scene limb(dvec3 scale = dvec3(1)) {
        Mesh mesh = test::tubeMesh(0.2F, 2, 16);
        mesh.skin.perVertex = 1;
        for (const vec3& position : mesh.positions) {
            mesh.skin.joints.push_back(position.y > 0 ? 1 : 0);
            mesh.skin.weights.push_back(1);
        }
        Scene scene;
        const Id object = test::addObject(scene, mesh, {1, 0, 0});
        const Id lower = scene.add(Node{.name = "lower", .transform = {.translation = {0, -1, 0}, .scale = scale}});
        scene.add(Node{.name = "upper", .parent = lower, .transform = {.translation = {0, 1, 0}}});
        scene.nodes.at(object).skin = scene.add(Skin{{lower, upper}, {glm::translate(dmat4(1), {0, 1, 0}), dmat4(1)}});
        const float half = std::sqrt(0.5F);
        const Channel bend{
            upper, AnimatedProperty::Rotation, Interpolation::Linear, {0, 2}, {0, 0, 0, 1, 0, 0, half, half}};
        scene.clips.push_back(std::make_shared<Clip>(Clip{"Bend", 2, {bend}}));
        return scene;
    }

    /// Anticlockwise from straight up, as seen from the front.
    static double lean(StudioFixture& app) {
        const dvec3 along(app.studio().pose().worldFromNode.at(upper)[1]);
        return glm::degrees(std::atan2(-along.x, along.y));
    }

    static vec3 directionAtTop(const Scene& scene) {
        const MeshAsset& asset = scene.meshes.begin()->second;
        const std::vector<vec3>& positions = asset.mesh->positions;
        return asset.directions[std::ranges::max_element(positions, {}, [](vec3 point) { return point.y; }) -
                                positions.begin()];
    }

private slots:
    void theTimelineScrubsAndPlays() {
        StudioFixture app(limb());
        const QImage straight = app.picture();
        auto& ruler = app.find<QWidget>("timeRuler");
        QVERIFY(ruler.isVisible());
        QTest::mouseClick(&ruler, Qt::LeftButton, {}, ruler.rect().center());
        VERIFY_NEAR(lean(app), 45, 1);
        QVERIFY(app.picture() != straight);

        app.key(Qt::Key_Space, Qt::ShiftModifier);
        QCOMPARE(app.studio().view().moment().seconds, 0.0);
        app.key(Qt::Key_Space);
        QTRY_VERIFY(app.studio().view().moment().seconds > 0.05);
        app.key(Qt::Key_Space);
        QVERIFY(!app.studio().view().isMoving() && !app.document().isModified());

        app.key(Qt::Key_Space);
        app.document().reset(test::sceneOf(test::sphereMesh(16)));
        QVERIFY(!ruler.isVisible() && !app.studio().view().isMoving());
        QVERIFY(!app.find<QAction>("tool.pose").isEnabled());
    }

    void linesThatBoilPlayWithoutAClip() {
        StudioFixture app(test::sceneOf(test::sphereMesh(16)));
        QVERIFY(!app.find<QAction>("time.play").isEnabled());
        StudioFixture::type(app.control<ScrubField>("material.boil"), "12");
        const QImage still = app.picture();
        app.key(Qt::Key_Space);
        QTRY_VERIFY(app.studio().view().moment().seconds > 0.1);
        app.key(Qt::Key_Space);
        QVERIFY(app.picture() != still);
    }

    void aBoneFollowsThePointer_data() {
        QTest::addColumn<double>("mirror");
        QTest::newRow("plain") << 1.0;
        QTest::newRow("mirrored") << -1.0;
    }

    void aBoneFollowsThePointer() {
        QFETCH(double, mirror);
        StudioFixture app(limb({mirror, 1, 1}));
        app.key(Qt::Key_1);
        app.key(Qt::Key_P);
        app.drag(app.pixelOf({0, 0.6, 0}), app.pixelOf({0.6, 0, 0}));
        VERIFY_NEAR(lean(app), -90, 1);
        QCOMPARE(app.studio().selection().active(), upper);
        QCOMPARE(app.document().history().count(), 1);
        StudioFixture::buttonOf(app.window(), "Reset Pose").click();
        VERIFY_NEAR(lean(app), 0, 1e-9);
    }

    void posingDuringAClipStartsFromWhatIsShown() {
        StudioFixture app(limb());
        const Moment bent{"Bend", 2};
        app.studio().view().setMoment(bent);
        app.key(Qt::Key_1);
        app.key(Qt::Key_P);
        app.press(app.pixelOf({-0.6, 0, 0}));
        app.move(app.pixelOf({-0.5, 0.5, 0}));
        VERIFY_NEAR(lean(app), 45, 1);
        app.key(Qt::Key_Escape);
        QVERIFY(app.studio().view().moment() == bent && !app.document().isModified());
    }

    void theSkeletonIsPaintedWithoutDrawingTheScene() {
        StudioFixture app(limb());
        const int draws = app.viewport().statistics().draws;
        app.trigger("view.skeleton");
        QVERIFY(app.settle());
        QCOMPARE(app.viewport().statistics().draws, draws);
        const QColor onBone = app.viewport().grab().toImage().pixelColor(app.pixelOf({0, 0.3, 0}));
        QVERIFY(onBone.blue() > onBone.red() + 100);
    }

    void aBakeTakesTheBonesOverridesAndCanBeUndone() {
        StudioFixture app(limb());
        app.studio().inspector().showPage(InspectorPage::Directions);
        StudioFixture::choose(app.control<QComboBox>("bake.source"), "Rig");
        app.find<QAbstractButton>("bake").click();
        QVERIFY(app.settle());
        VERIFY_NEAR(std::abs(directionAtTop(app.scene()).y), 1, 0.01);

        auto& bones = app.find<QTreeWidget>("bones");
        bones.setCurrentItem(bones.findItems("upper", Qt::MatchExactly).value(0));
        QCOMPARE(app.studio().selection().active(), upper);
        StudioFixture::buttonOf(app.window(), "Across").click();
        app.find<QAbstractButton>("bake").click();
        QVERIFY(app.settle());
        VERIFY_NEAR(directionAtTop(app.scene()).y, 0, 0.1);
        QVERIFY(!app.scene().meshes.begin()->second.lines.empty());

        app.trigger("edit.undo");
        VERIFY_NEAR(std::abs(directionAtTop(app.scene()).y), 1, 0.01);
        QCOMPARE(bones.currentItem()->text(1), "Along");
    }

    void askingForColoursThatAreNotThereIsAnError() {
        StudioFixture app(limb());
        StudioFixture::choose(app.control<QComboBox>("bake.source"), "Vertex colours");
        app.find<QAbstractButton>("bake").click();
        QVERIFY(app.settle());
        VERIFY_CONTAINS(app.takeError(), "no vertex colours");
        QVERIFY(!app.document().isModified());
    }
};

BURIN_TEST(RigTest)
#include "rig_test.moc"
