#include "core/mesh/weld.h"
#include "core/params/param_table.h"
#include "core/props/props.h"
#include "tests/support/test.h"

#include <future>
#include <random>

using namespace burin;

class PropsTest : public QObject {
    Q_OBJECT

    static Prop with(const QString& kind, const std::map<QString, ParamValue>& values) {
        Prop prop = defaultProp(kind);
        for (const auto& [key, value] : values) {
            prop.params.set("prop." + key, value);
        }
        return prop;
    }

    static double volumeOf(const Prop& prop) {
        const MeshRef mesh = buildProp(prop).mesh;
        double volume = 0;
        for (size_t triangle = 0; triangle < mesh->triangles.size(); ++triangle) {
            volume += glm::dot(mesh->positions[mesh->triangles[triangle].x], areaVector(*mesh, triangle)) / 6;
        }
        return volume;
    }

    static bool isSound(const MeshAsset& asset) {
        const Mesh& mesh = *asset.mesh;
        const auto isUnit = [](vec3 vector) { return std::abs(glm::length(vector) - 1) < 1e-3F; };
        bool sound = !mesh.triangles.empty() && asset.lines.triangles.size() == mesh.triangles.size() &&
                     asset.directions.size() == mesh.positions.size() && asset.lines.hasCross &&
                     asset.lines.period.x > 0 && asset.lines.period.y > 0;
        for (size_t vertex = 0; sound && vertex < mesh.positions.size(); ++vertex) {
            sound = std::isfinite(glm::length(mesh.positions[vertex]) + glm::length(mesh.uvs.at(vertex))) &&
                    isUnit(mesh.normals[vertex]) && isUnit(vec3(asset.directions[vertex]));
        }
        return sound;
    }

    /// The mean, by area, of a measure of each triangle's first corner.
    static double meanOver(const MeshAsset& asset, const std::function<float(const LineCorner&)>& measure) {
        double sum = 0;
        double area = 0;
        for (size_t triangle = 0; triangle < asset.mesh->triangles.size(); ++triangle) {
            const double weight = glm::length(areaVector(*asset.mesh, triangle));
            sum += weight * measure(asset.lines.triangles[triangle][0]);
            area += weight;
        }
        return sum / area;
    }

private slots:
    void everyKindArrivesWithLinesInMetres_data() {
        QTest::addColumn<QString>("kind");
        for (const QString& kind : propKinds()) {
            QTest::newRow(qPrintable(kind)) << kind;
        }
    }

    void everyKindArrivesWithLinesInMetres() {
        QFETCH(QString, kind);
        const MeshAsset asset = buildProp(defaultProp(kind));
        QVERIFY(isSound(asset));
        QVERIFY(asset.bake.source == DirectionSource::Prop && asset.prop == defaultProp(kind));
        QVERIFY(boundsOf(asset.mesh->positions).diagonal() > 0.4);
        VERIFY_NEAR(meanOver(asset, [](const LineCorner& corner) { return glm::length(corner.lineGradient); }), 1, 0.2);
        const auto skew = [](const LineCorner& corner) {
            return std::abs(glm::dot(corner.lineGradient, normalizeOr(corner.crossGradient, corner.lineGradient)));
        };
        VERIFY_NEAR(meanOver(asset, skew), 0, 0.1);
    }

    void solidsHaveTheirVolumeAndFaceOutwards() {
        VERIFY_NEAR(volumeOf(with("box", {{"rounding", 0.0}, {"width", 2.0}, {"axis", QString("x")}})), 0.5, 1e-5);
        VERIFY_NEAR(volumeOf(with("box", {{"rounding", 9.0}, {"curveStep", 5.0}})), pi / 48, 1e-3);
        VERIFY_NEAR(volumeOf(defaultProp("sphere")), pi / 48, 1e-3);
        VERIFY_NEAR(volumeOf(defaultProp("cylinder")), pi / 32, 1e-3);
        VERIFY_NEAR(volumeOf(with("cylinder", {{"rounding", 0.25}})), pi / 48, 1e-3);
        VERIFY_NEAR(volumeOf(defaultProp("cone")), pi / 96, 1e-3);
        VERIFY_NEAR(volumeOf(defaultProp("torus")), tau * 0.25 * pi * 0.08 * 0.08, 1e-3);

        Prop capsule = defaultProp("tube");
        capsule.points = {{0, 0, 0, 0.1}, {1, 0, 0, 0.1}};
        VERIFY_NEAR(volumeOf(capsule), pi * 0.01 + pi * 0.004 / 3, 1e-3);

        Prop letterL = with("extrusion", {{"bevel", 0.0}, {"rounding", 0.0}, {"depth", 1.0}});
        letterL.points = {{0, 0, 0, 1}, {0, 2, 0, 1}, {1, 2, 0, 1}, {1, 1, 0, 1}, {2, 1, 0, 1}, {2, 0, 0, 1}};
        VERIFY_NEAR(volumeOf(letterL), 3, 1e-5);

        Prop upsideDown = defaultProp("lathe");
        std::ranges::reverse(upsideDown.points);
        VERIFY_NEAR(volumeOf(upsideDown), volumeOf(defaultProp("lathe")), 1e-5);
        QVERIFY(volumeOf(upsideDown) > 0.01);
    }

    void lettersFaceOutwardsAndHaveTheirHeight() {
        const Prop bar = with("lettering", {{"text", QString("I")}, {"font", QString("DejaVu Sans")}});
        const dvec3 size = boundsOf(buildProp(bar).mesh->positions).size();
        VERIFY_NEAR(size.y, 0.3, 0.005);
        VERIFY_NEAR(size.z, 0.08, 1e-5);
        VERIFY_NEAR(volumeOf(bar), size.x * size.y * size.z, 1e-5);
    }

