#include "tests/support/picture.h"
#include "tests/support/shapes.h"
#include "tests/ui/studio_fixture.h"
#include "ui/editor/outliner_tree.h"
#include "ui/gallery/gallery.h"

#include <QPainter>
#include <QProcess>
#include <QScrollArea>
#include <QScrollBar>
#include <QStackedWidget>
#include <QToolButton>

using namespace burin;
using namespace burin::test;

/// Small screens, scaled screens, and keys that go where one expects.
class ComfortTest : public QObject {
    Q_OBJECT

private slots:
    void everyToolsOptionsFitASmallScreen() {
        StudioFixture app(sceneOf(sphereMesh()), {1366, 700});
        app.trigger("window.reset");
        const QScrollBar& bar = *app.find<QScrollArea>("toolOptions").horizontalScrollBar();
        for (const ActionRegistry::Entry& entry : app.studio().actions().entries()) {
            if (entry.spec.id.startsWith("tool.")) {
                app.trigger(entry.spec.id);
                QVERIFY(app.settle());
                QVERIFY2(!bar.isVisible(), qPrintable(entry.spec.id));
            }
        }
        app.trigger("tool.select");
        for (const QWidget* control :
             app.find<QFrame>("viewBar").findChildren<QToolButton*>(Qt::FindDirectChildrenOnly)) {
            QVERIFY(control->isVisible());
        }
    }

    void thumbnailsStayInPlace() {
        StudioFixture app;
        Gallery gallery(app.studio().thumbnails(), {60, 60});
        const auto halfBlack = [](Renderer&, QSize size) {
            QImage picture(size, QImage::Format_RGB32);
            picture.fill(Qt::white);
            QPainter(&picture).fillRect(0, 0, size.width() / 2, size.height(), Qt::black);
            return picture;
        };
        gallery.setItems({{"half", {}, "half", halfBlack}});
        gallery.show();
        QVERIFY(QTest::qWaitForWindowExposed(&gallery) && app.settle());
        const QImage shown = gallery.viewport()->grab().toImage();
        const int middle = gallery.visualItemRect(gallery.item(0)).center().x();
        for (const int offset : {-26, -15, -4, 4, 15, 26}) {
            const QPoint at = QPoint(middle + offset, 30) * gallery.devicePixelRatioF();
            QCOMPARE(inkAt(shown, at.x(), at.y()), offset < 0 ? 1.0 : 0.0);
        }
    }

    void thumbnailsStayInPlaceOnAScaledScreen() {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QT_SCALE_FACTOR", "2");
        QProcess scaled;
        scaled.setProcessEnvironment(environment);
        scaled.start(QCoreApplication::applicationFilePath(), {"comfort_test", "thumbnailsStayInPlace"});
        QVERIFY(scaled.waitForFinished(-1));
        const QByteArray report = scaled.readAllStandardOutput();
        QVERIFY2(report.contains("PASS   : ComfortTest::thumbnailsStayInPlace()"), report.constData());
    }

    void enterEndsTheTyping() {
        StudioFixture app;
        app.trigger("add.lettering");
        app.studio().inspector().showPage(InspectorPage::Object);
        for (QLineEdit* field : {&app.find<QLineEdit>("object.name"), &app.control<QLineEdit>("prop.text"),
                                 &app.control<QLineEdit>("prop.font")}) {
            const Scene before = app.scene();
            field->setFocus();
            QTRY_VERIFY(QApplication::focusWidget() != nullptr);
            QTest::keyClicks(QApplication::focusWidget(), "Zq");
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
            QTRY_VERIFY(QApplication::focusWidget() == nullptr);
            QVERIFY(app.scene() != before);
            QTest::keyClick(&app.window(), Qt::Key_Z, Qt::ControlModifier);
            QVERIFY(app.scene() == before);
        }
        QVERIFY(app.toasts().contains("is not installed"));
    }

    void aFreshPropHasNothingToReset() {
        StudioFixture app;
        app.trigger("add.lettering");
        QVERIFY(app.find<QAbstractButton>("prop.kind.reset").isHidden());
        QVERIFY(app.find<QAbstractButton>("prop.height.reset").isHidden());
    }

    void deleteOverTheMaterialsSparesTheObjects() {
        StudioFixture app(sceneOf(sphereMesh()));
        app.click(app.centre());
        auto& gallery = app.find<QListWidget>("materialGallery");
        gallery.setFocus();
        gallery.setAttribute(Qt::WA_UnderMouse);
        QTest::keyClick(&gallery, Qt::Key_Delete);
        QCOMPARE(app.scene().nodes.size(), 1U);
        gallery.setAttribute(Qt::WA_UnderMouse, false);
        QTest::keyClick(&gallery, Qt::Key_Delete);
        QCOMPARE(app.scene().nodes.size(), 0U);
    }

    void theWheelScrollsPastAComboBox() {
        StudioFixture app(sceneOf(sphereMesh()));
        auto& style = app.control<QComboBox>("material.style");
        QWheelEvent notch({5, 5}, style.mapToGlobal(QPoint(5, 5)), {}, {0, -120}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&style, &notch);
        QVERIFY(!notch.isAccepted());
        QCOMPARE(style.currentIndex(), 0);
    }

    void aDeepNodeKeepsRoomForItsName() {
        Scene scene;
        Id deepest = noId;
        for (int level = 0; level < 12; ++level) {
            deepest = scene.add(Node{.name = "Bone", .parent = deepest});
        }
        StudioFixture app(scene);
        app.studio().selection().set({deepest});
        const auto& tree = dynamic_cast<OutlinerTree&>(app.find<QTreeWidget>("outlinerTree"));
        QTRY_VERIFY(tree.visualRect(tree.currentIndex()).width() > 80);
    }

    void theExportDialogStaysOpenOnAWrongPage() {
        StudioFixture app(sceneOf(sphereMesh()));
        QString fault;
        app.onNextDialog([&](QDialog& dialog) {
            auto* list = dialog.findChild<QListWidget*>("exportTargets");
            list->setCurrentItem(list->findItems("Pen plotter", Qt::MatchExactly).first());
            const QWidget* page = dialog.findChild<QStackedWidget*>()->currentWidget();
            auto* size = page->findChild<ParamEditor*>("page")->findChild<QLineEdit*>();
            QTest::keyClicks(size, "x");
            QTest::keyClick(size, Qt::Key_Return);
            StudioFixture::buttonOf(dialog, "Export…").click();
            fault = dialog.isVisible() ? page->findChild<QLabel*>("exportFault")->text() : QString();
            dialog.reject();
        });
        app.trigger("file.export");
        QVERIFY2(fault.contains("A4x"), qPrintable(fault));
    }

    void anUnsavedSceneGoesByItsOrigin() {
        StudioFixture app;
        QVERIFY(app.open("sample:arm"));
        QString offered;
        app.onNextDialog([&](QDialog& dialog) {
            offered = dynamic_cast<QFileDialog&>(dialog).selectedFiles().value(0);
            dialog.reject();
        });
        app.trigger("file.saveAs");
        QCOMPARE(QFileInfo(offered).fileName(), "Arm.burin");
    }
};

BURIN_TEST(ComfortTest)
#include "comfort_test.moc"
