#include "core/base/file_io.h"
#include "core/scene/fittings.h"
#include "core/staging/model_views.h"
#include "tests/support/shapes.h"
#include "tests/ui/studio_fixture.h"

#include <QPushButton>

using namespace burin;
using test::StudioFixture;

class ModelCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    /// It stands on z = 0.
    QString writeSpire(int height) {
        QString path = m_folder.filePath("spire.obj");
        writeFile(path, "v -1 -1 0\nv 1 -1 0\nv 0 1 0\nv 0 0 " + QByteArray::number(height) +
                            "\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n");
        return path;
    }

    static double heightIn(StudioFixture& app) { return shownBounds(app.scene(), poseAt(app.scene())).size().y; }

    static void accept(StudioFixture& app, const QString& offer) {
        QTest::mouseClick(app.find<QFrame>(offer).findChild<QPushButton*>(), Qt::LeftButton);
    }

private slots:
    void aModelOnItsSideIsOfferedTheTurnAndTakesAUnitLater() {
        StudioFixture app;
        QVERIFY(app.open(writeSpire(8)));
        accept(app, "turnOffer");
        VERIFY_NEAR(heightIn(app), 8, 1e-9);
        QVERIFY(app.find<QAction>("model.upZ").isChecked());
        app.trigger("model.unit.cm");
        VERIFY_NEAR(heightIn(app), 0.08, 1e-9);
        app.document().history().setIndex(0);
        VERIFY_NEAR(heightIn(app), 2, 1e-9);
        QVERIFY(app.find<QAction>("model.upY").isChecked() && app.find<QAction>("model.unit.m").isChecked());
    }

    void aFileThatIsSavedAgainIsOfferedForReloadAndKeepsItsPaint() {
        StudioFixture app;
        QVERIFY(app.open(writeSpire(8)));
        accept(app, "turnOffer");
        app.document().edit("Paint", [](Scene& scene) {
            MeshAsset& asset = scene.meshes.begin()->second;
            asset.directions = DirectionField(asset.directions.size(), {1, 0, 0, 0.25F});
            asset.lines = {};
        });
        QVERIFY(app.settle());
        writeSpire(9);
        QTRY_VERIFY_WITH_TIMEOUT(app.window().findChild<QFrame*>("reloadOffer") != nullptr, 20'000);
        accept(app, "reloadOffer");
        QVERIFY(app.settle());
        VERIFY_NEAR(heightIn(app), 9, 1e-9);
        VERIFY_NEAR(app.scene().meshes.begin()->second.directions[0].w, 0.25, 1e-4);
    }

    void theViewportFollowsTheCameraThatItLooksThrough() {
        Scene scene = test::sceneOf(test::sphereMesh(8));
        const Id node = scene.add(Node{"Shot", noId, {{0, 0, 9}}});
        setLens(scene.nodes.at(node), {});
        scene.clips = {std::make_shared<const Clip>(Clip{
            "Dolly", 2, {{node, AnimatedProperty::Translation, Interpolation::Linear, {0, 2}, {0, 0, 9, 4, 0, 9}}}})};
        addModelViews(scene);
        StudioFixture app(scene);
        ViewState& view = app.studio().view();
        view.setCamera(scene.views[0].camera);
        view.setMoment({"Dolly", 1});
        VERIFY_NEAR(view.camera().eye().x, 2, 1e-9);
        view.setCamera({});
        view.setMoment({"Dolly", 2});
        QVERIFY(view.camera() == Camera());
    }
};

BURIN_TEST(ModelCommandsTest)
#include "model_commands_test.moc"
