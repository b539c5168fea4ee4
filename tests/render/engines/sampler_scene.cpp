#include "tests/render/engines/sampler_scene.h"

#include "core/lines/lines.h"
#include "core/paint/mesh_stroke.h"
#include "tests/render/easel.h"

namespace burin::test {
namespace {

const QString awkward = QString::fromUtf8("../\"<b>'&#%1 \\:é墨 ");

ImageRef holedPicture() {
    QImage picture(64, 64, QImage::Format_ARGB32);
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            picture.setPixel(x, y, qRgba(4 * y, 4 * y, 4 * x, std::abs(y - 24) < 3 ? 0 : 255));
        }
    }
    return makeImage("holed", picture);
}

Mesh swellingBall() {
    Mesh mesh = sphereMesh(48);
    MorphTarget& swell = mesh.morphs.emplace_back(MorphTarget{"Swell"});
    for (const vec3 position : mesh.positions) {
        swell.positionOffsets.push_back(0.2F * position);
    }
    return mesh;
}

Mesh crossingBalls() {
    Mesh mesh = sphereMesh(48);
    const Mesh ball = mesh;
    for (size_t vertex = 0; vertex < ball.positions.size(); ++vertex) {
        mesh.positions.push_back(ball.positions[vertex] + vec3(0.3F, 0.1F, 0));
        mesh.normals.push_back(ball.normals[vertex]);
        mesh.uvs.push_back(ball.uvs[vertex]);
    }
    for (const uvec3 corners : ball.triangles) {
        mesh.triangles.push_back(corners + uint32_t(ball.positions.size()));
    }
    mesh.parts = {{0, uint32_t(mesh.triangles.size())}};
    return mesh;
}

Id addSpecimen(Scene& scene, Mesh mesh, const Transform& transform, const QStringList& settings) {
    const Id object = addObject(scene, std::move(mesh), {0, 1, 0}, transform);
    Node& node = scene.nodes.at(object);
    node.name = awkward;
    node.materials = {awkward + QString::number(object)};
    Material& material = scene.materials[node.materials[0]];
    material.set("material.tone", 0.8);
    for (const QString& text : settings) {
        const Setting setting = parseSetting(text);
        (text.startsWith(u"object.") ? node.params : material).set(setting.row->key, setting.value);
    }
    return object;
}

/// A softly combed patch, a dark and a light spot, and a material without an inked border.
void paintOn(Scene& scene, Id object) {
    MeshAsset& unsolved = scene.meshes.at(scene.nodes.at(object).mesh);
    unsolved.lines = solveLines(*unsolved.mesh, unsolved.directions, true);
    PaintSurfaces surfaces;
    const Dressing darker{"Darker", Material().set("material.tone", 0.4), false};
    for (const auto& [brush, place] : {std::pair(Brush{.softBorder = true}, vec3(-0.2, 0.3, 1)),
                                       {{.kind = BrushKind::Tone}, {0.5, 0.3, 1}},
                                       {{.kind = BrushKind::Tone, .inverted = true}, {0.5, -0.6, 1}},
                                       {{.kind = BrushKind::Material, .dressing = darker}, {-0.6, -0.6, 1}}}) {
        const PaintSurfaceRef surface = surfaces.of(scene, object);
        MeshStroke stroke(surface, scene.meshes.at(scene.nodes.at(object).mesh), brush);
        stroke.add({.object = object,
                    .point = surface->nearestTo(place),
                    .brushFromMesh = mat3(brush.softBorder ? 1.6F : 3),
                    .along = {0, 1, 0}});
        stroke.applyTo(scene, surfaces);
    }
}

} // namespace

