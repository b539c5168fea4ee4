#include "tests/render/outlines/inked.h"

#include <QPainter>

using namespace burin;
using namespace burin::test;

class KindsTest : public QObject {
    Q_OBJECT

    static Shot onTheEdge(double zoom) { return {.orbit = dvec2(45, 0), .zoom = zoom, .orthographic = true}; }

    static Scene crossingBalls() {
        Mesh mesh;
        append(mesh, sphereMesh(), {-0.15, 0, 0});
        append(mesh, sphereMesh(), {0.15, 0, 0});
        return sceneOf(asOnePart(mesh));
    }

    static Scene panelledDoor() {
        Mesh mesh;
        append(mesh, boxMesh({1, 1, 0.02}));
        for (int panel = 0; panel < 3; ++panel) {
            append(mesh, boxMesh({0.04, 0.6, 0.003 * (1 + panel)}), {0.2 * (panel - 1), 0, 0.02});
        }
        return sceneOf(asOnePart(mesh));
    }

    /// A ball whose upper and lower half are parts with a material each, and with a texture of one colour each.
    static Scene pagedBall(const QColor& lower, const QColor& upper) {
        Mesh mesh = sphereMesh();
        const auto half = uint32_t(mesh.triangles.size() / 2);
        mesh.parts = {{0, half}, {half, half}};
        Scene scene = sceneOf(mesh);
        scene.materials["Second"] = {};
        scene.nodes.begin()->second.materials = {"Material", "Second"};
        std::vector<Surface>& surfaces = scene.meshes.begin()->second.surfaces;
        surfaces.clear();
        for (const QColor& color : {lower, upper}) {
            QImage pixels(4, 4, QImage::Format_RGB32);
            pixels.fill(color);
            surfaces.push_back({.texture = makeImage(color.name(), pixels)});
        }
        return scene;
    }

    static Scene paintedEye() {
        QImage pixels(512, 512, QImage::Format_RGB32);
        QPainter painter(&pixels);
        QLinearGradient blush(0, 0, 512, 0);
        blush.setStops({{0, Qt::white}, {1, Qt::gray}});
        painter.fillRect(pixels.rect(), blush);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setBrush(Qt::black);
        painter.drawEllipse(QPointF(256, 256), 50, 50);
        painter.end();
        Scene scene = sceneOf(planeMesh());
        scene.meshes.begin()->second.surfaces = {{.texture = makeImage("eye", pixels)}};
        return scene;
    }

    static Scene boxBehindWall() {
        Scene scene = sceneOf(boxMesh({1, 1, 0.05}));
        addObject(scene, boxMesh(vec3(0.1F)), {0, 1, 0}, {.translation = {-0.15, 0, -1}});
        addObject(scene, tubeMesh(0.08F, 0.4F), {0, 1, 0}, {.translation = {0.15, 0, -1}});
        return scene;
    }

    /// A scene and a view of it that shows one kind of line, and no other.
    static std::pair<Scene, Shot> exampleOf(LineKind kind) {
        Mesh twoBalls;
        append(twoBalls, sphereMesh());
        append(twoBalls, boxMesh(vec3(0.1F)), {0, 0, 2});
        Scene drawn = sceneOf(planeMesh());
        drawn.meshes.begin()->second.drawnLines = SharedList<DrawnLine>({{{{0, -0.2, 0, 1}, {0, 0.2, 0, 1}}}});
        switch (kind) {
        case LineKind::Outer:
            return {sceneOf(sphereMesh()), fromFront(0.25)};
        case LineKind::Inner:
            return {sceneOf(asOnePart(twoBalls)), fromFront()};
        case LineKind::Border:
            return {sceneOf(planeMesh(4)), fromFront(0.25)};
        case LineKind::Edge:
            return {sceneOf(boxMesh()), onTheEdge(1)};
        case LineKind::Step:
            return {with(panelledDoor(), {"outline.inner=0"}), fromFront()};
        case LineKind::Intersection:
            return {crossingBalls(), fromFront()};
        case LineKind::Material:
            return {pagedBall(Qt::white, Qt::darkGray), fromFront()};
        case LineKind::Rounded:
            return {sceneOf(roundedPost(0.08F, 6)), onTheEdge(1)};
        case LineKind::Fold:
            return {sceneOf(groovedSheet(0.02F, 0)), fromFront()};
        case LineKind::Ridge:
            return {sceneOf(groovedSheet(-0.03F, 0)), fromFront()};
        case LineKind::Texture:
            return {paintedEye(), fromFront()};
        case LineKind::Hidden:
            return {boxBehindWall(), fromFront()};
        default:
            return {drawn, fromFront()};
        }
    }

private slots:
    void eachKindHasItsOwnWeight_data() {
        QTest::addColumn<int>("index");
        for (const LineKindRow& row : lineKinds()) {
            QTest::newRow(qPrintable(row.name)) << int(row.kind);
        }
    }

