#include "core/document/document.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

using namespace burin;

class DocumentTest : public QObject {
    Q_OBJECT

    static Document::Change setWidth(double width) {
        return [width](Scene& scene) { scene.look.set("outline.width", width); };
    }

private slots:
    void aFilledArrayChangesOneValueAtATime() {
        for (const size_t size : {1, 127, 128, 129, 256, 300, 16'384, 16'385, 40'000}) {
            PagedArray<int> array(size, 7);
            std::vector<int> wanted(size, 7);
            QVERIFY(array == PagedArray<int>(wanted));
            for (const size_t index : {size_t(0), size / 2, size - 1}) {
                array.set(index, wanted[index] = int(index) + 8);
                QCOMPARE(array.toVector(), wanted);
            }
            array.grow(size + 200);
            wanted.resize(size + 200);
            QCOMPARE(array.toVector(), wanted);
        }
        QVERIFY(PagedArray<int>(0, 7).empty());
    }

    void aGestureIsOneStep() {
        Document document;
        document.beginGesture("Drag");
        document.edit("", setWidth(5));
        document.edit("", setWidth(6));
        document.endGesture();
        QCOMPARE(document.history().count(), 1);
        document.history().undo();
        QVERIFY(document.scene() == Scene());
        document.history().redo();
        QCOMPARE(document.scene().look.number("outline.width"), 6.0);
    }

    void failedCancelledAndIdleEditsLeaveNoTrace() {
        Document document;
        VERIFY_CONTAINS(test::errorOf([&] { document.edit("Too wide", setWidth(99)); }), "from 0 to 30");
        document.edit("Nothing", [](Scene&) {});
        document.beginGesture("Drag");
        document.edit("", setWidth(5));
        document.cancelGesture();
        QCOMPARE(document.history().count(), 0);
        QVERIFY(document.scene() == Scene());
    }

    void linesForOutdatedDirectionsAreRefused() {
        Document document;
        document.reset(test::sceneOf(test::planeMesh()));
        const Id mesh = document.scene().meshes.begin()->first;
        const MeshAsset before = document.scene().meshes.at(mesh);
        const LineField lines{.triangles = PagedArray<LineTriangle>(2, {})};

        document.edit("Paint", [&](Scene& scene) { scene.meshes.at(mesh).directions.set(0, {1, 0, 0, 1}); });
        QVERIFY(!document.adoptLines(mesh, before, lines));
        document.history().undo();
        QVERIFY(document.adoptLines(mesh, before, lines));
        QVERIFY(!document.isModified());
    }
};

BURIN_TEST(DocumentTest)
#include "document_test.moc"