    void letteringWorksOnAWorkerThread() {
        const Prop prop = with("lettering", {{"text", QString("Två\nrader")}, {"arc", 60.0}});
        QVERIFY(*std::async(std::launch::async, buildProp, prop).get().mesh == *buildProp(prop).mesh);
    }

    void seamsJumpByWholePeriods() {
        Prop loop = with("tube", {{"closed", true}, {"lines", QString("along")}});
        loop.points[1].z = 0.3F;
        for (const Prop& prop : {defaultProp("torus"), defaultProp("cloth"), loop}) {
            const MeshAsset asset = buildProp(prop);
            const Welding welding = weldByPosition(asset.mesh->positions);
            std::map<uint32_t, vec2> seen;
            for (size_t corner = 0; corner < 3 * asset.mesh->triangles.size(); ++corner) {
                const vec2 here = asset.lines.triangles[corner / 3][corner % 3].coordinates;
                const uint32_t point = welding.pointOfVertex[asset.mesh->triangles[corner / 3][int(corner % 3)]];
                const vec2 jump = (here - seen.try_emplace(point, here).first->second) / asset.lines.period;
                VERIFY_NEAR(glm::distance(jump, glm::round(jump)), 0, 1e-4);
            }
        }
    }

    void parametersSteerTheLines() {
        const auto upright = [](const LineCorner& corner) { return std::abs(corner.lineGradient.y); };
        const auto sideways = [](const LineCorner& corner) { return std::abs(corner.lineGradient.x); };
        VERIFY_NEAR(meanOver(buildProp(with("cylinder", {{"height", 50.0}})), upright), 1, 0.02);
        VERIFY_NEAR(meanOver(buildProp(with("cylinder", {{"lines", QString("along")}})), upright), 0, 0.02);
        VERIFY_NEAR(meanOver(buildProp(defaultProp("plane")), sideways), 0, 1e-4);
        VERIFY_NEAR(meanOver(buildProp(with("plane", {{"lineAngle", 90.0}})), sideways), 1, 1e-4);
    }

    void aWrappedShapeLiesOnItsBall() {
        const MeshRef mesh = buildProp(with("extrusion", {{"wrap", QString("sphere")}, {"depth", 0.0}})).mesh;
        for (size_t triangle = 0; triangle < mesh->triangles.size(); ++triangle) {
            const vec3 middle = interpolate(*mesh, mesh->positions, {uint32_t(triangle), vec3(1.0F / 3)});
            VERIFY_NEAR(glm::distance(middle, vec3(0, 0, -0.5)), 0.5, 0.008);
        }
    }

    void jointWeightsSumToOne() {
        for (const double joints : {1, 2, 5}) {
            const SkinWeights skin = buildProp(with("tube", {{"joints", joints}})).mesh->skin;
            QCOMPARE(double(std::ranges::max(skin.joints)), joints - 1);
            for (size_t first = 0; first < skin.weights.size(); first += skin.perVertex) {
                VERIFY_NEAR(std::accumulate(&skin.weights[first], &skin.weights[first] + skin.perVertex, 0.0), 1, 1e-5);
            }
        }
    }

    void pointsCanBeEdited() {
        Prop lathe = defaultProp("lathe");
        movePoint(lathe, 1, {-1, 2, 3});
        QVERIFY(lathe.points[1] == vec4(0, 2, 0, 1));
        QCOMPARE(insertPointAfter(lathe, 2), size_t(3));
        QCOMPARE(lathe.points.size(), defaultProp("lathe").points.size() + 1);

        Prop outline = defaultProp("extrusion");
        QVERIFY(controlCurve(outline).front() == controlCurve(outline).back());
        while (removePoint(outline, 0)) {
        }
        QCOMPARE(outline.points.size(), size_t(3));
    }

    void emptyRecipesStillGiveAMesh() {
        for (const QString& text : {QString(), QString(" \n\t"), QString(QChar(0xFFFF))}) {
            QVERIFY(isSound(buildProp(with("lettering", {{"text", text}}))));
        }
        QVERIFY(buildProp(with("lettering", {{"font", QString("No Such Font")}})).mesh->triangles.size() > 50);
        VERIFY_CONTAINS(test::errorOf([] { defaultProp("teapot"); }), "teapot");
    }

    void anyRecipeGivesASoundMesh() {
        std::mt19937 random(7);
        const std::array<float, 8> odd{0, 0, 1, 0.3F, -0.2F, 1e-7F, 1e30F, std::numeric_limits<float>::quiet_NaN()};
        for (int round = 0; round < 330; ++round) {
            Prop prop = with(propKinds()[round % propKinds().size()], {{"segments", 7.0}, {"curveStep", 30.0}});
            for (const Param& row : paramTable()) {
                if (row.scope() != ParamScope::Prop || row.key == "prop.kind" || random() % 4 != 0) {
                    continue;
                }
                if (row.type == ParamType::Number && row.key != "prop.curveStep") {
                    prop.params.set(row.key, random() % 4 == 0 ? row.maximum : row.minimum);
                } else if (row.type == ParamType::Choice) {
                    prop.params.set(row.key, row.choices[qsizetype(random() % row.choices.size())]);
                } else if (row.type == ParamType::Toggle) {
                    prop.params.set(row.key, random() % 2 == 0);
                }
            }
            prop.params.reset(prop.params.number("prop.height") > 1 ? AnyKey("prop.wrap") : AnyKey("prop.text"));
            prop.points.resize(random() % 7);
            for (vec4& point : prop.points) {
                point[int(random() % 4)] = odd.at(random() % odd.size());
            }
            QVERIFY2(isSound(buildProp(prop)), qPrintable(QString("round %1").arg(round)));
        }
    }
};

BURIN_TEST(PropsTest)
#include "props_test.moc"