    void eachKindHasItsOwnWeight() {
        QFETCH(int, index);
        const LineKindRow& row = lineKinds()[index];
        const std::pair<Scene, Shot> example = exampleOf(row.kind);
        QStringList alone{"outline.width=5", "outline.swell=0", "outline.thinning=0"};
        for (const LineKindRow& other : lineKinds()) {
            alone << other.lookKey + (other.kind == row.kind ? "=1" : "=0");
        }
        const Scene scene = inked(example.first, alone);
        const auto inkWith = [&](const QStringList& settings) {
            return inkShare(draw(with(scene, settings), example.second));
        };
        const double plain = inkWith({});
        QVERIFY2(plain > 0.002, qPrintable(QString::number(plain)));
        VERIFY_NEAR(inkWith({row.lookKey + "=2"}) / plain, 2, 0.25);
        VERIFY_NEAR(inkWith({row.objectKey + "=2"}) / plain, 2, 0.25);
        QCOMPARE(inkWith({row.lookKey + "=0"}), 0.0);
        QCOMPARE(inkWith({row.objectKey + "=0"}), 0.0);
    }

    void aRoundedEdgeKeepsOneLineAtAnyZoomAndSize() {
        for (const auto& [radius, facets] : {std::pair(0.03F, 1), {0.04F, 2}, {0.06F, 5}, {0.15F, 12}}) {
            const Scene scene = inked(sceneOf(roundedPost(radius, facets)));
            for (const auto& [zoom, scale] : {std::pair(1.0, 1), {12.0, 1}, {1.0, 3}}) {
                Frame frame = frameOf(scene, onTheEdge(zoom));
                frame.size *= scale;
                frame.tile.moveCenter({540 * scale - 1, 540 * scale - 1});
                const std::vector<InkRun> runs = runsAcross(draw(scene, frame));
                QCOMPARE(runs.size(), 1U);
                VERIFY_NEAR(runs[0].middle, 160, 1);
                VERIFY_NEAR(runs[0].width / scale, 1.5, 0.7);
            }
        }
    }

    void aSharpEdgeThatIsShadedSmoothHasALine() {
        Mesh box = boxMesh();
        std::ranges::transform(box.positions, box.normals.begin(), [](vec3 at) { return glm::normalize(at); });
        QCOMPARE(runsAcross(draw(inked(sceneOf(box)), onTheEdge(1))).size(), 1U);
    }

    void roundAndFacetedFormsHaveNoLinesWithin() {
        Mesh faceted;
        const Mesh ball = sphereMesh(24);
        for (size_t triangle = 0; triangle < ball.triangles.size(); ++triangle) {
            for (int corner = 0; corner < 3; ++corner) {
                faceted.positions.push_back(ball.positions[ball.triangles[triangle][corner]]);
                faceted.normals.push_back(normalizeOr(areaVector(ball, triangle), {0, 1, 0}));
            }
            faceted.triangles.push_back(uvec3(0, 1, 2) + uint32_t(triangle * 3));
        }
        for (const Mesh& mesh : {sphereMesh(), tubeMesh(0.5F, 2, 12), roundedPost(0.7F, 12), asOnePart(faceted)}) {
            QCOMPARE(inkShare(draw(inked(sceneOf(mesh)), onTheEdge(1))), 0.0);
        }
    }

    void aRoundedEdgeDoesNotDoubleTheSilhouette() {
        QCOMPARE(runsAcross(draw(inked(sceneOf(roundedPost(0.15F, 8))), fromFront(0.28))).size(), 2U);
    }

    void shallowStepsShowFaceOn() {
        const std::vector<InkRun> runs = runsAcross(draw(inked(panelledDoor()), fromFront()));
        QCOMPARE(runs.size(), 6U);
        QVERIFY(std::ranges::all_of(runs, [](InkRun run) { return run.width > 1; }));
    }

