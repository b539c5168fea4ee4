#include "tests/render/easel.h"

using namespace burin;
using namespace burin::test;

class MapsTest : public QObject {
    Q_OBJECT

    static ImageRef pictureOf(const std::function<QRgb(int x, int y)>& color) {
        QImage pixels(64, 64, QImage::Format_RGBA8888);
        for (int index = 0; index < 64 * 64; ++index) {
            pixels.setPixel(index % 64, index / 64, color(index % 64, index / 64));
        }
        return makeImage("map", pixels);
    }

    /// A square facing +Z, on which the picture stands upright or mirrored.
    static Scene square(const Surface& surface, float across = 1, double scale = 1) {
        Mesh mesh = planeMesh();
        mesh.channels = {{uvSetName(1), 2}};
        for (size_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
            mesh.uvs[vertex] = vec2(mesh.positions[vertex]) * vec2(across, -1) / 2.0F + 0.5F;
            mesh.channels[0].values.emplace_back(mesh.uvs[vertex] * 3.0F, 0, 0);
            mesh.colors.emplace_back(vec3(mesh.uvs[vertex].x), 1);
        }
        Scene scene;
        addObject(scene, mesh, {0, 1, 0}, {.scale = dvec3(scale)});
        scene.meshes.begin()->second.surfaces = {surface};
        return with(scene, {"light.ambient=1", "material.rim=0", "material.texture=1", "outline.width=0"});
    }

    static QImage passOf(const Scene& scene, Pass pass, double yaw = 0) {
        Frame frame = frameOf(scene, {.orbit = dvec2(yaw, 0), .zoom = 0.3, .orthographic = true});
        frame.pass = pass;
        return draw(scene, frame);
    }

    static vec3 normalOn(const Scene& scene, double yaw = 0) {
        const QRgb color = passOf(scene, Pass::Normal, yaw).pixel(160, 160);
        return vec3(qRed(color), qGreen(color), qBlue(color)) / 127.5F - 1.0F;
    }

private slots:
    void aNormalMapLeansTheRightWay() {
        const Surface leaning{.normalMap = {pictureOf([](int, int) { return qRgb(189, 173, 230); })}};
        const vec3 wanted(0.48F, 0.36F, 0.8F);
        for (const double scale : {1e-5, 1.0, 1e5}) {
            VERIFY_NEAR(glm::distance(normalOn(square(leaning, 1, scale)), wanted), 0, 0.02);
        }
        VERIFY_NEAR(glm::distance(normalOn(square(leaning, -1)), wanted * vec3(-1, 1, 1)), 0, 0.02);
        VERIFY_NEAR(glm::distance(normalOn(square(leaning), 180), -wanted), 0, 0.02);
    }

    void aBumpMapLeansAwayFromWhite() {
        const ImageRef ramp = pictureOf([](int x, int y) { return qRgb(2 * (x + y), 2 * (x + y), 2 * (x + y)); });
        const vec3 normal = normalOn(square({.reliefScale = 10, .bumpMap = {ramp}}));
        QVERIFY(normal.x < -0.02F && normal.y > 0.02F);
    }

    void texturesFollowTheirMapping() {
        const ImageRef halves = pictureOf([](int x, int) { return x < 32 ? qRgb(0, 0, 0) : qRgb(255, 255, 255); });
        const auto stripes = [&](const UvMapping& mapping) {
            const QImage tone = passOf(square({.texture = halves, .textureMapping = mapping}), Pass::Tone);
            return inkRuns(tone, {22, 160}, {1, 0}, 276).size();
        };
        const glm::mat3x2 fourTimes(4, 0, 0, 1, 0, 0);
        QCOMPARE(stripes({0, fourTimes}), 4U);
        QCOMPARE(stripes({0, fourTimes, Wrap::Mirror}), 3U);
        QCOMPARE(stripes({0, fourTimes, Wrap::Clamp}), 1U);
        QCOMPARE(stripes({1}), 3U);
    }

    void anOpacityMapCutsHoles() {
        const ImageRef halves = pictureOf([](int x, int) { return x < 32 ? qRgb(0, 0, 0) : qRgb(255, 255, 255); });
        const QImage tone =
            passOf(square({.baseColor = {0, 0, 0, 1}, .alphaCutoff = 0.5F, .opacityMap = {halves}}), Pass::Tone);
        VERIFY_NEAR(inkAt(tone, 100, 160), 0, 0.02);
        QVERIFY(inkAt(tone, 220, 160) > 0.7);
    }

    void paintedVerticesTintOnlyWhereAsked() {
        VERIFY_NEAR(inkAt(passOf(square({}), Pass::Tone), 30, 160), 0, 0.02);
        const QImage tone = passOf(square({.tint = VertexTint::Srgb}), Pass::Tone);
        QVERIFY(inkAt(tone, 30, 160) > 0.7 && inkAt(tone, 295, 160) < 0.05);
    }
};

BURIN_TEST(MapsTest)
#include "maps_test.moc"
