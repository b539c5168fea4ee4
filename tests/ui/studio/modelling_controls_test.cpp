#include "core/form/modelling.h"
#include "tests/support/picture.h"
#include "tests/support/shapes.h"
#include "tests/ui/studio_fixture.h"

#include <QToolButton>

using namespace burin;
using test::StudioFixture;

class ModellingControlsTest : public QObject {
    Q_OBJECT

private slots:
    void theSliderBringsTheReliefAsOneStep() {
        StudioFixture app(test::sceneOf(test::torusMesh()));
        const QImage flat = app.picture();
        StudioFixture::type(app.control<ScrubField>("material.modelling"), "1");
        QVERIFY(app.settle());
        QVERIFY(app.scene().meshes.begin()->second.hasRelief());
        QVERIFY(test::meanDifference(app.picture(), flat) > 0.005);
        QCOMPARE(app.document().history().count(), 1);
        app.document().history().undo();
        QCOMPARE(test::meanDifference(app.picture(), flat), 0.0);
    }

    void theRestIsFoldedBeneathIt() {
        StudioFixture app(test::sceneOf(test::sphereMesh(24)));
        const auto& occlusion = app.control<ScrubField>("material.occlusion");
        const QList<QWidget*> folds = app.window().findChildren<QWidget*>("fold");
        const QWidget& fold =
            **std::ranges::find_if(folds, [&](QWidget* each) { return each->isAncestorOf(&occlusion); });
        QVERIFY(!occlusion.isVisibleTo(&fold));
        fold.findChild<QToolButton*>("sectionHeading")->click();
        QVERIFY(occlusion.isVisibleTo(&fold));
    }
};

BURIN_TEST(ModellingControlsTest)
#include "modelling_controls_test.moc"
