#include "tests/ui/paint/paint_easel.h"
#include "ui/paint/axis_ball.h"

#include <QComboBox>

#include <random>

using namespace burin;
using namespace burin::test;

class PaintToolsTest : public QObject {
    Q_OBJECT

    static constexpr vec3 x{1, 0, 0};
    static constexpr vec3 y{0, 1, 0};

private slots:
    void guidesAreDrawnBentAndDeleted() {
        PaintEasel app(planeMesh(32));
        app.key(Qt::Key_C);
        app.drag(app.at(0, -0.6), app.at(0, 0.6));
        VERIFY_NEAR(angleBetweenLines(app.drawnAngle(0.1, 0), 90), 0, 2);
        app.drag(app.at(0, 0.6), app.at(0.6, 0.6));
        VERIFY_NEAR(app.drawnAngle(0.3, 0), 55, 10);
        QCOMPARE(app.asset().guides.size(), 1);
        app.key(Qt::Key_Delete);
        VERIFY_NEAR(app.drawnAngle(0.3, 0), 0, 1);
        QVERIFY(app.asset().guides.empty());
        QCOMPARE(app.document().history().count(), 3);

        app.key(Qt::Key_X);
        app.drag(app.at(0.3, -0.6), app.at(0.7, 0.6));
        VERIFY_NEAR(app.drawnAngle(-0.5, 0), -71.6, 4);
        app.click(app.at(-0.5, 0), Qt::ControlModifier);
        QVERIFY(app.settle() && app.asset().guides.empty());
    }

    void undoGivesUpAFillThatIsNotDone() {
        PaintEasel app(planeMesh(32));
        app.key(Qt::Key_B);
        const Scene before = app.scene();
        app.drag(app.at(0, -0.5), app.at(0, 0.5));
        app.trigger("tool.fill");
        app.drag(app.at(0, 0), app.at(0.3, 0.3));
        app.trigger("edit.undo");
        QVERIFY(app.settle() && app.scene() == before);
        QVERIFY(app.document().history().redoText().startsWith("Comb"));
    }

    void theTrackballTurnsTheAxis() {
        PaintEasel app(planeMesh(32));
        app.key(Qt::Key_A);
        auto& ball = app.find<AxisBall>();
        const QPoint top(ball.width() / 2, 0);
        StudioFixture::sendMouse(ball, QEvent::MouseButtonPress, top, Qt::LeftButton, Qt::LeftButton);
        StudioFixture::sendMouse(ball, QEvent::MouseMove, {ball.width(), 0}, Qt::NoButton, Qt::LeftButton);
        app.click(app.at(0, 0));
        VERIFY_NEAR(degreesBetween(app.paintAt(0, 0), x + y), 0, 0.1);
    }

    void aCoarseMeshIsFilledAndCombed() {
        PaintEasel app(boxMesh({0.7, 0.7, 0.1}));
        app.key(Qt::Key_G);
        app.drag(app.at(0, 0), app.at(0.3, -0.3));
        VERIFY_NEAR(app.drawnAngle(-0.4, -0.4), -45, 1);
        app.key(Qt::Key_B);
        app.drag(app.at(-0.4, 0), app.at(0.4, 0));
        VERIFY_NEAR(app.drawnAngle(0, 0), 0, 1);
        VERIFY_NEAR(app.drawnAngle(-0.4, -0.4), -45, 1);
    }

    void theReachOfAGuideCanBeChanged() {
        PaintEasel app(planeMesh(4));
        app.key(Qt::Key_C);
        app.drag(app.at(0, -0.6), app.at(0, 0.6));
        VERIFY_NEAR(app.drawnAngle(0.7, 0), 0, 1);
        StudioFixture::type(app.find<ScrubField>("paint.reach"), "500");
        QTRY_COMPARE(app.document().history().count(), 2);
        VERIFY_NEAR(angleBetweenLines(app.drawnAngle(0.7, 0), 90), 0, 2);
        StudioFixture::type(app.find<ScrubField>("paint.reach"), "80");
    }

    void materialsAndTonesArePaintedAndNamedInTheHistory() {
        PaintEasel app(planeMesh());
        const QString object = " · " + app.scene().nodes.begin()->second.name;
        const auto inkAt = [&](double right, double up) {
            return inkShare(app.picture(), app.around(app.at(right, up)));
        };
        app.key(Qt::Key_I);
        emit app.find<QComboBox>("paint.material").textActivated("black");
        app.click(app.at(-0.5, 0.5));
        QVERIFY(inkAt(-0.5, 0.5) > 0.8);
        QCOMPARE(app.document().history().undoText(), "Paint black" + object);
        app.key(Qt::Key_D);
        app.click(app.at(0.5, 0.5));
        app.click(app.at(0.5, -0.5), Qt::ControlModifier);
        VERIFY_NEAR(inkAt(0.5, 0.5), 0.61, 0.06);
        VERIFY_NEAR(inkAt(0.5, -0.5), 0.26, 0.06);
        QCOMPARE(app.document().history().undoText(), "Lighten" + object);
    }

    void randomEditsUndoBackToTheStart() {
        PaintEasel app(roof());
        const Scene start = app.scene();
        const QImage plain = app.picture();
        std::mt19937 random(7);
        const auto anywhere = [&] {
            return app.at(int(random() % 180) / 100.0 - 0.9, int(random() % 180) / 100.0 - 0.9);
        };
        const QStringList tools{"comb", "axis",   "smooth", "twist",    "restore", "mask",
                                "fill", "guides", "tone",   "material", "lock"};
        const QStringList commands{"paint.symmetry", "paint.larger", "paint.smaller", "edit.undo"};
        for (int round = 0; round < 33; ++round) {
            app.trigger("tool." + tools[round % tools.size()]);
            if (random() % 3 == 0) {
                app.trigger(commands[int(random() % commands.size())]);
            }
            const QPoint from = anywhere();
            const QPoint to = anywhere();
            app.drag(from, to, Qt::LeftButton, random() % 4 == 0 ? Qt::ControlModifier : Qt::NoModifier);
            // Most edits begin while the last one is still being solved.
            QVERIFY(random() % 6 != 0 || app.settle());
        }
        QVERIFY(app.settle());
        const Scene end = app.scene();
        QUndoStack& history = app.document().history();
        QVERIFY(history.count() > 20);
        for (const vec4 value : app.asset().directions.toVector()) {
            VERIFY_NEAR(glm::length(vec3(value)), 1, 1e-4);
        }
        history.setIndex(0);
        QVERIFY(app.scene() == start);
        QCOMPARE(app.picture(), plain);
        history.setIndex(history.count());
        QVERIFY(app.scene() == end);
    }

private:
    /// Two faces that meet at a sharp fold.
    static Mesh roof() {
        return parametricMesh(16, 16, [](vec2 uv) { return vec3(uv * 2.0F - 1.0F, -std::abs(uv.x - 0.5F)); });
    }
};

BURIN_TEST(PaintToolsTest)
#include "paint_tools_test.moc"