Scene samplerScene() {
    const std::vector<QStringList> specimens{
        {"material.boil=4", "object.outline=2.5"},
        {"material.style=parallel", "material.pattern=checks", "object.castShadow=false"},
        {"material.style=cross", "material.specular=0.6"},
        {"material.style=patch"},
        {"material.style=scribble"},
        {"material.style=tick", "material.pattern=gingham", "material.patternSpace=lines"},
        {"material.style=woodcut", "material.flow=1"},
        {"material.lines=classic", "material.pattern=stripes", "material.reverse=true"},
        {"material.mapping=uv", "material.pattern=tiles", "material.texture=1"},
        {"object.picture=true"},
        {"material.mapping=screen", "material.pattern=dots", "object.receiveShadow=false"},
        {"material.pattern=planks", "material.bite=0.5", "material.specks=0.3"},
    };
    Scene scene;
    std::vector<Id> balls;
    for (const QStringList& settings : specimens) {
        const auto place = int(balls.size());
        const int row = place / 4;
        const Transform transform{.translation = {3.1 * (place % 4) - 4.65, 2.4 - 2.4 * row, 0},
                                  .scale = {place == 2 ? -1.3 : 1, 1, 1}};
        balls.push_back(addSpecimen(scene, place == 0 ? swellingBall() : sphereMesh(48), transform, settings));
    }
    for (const Id ball : {balls[8], balls[9]}) {
        scene.meshes.at(scene.nodes.at(ball).mesh).surfaces = {{"", {0.9, 0.9, 1, 1}, holedPicture(), 0.5F}};
    }
    paintOn(scene, balls[2]);
    addSpecimen(scene, planeMesh(), {.translation = {0, 0, -1.3}, .scale = {6.5, 3.7, 1}}, {"material.tone=1"});

    scene.nodes.at(balls[0]).morphWeights = {0};
    const Channel swelling{
        .node = balls[0], .property = AnimatedProperty::MorphWeights, .times = {0, 1}, .values = {0, 1}};
    scene.clips = {std::make_shared<const Clip>(Clip{awkward + "loop", 1, {swelling}})};
    scene.views = {{awkward + "front", {.distance = 17, .yaw = 8, .pitch = 6, .orthographic = true}}};
    return with(scene, {"light2.type=point", "light2.position=3,1,4", "light2.range=6", "light2.shadows=true",
                        "light.intensity=0.8", "light.followCamera=true", "background.tone=0.8", "outline.fade=0.3",
                        "ink.color=#201840", "paper.color=#fff4dc"});
}

Scene modelledScene() {
    const QStringList modelled{"material.style=burin", "material.modelling=1", "material.spacing=9", "material.tone=1"};
    Scene scene;
    const Id ball = addSpecimen(scene, sphereMesh(48), {}, modelled);
    DrawnLine smile;
    for (int step = -8; step <= 8; ++step) {
        smile.points.emplace_back(glm::normalize(vec3(0.06 * step, 0.004 * step * step, 1)), 2);
    }
    scene.meshes.at(scene.nodes.at(ball).mesh).drawnLines = SharedList<DrawnLine>({smile});
    addSpecimen(scene, planeMesh(), {.translation = {0, 0, -0.6}, .scale = {2.6, 1.5, 1}}, modelled);
    const Id pane = addSpecimen(scene, planeMesh(), {.translation = {1.3, 0.5, 1}, .scale = dvec3(0.4)}, modelled);
    scene.meshes.at(scene.nodes.at(pane).mesh).surfaces[0].transmission = 1;
    scene.views = {{"Front", {.distance = 8, .yaw = 12, .pitch = 8}}};
    return with(scene, {"depth.fade=0.4"});
}

Scene sheetScene() {
    const QStringList modelled{"material.modelling=1", "material.spacing=9", "material.tone=1"};
    Scene scene;
    addSpecimen(scene, planeMesh(), {.translation = {-1.6, 0.6, 0}, .scale = {0.6, 0.4, 1}}, {"material.tone=0.2"});
    addSpecimen(scene, planeMesh(), {.rotation = {0, 0, 1, 0}, .scale = {2.6, 1.5, 1}}, modelled);
    const Id twins = addSpecimen(scene, crossingBalls(), {.translation = {1, 0, 3}, .scale = dvec3(0.7)}, modelled);
    const Channel nearing{.node = twins, .times = {0, 0.5F, 1}, .values = {1, 0, 3, 0.6F, 0, 0.5F, 0.5F, 0, 0.4F}};
    scene.clips = {std::make_shared<const Clip>(Clip{"Near", 1, {nearing}})};
    scene.views = {{"Front", {.distance = 8, .yaw = 12, .pitch = 8}}};
    return with(scene, {"outline.withinMesh=true", "outline.width=8"});
}

Scene strokeScene() {
    const std::vector<QStringList> specimens{
        {"material.style=tam", "material.strokeWidth=3"},
        {"material.style=threshold", "material.strokeWidth=3", "material.wash=0.3"},
        {"material.style=cross", "material.dots=true", "material.spacing=12"},
        {"material.fill=own"}};
    Scene scene;
    for (size_t place = 0; place < specimens.size(); ++place) {
        addSpecimen(scene, sphereMesh(48), {.translation = {2.2 * double(place) - 3.3, 0, 0}}, specimens[place]);
    }
    scene.views = {{"Front", {.distance = 11, .yaw = 0, .pitch = 0}}};
    return scene;
}

} // namespace burin::test