    void aMeshThatCrossesItselfHasASeamAllAlong() {
        // One strip that loops back through itself.
        const Mesh loop = parametricMesh(200, 4, [](vec2 uv) {
            const float t = 3 * uv.x - 1.5F;
            return vec3(t * t * t - t, 2 * uv.y - 1, 0.15F * t * t);
        });
        for (const Scene& scene : {crossingBalls(), sceneOf(loop)}) {
            const QImage picture = draw(inked(scene), fromFront());
            for (int row = 0; row < picture.height(); ++row) {
                QVERIFY2(inkShare(picture, {155, row, 10, 1}) > 0.08, qPrintable(QString::number(row)));
            }
        }
    }

    void partsThatLookAlikeHaveNoBorder() {
        const Scene pages = pagedBall(QColor(200, 190, 180), QColor(205, 190, 175));
        QCOMPARE(inkShare(draw(inked(pages), fromFront())), 0.0);
        Scene dressed = inked(pages);
        dressed.materials.at("Second").set("material.style", QString("cross"));
        QVERIFY(inkShare(draw(dressed, fromFront())) > 0.003);
    }

    void aScanHasALineInItsValleyAndNoneInItsNoise() {
        QCOMPARE(inkShare(draw(inked(sceneOf(groovedSheet(0, 0.0008F))), fromFront(), 800)), 0.0);
        const QImage picture = draw(inked(sceneOf(groovedSheet(0.02F, 0.0008F))), fromFront(), 800);
        for (int row = 160; row < 640; row += 8) {
            const std::vector<InkRun> runs = inkRuns(picture, {0, row}, {1, 0}, 800);
            QCOMPARE(runs.size(), 1U);
            VERIFY_NEAR(runs[0].middle, 400, 1.5);
        }
    }

    void aPaintedEyeIsRingedAndAGradientIsNot() {
        const std::vector<InkRun> runs = runsAcross(draw(inked(paintedEye()), fromFront(), 800));
        QCOMPARE(runs.size(), 2U);
        VERIFY_NEAR(runs[1].middle - runs[0].middle, 101.0 / 512 * 0.88 * 1080, 2.5);
    }

    void hiddenEdgesAndContoursAreDashedOrWhole() {
        QCOMPARE(inkShare(draw(inked(boxBehindWall()), fromFront())), 0.0);
        const Scene scene = inked(boxBehindWall(), {"outline.hidden=2", "outline.dashes=0"});
        const QImage whole = draw(scene, fromFront());
        QCOMPARE(runsAcross(whole).size(), 4U);
        const QImage dashed = draw(with(scene, {"outline.dashes=9"}), fromFront());
        VERIFY_NEAR(inkShare(dashed) / inkShare(whole), 0.6, 0.08);
        QVERIFY(inkRuns(dashed, {int(runsAcross(whole)[0].middle), 115}, {0, 1}, 90).size() >= 6);
    }

    void barsFinerThanThePenBecomeAnEvenTone() {
        Mesh railing;
        for (int bar = 0; bar < 230; ++bar) {
            append(railing, boxMesh({0.0003, 1, 0.0003}), {bar / 114.5 - 1, 0, 0});
        }
        const Scene scene = inked(sceneOf(asOnePart(railing)));
        for (const Shot& shot :
             {fromFront(), fromFront(0.6), fromFront(0.17), fromFront(1.7), Shot{.orbit = dvec2(35, 12)}}) {
            const QImage picture = draw(scene, shot, 128);
            VERIFY_NEAR(inkShare(picture), 0.27, 0.12);
            VERIFY_NEAR(blockUnevenness(picture, 32), 0, 0.04);
        }
    }

    void aKindThatIsOffIsNotSought() {
        Scene scene = sceneOf(sphereMesh());
        QVERIFY(meshesLackingOutlines(scene).empty());
        scene = with(scene, {"outline.fold=1"});
        findMissingOutlines(scene, {});
        QCOMPARE(scene.meshes.begin()->second.found.families.size(), 1U);
        QVERIFY(meshesLackingOutlines(scene).empty());
    }
};

BURIN_TEST(KindsTest)
#include "kinds_test.moc"
