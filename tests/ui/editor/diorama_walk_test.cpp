#include "core/base/file_io.h"
#include "core/editing/pieces.h"
#include "core/editing/placement.h"
#include "core/editing/sliding.h"
#include "core/export/mesh/export_mesh.h"
#include "tests/support/characters.h"
#include "tests/support/picture.h"
#include "tests/support/same_scene.h"
#include "tests/support/shapes.h"
#include "tests/ui/studio_fixture.h"
#include "ui/document/start_screen.h"
#include "ui/editor/outliner_tree.h"
#include "ui/gallery/gallery.h"
#include "ui/presentation/presentation.h"

#include <QMenu>
#include <QPushButton>

using namespace burin;
using test::StudioFixture;

/// Follows the tutorial in docs/scenes.md in one window. Each step builds on the last.
class DioramaWalkTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    std::unique_ptr<StudioFixture> m_app;
    std::vector<Id> m_characters;

    const Scene& scene() { return m_app->scene(); }
    Id selected() { return m_app->studio().selection().active(); }
    Load loadOfNode(Id node) { return loadOf(scene(), poseAt(scene()), {node}); }
    double lean(int character) {
        return test::leanOf(scene(), m_app->studio().view().moment(), m_characters.at(character));
    }
    /// Low on its body, away from the handles at its foot.
    QPoint pixelOn(Id piece) {
        return m_app->pixelOf(loadOfNode(piece).foot + dvec3(0, 0.4 * loadOfNode(piece).size.y, 0));
    }

    void dropFile(const QString& name, const Scene& model, dvec3 at) {
        Warnings unread;
        exportMesh(model, m_folder.filePath(name + ".glb"), Axes::Gltf, {}, unread);
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(m_folder.filePath(name + ".glb"))});
        QVERIFY(m_app->drop(data, m_app->pixelOf(at)) && m_app->settle());
    }

    void dropModel(const QString& name, const Scene& model, dvec3 at) {
        dropFile(name, model, at);
        m_characters.push_back(selected());
        QCOMPARE(scene().nodes.at(selected()).name, name);
        VERIFY_NEAR(glm::distance(loadOfNode(selected()).foot, at), 0, 0.08);
    }

    void selectCharacter(int index) {
        m_app->key(Qt::Key_W);
        m_app->trigger("select.none");
        m_app->click(pixelOn(m_characters.at(index)));
        QCOMPARE(selected(), m_characters.at(index));
    }

    QMenu& rightClick(QPoint at) {
        m_app->drag(at, at, Qt::RightButton, {}, 0);
        return *m_app->window().findChildren<QMenu*>("contextMenu").last();
    }

    void pick(QMenu& menu, const QString& id) {
        QAction* action = &m_app->find<QAction>(id);
        QVERIFY(menu.actions().contains(action));
        const QPoint at = menu.actionGeometry(action).center();
        // In Qt 6.8 a menu closes on a click to which the pointer has not travelled.
        for (int away = 8; away >= 0; --away) {
            StudioFixture::sendMouse(menu, QEvent::MouseMove, at - QPoint(away, 0), Qt::NoButton, {});
        }
        QTest::mouseClick(&menu, Qt::LeftButton, {}, at);
        QVERIFY(m_app->settle());
    }

