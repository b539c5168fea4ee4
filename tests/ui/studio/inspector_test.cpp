#include "tests/support/shapes.h"
#include "tests/ui/studio_fixture.h"

#include <QColorDialog>
#include <QDockWidget>
#include <QKeySequenceEdit>
#include <QMenu>
#include <QPushButton>
#include <QTreeWidget>

using namespace burin;
using test::StudioFixture;

class InspectorTest : public QObject {
    Q_OBJECT

    static Scene ball() { return test::sceneOf(test::sphereMesh(24)); }

    static void beginScrub(ScrubField& field, int pixels) {
        const QPoint start = field.rect().center();
        StudioFixture::sendMouse(field, QEvent::MouseButtonPress, start, Qt::LeftButton, Qt::LeftButton);
        for (int step = 1; step <= 4; ++step) {
            StudioFixture::sendMouse(field, QEvent::MouseMove, start + QPoint(pixels * step / 4, 0), {},
                                     Qt::LeftButton);
        }
    }
    static void endScrub(ScrubField& field) {
        StudioFixture::sendMouse(field, QEvent::MouseButtonRelease, {}, Qt::LeftButton, {});
    }

    static double paperShare(const QImage& picture, QPoint centre) {
        double sum = 0;
        for (int y = -50; y < 50; ++y) {
            for (int x = -50; x < 50; ++x) {
                sum += qGray(picture.pixel(centre + QPoint(x, y)));
            }
        }
        return sum / (255 * 100 * 100);
    }

private slots:
    void typedValuesReachThePicture() {
        StudioFixture app(ball());
        StudioFixture::type(app.control<ScrubField>("material.shading"), "0");
        StudioFixture::type(app.control<ScrubField>("material.tone"), "0,4");
        QCOMPARE(app.scene().materials.at("Material").number("material.tone"), 0.4);
        VERIFY_NEAR(paperShare(app.picture(), app.centre()), 0.4, 0.03);

        auto& spacing = app.control<ScrubField>("material.spacing");
        StudioFixture::type(spacing, "12.5 px");
        QCOMPARE(spacing.value(), 12.5);
        StudioFixture::type(spacing, "many");
        QCOMPARE(spacing.value(), 12.5);
        StudioFixture::type(spacing, "1e9");
        QCOMPARE(spacing.value(), 64.0);
        QCOMPARE(app.document().history().count(), 4);
    }

    void aScrubIsOneStepAndEscapeTakesItBack() {
        StudioFixture app(ball());
        auto& tone = app.control<ScrubField>("material.tone");
        auto& reset = app.find<QAbstractButton>("material.tone.reset");
        QVERIFY(!reset.isVisible());
        beginScrub(tone, -60);
        endScrub(tone);
        const double scrubbed = app.scene().materials.at("Material").number("material.tone");
        VERIFY_NEAR(scrubbed, 1 - 60.0 / tone.width(), 0.01);
        QCOMPARE(app.document().history().count(), 1);

        beginScrub(tone, -40);
        QVERIFY(tone.value() < scrubbed);
        QTest::keyClick(&tone, Qt::Key_Escape);
        endScrub(tone);
        QCOMPARE(tone.value(), scrubbed);
        QCOMPARE(app.document().history().count(), 1);

        QTest::mouseClick(&reset, Qt::LeftButton);
        QCOMPARE(tone.value(), 1.0);
        app.trigger("edit.undo");
        QCOMPARE(tone.value(), scrubbed);
    }

    void aValueBeingTypedGoesToTheMaterialItWasTypedFor() {
        Scene scene = ball();
        const Id other = test::addObject(scene, test::sphereMesh(16), {0, 1, 0}, {.translation = {3, 0, 0}});
        scene.materials["Other"] = {};
        scene.nodes.at(other).materials = {"Other"};
        StudioFixture app(scene);
        auto& tone = app.control<ScrubField>("material.tone");
        QTest::mouseClick(&tone, Qt::LeftButton);
        QTest::keyClicks(tone.findChild<QLineEdit*>(), "0.25");
        app.click(app.pixelOf({3, 0, 0}));
        QCOMPARE(app.scene().materials.at("Material").number("material.tone"), 0.25);
        QCOMPARE(tone.value(), 1.0);
    }

    void rowsShowOnlyWhileTheyHaveAnEffect() {
        StudioFixture app(ball());
        QVERIFY(!app.find<ParamEditor>("material.patternTone").isVisible());
        StudioFixture::choose(app.control<QComboBox>("material.pattern"), "Checks");
        QVERIFY(app.find<ParamEditor>("material.patternTone").isVisible());
        QCOMPARE(app.scene().materials.at("Material").text("material.pattern"), "checks");
    }

    void aColourShowsAtOnceAndCancelTakesItBack() {
        StudioFixture app(ball());
        app.studio().inspector().showPage(InspectorPage::Look);
        app.control<QPushButton>("paper.color").click();
        app.find<QColorDialog>().setCurrentColor({255, 240, 200});
        QCOMPARE(app.picture().pixelColor(2, 2), QColor(255, 240, 200));
        app.find<QColorDialog>().reject();
        QCOMPARE(app.picture().pixelColor(2, 2), QColor(Qt::white));
        QCOMPARE(app.document().history().count(), 0);
    }

    void aLibraryMaterialGoesToTheSelection() {
        Scene scene = ball();
        const Id other = test::addObject(scene, test::sphereMesh(16), {0, 1, 0}, {.translation = {3, 0, 0}});
        scene.materials["black"].set("material.spacing", 30.0);
        scene.nodes.at(other).materials = {"black"};
        StudioFixture app(scene);
        app.click(app.pixelOf({0, 0, 0}));
        QMenu* menu = app.find<QPushButton>("giveMaterial").menu();
        emit menu->aboutToShow();
        for (QAction* action : menu->actions()) {
            if (action->text() == "black") {
                action->trigger();
            }
        }
        QCOMPARE(app.studio().selection().material(), "black 2");
        QCOMPARE(app.scene().materials.at("black").number("material.spacing"), 30.0);
        QVERIFY(paperShare(app.picture(), app.pixelOf({0, 0, 0})) < 0.3);
    }

    void keysAreReboundAndRememberedWithTheDocks() {
        {
            StudioFixture app(ball());
            app.trigger("edit.shortcuts");
            auto& dialog = app.find<QDialog>();
            auto* list = dialog.findChild<QTreeWidget*>();
            list->setCurrentItem(list->findItems("Wireframe", Qt::MatchEndsWith).value(0));
            QTest::keyClick(dialog.findChild<QKeySequenceEdit*>(), Qt::Key_F);
            QVERIFY(app.studio().actions().shortcut("view.frame").isEmpty());
            list->setCurrentItem(list->findItems("Grid", Qt::MatchEndsWith).value(0));
            QTest::keyClick(dialog.findChild<QKeySequenceEdit*>(), Qt::Key_J, Qt::ControlModifier | Qt::ShiftModifier);
            QCOMPARE(app.studio().actions().shortcut("view.grid"), QKeySequence("Ctrl+Shift+J"));
            dialog.reject();
            app.trigger("dock.history");
            QVERIFY(app.window().close());
        }
        StudioFixture app(ball(), {1100, 640}, StudioFixture::Settings::Kept);
        QVERIFY(!app.find<QDockWidget>("history").isHidden());
        app.key(Qt::Key_F);
        QVERIFY(app.studio().view().overlays().wireframe);
        app.studio().actions().resetShortcuts();
        QCOMPARE(app.studio().actions().shortcut("view.frame"), QKeySequence(Qt::Key_F));
        app.trigger("window.reset");
        QVERIFY(app.find<QDockWidget>("history").isHidden());
    }

    void allFitsASmallScreen() {
        // What a title bar and a task bar leave of 1366x768.
        const QSize room(1366, 690);
        StudioFixture app(ball(), room);
        // The docks were first laid out for the larger screen that the tests run on.
        app.trigger("window.reset");
        QVERIFY(app.settle());
        QCOMPARE(app.window().size(), room);
        QVERIFY(app.viewport().width() >= 760 && app.viewport().height() >= 540);
        for (const ScrubField* field : app.studio().inspector().findChildren<ScrubField*>()) {
            const int right = field->mapTo(&app.window(), field->rect().topRight()).x();
            QVERIFY(!field->isVisible() || (field->width() >= 60 && right < room.width()));
        }
    }
};

BURIN_TEST(InspectorTest)
#include "inspector_test.moc"