private slots:
    void initTestCase() { m_app = std::make_unique<StudioFixture>(Scene(), QSize(1200, 760)); }
    void cleanupTestCase() { m_app.reset(); }

    void theStartScreenLeadsToAnEmptyRoom() {
        showStartScreen(m_app->studio());
        QVERIFY(!m_app->find<QAbstractButton>("start.still-life").icon().pixmap(64).isNull());
        const QPointer<QWidget> screen = &m_app->find<QWidget>("startScreen");
        m_app->find<QAbstractButton>("start.file.newRoom").click();
        QVERIFY(m_app->settle());
        QVERIFY((screen.isNull() || screen->isHidden()) && test::nodeNamed(scene(), "Room") != noId);
    }

    void threeCharactersLandWhereTheyAreDropped() {
        dropModel("Giant", test::bendingCharacter(420, 2, {900, 30, 0}), {-2, 0, 0.5});
        StudioFixture::buttonOf(m_app->find<QWidget>("fitOffer"), "Fit to Scene").click();
        VERIFY_NEAR(m_app->find<ScrubField>("object.size.y").value(), 1.7, 0.1);
        StudioFixture::type(m_app->find<ScrubField>("object.size.y"), "2.2");
        VERIFY_NEAR(glm::distance(loadOfNode(selected()).size, dvec3(0.55, 2.2, 0.55)), 0, 1e-4);
        VERIFY_NEAR(loadOfNode(selected()).foot.y, 0, 1e-4);

        dropModel("Clerk", test::bendingCharacter(1.6, 1), {0, 0, 0.5});
        QVERIFY(m_app->window().findChild<QWidget*>("fitOffer") == nullptr);
        dropModel("Imp", test::bendingCharacter(0.9, 3, {0, -5, 0}), {2, 0, 0.5});
        VERIFY_NEAR(loadOfNode(selected()).size.y, 0.9, 1e-4);
    }

    void aCharacterSlidesOntoAPedestal() {
        QMimeData data;
        data.setData("application/x-burin-kit-piece", "Pedestal");
        QVERIFY(m_app->drop(data, m_app->pixelOf({2.2, 0, -0.6})));
        const Load pedestal = loadOfNode(selected());
        const dvec3 top = pedestal.foot + dvec3(0, pedestal.size.y, 0);
        m_app->trigger("select.none");
        const Id clerk = m_characters.at(1);
        const dvec3 before = loadOfNode(clerk).foot;
        const int steps = m_app->document().history().count();
        m_app->drag(pixelOn(clerk), pixelOn(clerk) + m_app->pixelOf(top) - m_app->pixelOf(before));
        VERIFY_NEAR(loadOfNode(clerk).foot.y, top.y, 0.03);
        QCOMPARE(m_app->document().history().count(), steps + 1);
        m_app->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(loadOfNode(clerk).foot == before);
        m_app->key(Qt::Key_Z, Qt::ControlModifier);
    }

    void aFlatModelHangsWhereItIsDropped() {
        dropFile("Plaque", test::sceneOf(test::boxMesh({0.3F, 0.2F, 0.02F})), {-3.6, 1.9, 0.2});
        VERIFY_NEAR(loadOfNode(selected()).heading, 90, 1e-3);
        VERIFY_NEAR(loadOfNode(selected()).back.x, -3.6, 0.01);
        m_app->key(Qt::Key_Z, Qt::ControlModifier);
    }

    void picturesGoOnTheWalls() {
        QMimeData data;
        data.setData("application/x-burin-kit-piece", "Heart picture");
        QVERIFY(m_app->drop(data, m_app->pixelOf({-3.6, 1.9, 1.2})));
        VERIFY_NEAR(loadOfNode(selected()).heading, 90, 1e-3);
        m_app->key(Qt::Key_C, Qt::ControlModifier);
        pick(rightClick(m_app->pixelOf({0.5, 2, -1.7})), "edit.paste");
        VERIFY_NEAR(glm::distance(loadOfNode(selected()).back, dvec3(0.5, 2, -1.7)), 0, 0.05);
        VERIFY_NEAR(loadOfNode(selected()).heading, 0, 1e-3);

        m_app->answerWithButton("Repeat");
        m_app->trigger("object.repeat.row");
        QCOMPARE(m_app->studio().selection().nodes().size(), size_t(3));
        VERIFY_NEAR(loadOfNode(selected()).back.z, -1.7, 0.01);
    }

    void eachTakesItsOwnPose() {
        selectCharacter(0);
        StudioFixture::choose(m_app->find<QComboBox>("performance.clip"), "Bend");
        StudioFixture::type(m_app->find<ScrubField>("performance.time"), "0.5");
        StudioFixture::type(m_app->find<ScrubField>("performance.speed"), "0");
        selectCharacter(1);
        StudioFixture::choose(m_app->find<QComboBox>("performance.clip"), "Bow");
        StudioFixture::type(m_app->find<ScrubField>("performance.time"), "0.5");

        selectCharacter(2);
        StudioFixture::buttonOf(m_app->window(), "Turn Bones").click();
        const dvec3 waist = loadOfNode(m_characters.at(2)).foot + dvec3(0, 0.45, 0);
        const QPoint pivot = m_app->pixelOf(waist);
        m_app->drag(m_app->pixelOf(waist + dvec3(0, 0.3, 0)), pivot + QPoint(60, 0));
        VERIFY_NEAR(lean(0), 22.5, 0.01);
        VERIFY_NEAR(lean(1), 45, 0.01);
        VERIFY_NEAR(lean(2), 87, 8);

        StudioFixture::choose(m_app->find<QComboBox>("clips"), "No clip");
        const QImage atFirst = m_app->picture();
        StudioFixture::type(*m_app->find<QWidget>("timeline").findChild<ScrubField*>(), "0.4");
        VERIFY_NEAR(lean(1), 81, 0.01);
        QVERIFY(m_app->picture() != atFirst);
    }

    void undoLeavesTheKeysWithTheTools() {
        m_app->trigger("add.sphere");
        m_app->activate();
        auto& radius = m_app->control<ScrubField>("prop.radius");
        radius.setFocus();
        QTest::keyClick(&radius, Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(m_app->settle() && selected() == noId);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_E);
        QCOMPARE(m_app->studio().tools().active()->info().id, "turn");
        QCOMPARE(m_app->find<QLineEdit>("outlinerFilter").text(), "");
    }

    void aLightIsSelectedAndMovedLikeAnObject() {
        m_app->trigger("add.light.point");
        m_app->trigger("select.none");
        auto& tree = static_cast<OutlinerTree&>(m_app->find<QTreeWidget>("outlinerTree"));
        const Fixture bulb{Fixture::Kind::Light, 1};
        tree.scrollToItem(tree.rowOf(bulb));
        QTest::mouseClick(tree.viewport(), Qt::LeftButton, {},
                          tree.visualItemRect(tree.rowOf(bulb)).topLeft() + QPoint(30, 6));
        QVERIFY(m_app->studio().selection().fixtures() == std::vector{bulb});
        m_app->key(Qt::Key_W);
        const dvec3 before = scene().look.vector("light2.position");
        const QPoint arrow = m_app->pixelOf(before) - QPoint(0, 55);
        m_app->press(arrow);
        QTest::keyClicks(&m_app->viewport(), "-1");
        m_app->release(arrow);
        VERIFY_NEAR(glm::distance(scene().look.vector("light2.position"), before - dvec3(0, 1, 0)), 0, 1e-9);
        m_app->key(Qt::Key_Delete);
        QVERIFY(tree.rowOf(bulb) == nullptr && tree.rowOf(Fixture{Fixture::Kind::View, 0}) != nullptr);
        m_app->trigger("view.lights");
    }

    void aPresetDressesAllButTheFloor() {
        const QImage plain = m_app->picture();
        const Material floor = scene().materials.at("Floor tiles");
        m_app->window().showDock("presets");
        dynamic_cast<Gallery&>(m_app->find<QListWidget>("presetGallery")).setCurrentName("woodcut");
        m_app->onNextDialog([](QDialog& dialog) {
            StudioFixture::choose(*dialog.findChild<QComboBox*>("match.Floor tiles"), "Keep as it is");
            dialog.accept();
        });
        m_app->find<QAbstractButton>("applyPreset").click();
        QCOMPARE(scene().materials.at("Enamel").text("material.style"), "woodcut");
        QVERIFY(scene().materials.at("Floor tiles") == floor);

        const QImage dressed = m_app->picture();
        QVERIFY(dressed != plain);
        m_app->key(Qt::Key_Slash);
        QCOMPARE(m_app->picture(), plain);
        m_app->key(Qt::Key_Y);
        const QImage both = m_app->picture();
        const int quarter = both.width() / 4;
        const QRect patch(quarter + 2, 0, 2 * quarter - 4, both.height());
        QCOMPARE(both.copy(patch.translated(-quarter, 0)), plain.copy(patch));
        QCOMPARE(both.copy(patch.translated(quarter, 0)), dressed.copy(patch));
        m_app->key(Qt::Key_Y);
        QCOMPARE(m_app->picture(), dressed);
    }

    void thePresentationPlaysOnlyWhatWasChosen() {
        m_app->key(Qt::Key_Space, Qt::ShiftModifier);
        m_app->key(Qt::Key_F5);
        const QPointer<Presentation> shown = &m_app->find<Presentation>();
        shown->showNormal();
        shown->resize(480, 270);
        QTRY_VERIFY(shown->viewport().frame().moment.seconds > 0.1);
        QCOMPARE(shown->viewport().frame().moment.clip, "");
        VERIFY_NEAR(test::leanOf(shown->scene(), shown->viewport().frame().moment, m_characters.at(0)), 22.5, 0.01);
        QVERIFY(test::inkShare(shown->viewport().picture()) > 0.05);
        QTest::keyClick(&shown->viewport(), Qt::Key_Escape);
        QTRY_VERIFY(shown.isNull());
    }

    void itReopensAtItsClipAndTime() {
        StudioFixture::choose(m_app->find<QComboBox>("clips"), "Bow");
        m_app->studio().view().setMoment({"Bow", 0.25});
        m_app->answerWithPath(m_folder.filePath("room.burin"));
        m_app->trigger("file.save");
        QVERIFY(m_app->settle());
        const Scene built = m_app->studio().sceneAsShown();
        m_app->trigger("file.new");
        QVERIFY(m_app->open(m_folder.filePath("room.burin")));
        QVERIFY(test::isSameScene(built, scene()));
        QVERIFY(m_app->studio().view().moment() == Moment({"Bow", 0.25}));
    }

    void aCharacterIsPastedIntoAnotherWindow() {
        m_app->studio().selection().set({m_characters.at(0)});
        m_app->trigger("edit.copy");
        QVERIFY(m_app->settle());
        StudioFixture other({}, {900, 600}, StudioFixture::Settings::Kept);
        other.key(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(other.settle());
        QCOMPARE(objectsOf(other.scene()).size(), size_t(1));
        VERIFY_NEAR(test::leanOf(other.scene(), {}, other.studio().selection().active()), 22.5, 0.01);
    }
};

BURIN_TEST(DioramaWalkTest)
#include "diorama_walk_test.moc"
