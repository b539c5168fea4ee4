#include "tests/core/files/fixtures.h"

#include "core/params/param_table.h"
#include "tests/support/test.h"

#include <QRandomGenerator>
#include <QThread>

#ifdef Q_OS_UNIX
#include <sys/wait.h>
#include <unistd.h>
#endif

namespace burin::test {
namespace {

MeshAsset skinnedSquare(Id bone) {
    Mesh mesh{.positions = {{0, 0, 0}, {1, 0, 0}, {1, 1.1F, 0}, {0, 1, 1e-7F}},
              .normals = std::vector<vec3>(4, {0, 0, 1}),
              .uvs = {{0, 1}, {1, 1}, {1, 0}, {0, 0}},
              .colors = std::vector<vec4>(4, {0.5F, 1, 0.5F, 1}),
              .triangles = {{0, 1, 2}, {0, 2, 3}},
              .parts = {{0, 1}, {1, 1}},
              .skin = {2, {0, 1, 0, 1, 1, 0, 1, 0}, {1, 0, 0.75F, 0.25F, 0.6F, 0.4F, 1, 0}},
              .morphs = {{"Lächeln", std::vector<vec3>(4, {0, 0, 0.1F}), std::vector<vec3>(4, {0.1F, 0, 0})}}};
    MeshAsset asset{.name = "Square", .mesh = std::make_shared<const Mesh>(std::move(mesh))};
    const ImageRef picture = smallPicture("cloth.png");
    asset.surfaces = {{"Front", {0.8F, 0.1F, 0.3F, 1}, picture, 0.5F}, {"Back", vec4(1), picture}};
    asset.bake = {DirectionSource::Rig, {1, 0, 0}, Axes::Unity, 0.7F, 0.1F, {{bone, BoneMode::Across}}};
    asset.directions = asset.bakedDirections = DirectionField(4, {0, 1, 0, 1});
    asset.directions.set(2, {0.6F, 0.8F, 0, 0.25F});
    asset.guides = {{{{0.1F, 0.2F, 0}, {0.9F, 0.3F, 0}}}};
    const auto corner = [](float line, float cross) { return LineCorner{{line, cross}, {0, 1, 0}, {1, 0, 0}}; };
    const std::vector<LineTriangle> lines{{corner(0, 0), corner(0, 1), corner(1.1F, 1)},
                                          {corner(0, 0), corner(-1.1F, 1), corner(-1, 0)}};
    asset.lines = {PagedArray<LineTriangle>(lines), {0.25F, 0.5F}, true};
    return asset;
}

ClipRef waveClip(Id bone, Id object) {
    using enum AnimatedProperty;
    return std::make_shared<const Clip>(
        Clip{"Wave",
             1.5,
             {{bone, Rotation, Interpolation::Linear, {0, 1.5F}, {0, 0, 0, 1, 0, 0, 0.6F, 0.8F}},
              {bone, Translation, Interpolation::Cubic, {0.5F}, {0, 0, 0, 0, 1, 0, 1, 0, 0}},
              {bone, Scale, Interpolation::Step, {0}, {1, 2, 1}},
              {object, MorphWeights, Interpolation::Linear, {0, 1}, {0, 1}}}});
}

} // namespace

ImageRef smallPicture(const QString& name) {
    QImage pixels(2, 2, QImage::Format_RGBA8888);
    pixels.fill(QColor(200, 100, 50));
    pixels.setPixelColor(1, 0, Qt::black);
    return makeImage(name, pixels);
}

Scene sceneWithEverything(const QString& sourcePath) {
    Scene scene;
    const Id root = scene.add(Node{.name = "Root \"1\"\\\n<b>%1 根 🖋",
                                   .transform = {{1e6 + 0.1, -2, 1.0 / 3}, {0.8, 0, 0.6, 0}, {-1, 2, 1}},
                                   .locked = true});
    const Id bone = scene.add(Node{.name = "Bone", .parent = root, .visible = false});
    MeshAsset square = skinnedSquare(bone);
    square.source = {sourcePath, 3};
    Node object{.name = "Square", .parent = root, .materials = {"Dark", "Plain"}, .morphWeights = {0.3F}};
    object.mesh = scene.add(square);
    object.skin = scene.add(Skin{{root, bone}, {dmat4(1), glm::translate(dmat4(1), dvec3(0, -0.1, 0))}});
    object.params.set("object.outline", 2.0).set("object.castShadow", false);
    scene.clips = {waveClip(bone, scene.add(object))};

    MeshAsset prop{.name = "Prop", .mesh = square.mesh, .surfaces = {{}, {}}, .prop = Prop{{}, {{0.1F, 0.2F, 0, 1}}}};
    prop.prop->params.set("prop.kind", QString("lettering")).set("prop.text", QString("Café"));
    scene.add(Node{.name = "Prop", .mesh = scene.add(prop), .materials = {"Plain", "Plain"}});

    scene.materials["Dark"].set("material.tone", 0.15).set("material.lines", QString("classic"));
    scene.materials["Plain"];
    scene.views = {{"Close", {{0.5, 0.5, 0}, 2.5, -40, 10, 35, 1.5, true}, false, 12, 8}};
    scene.look.set("paper.color", dvec3(250, 240, 220) / 255.0).set("ink.color", dvec3(0.01, 0.02, 0.123));
    scene.look.set("light2.type", QString("point")).set("light2.position", dvec3(1, 2, 3)).set("outline.width", 5.5);
    scene.lastId += 2;
    return scene;
}

ParamSet randomParams(ParamScope scope, unsigned seed) {
    QRandomGenerator random(seed);
    ParamSet values;
    for (const Param& row : paramTable()) {
        const auto number = [&] { return row.minimum + random.generateDouble() * (row.maximum - row.minimum); };
        const std::map<ParamType, std::function<ParamValue()>> makers{
            {ParamType::Number, number},
            {ParamType::Integer, [&] { return std::round(number()); }},
            {ParamType::Toggle, [&] { return random.bounded(2) == 1; }},
            {ParamType::Choice, [&] { return row.choices[random.bounded(int(row.choices.size()))]; }},
            {ParamType::Text, [&] { return QString(" \"\t\\ é%1 ").arg(random.generate()); }},
            {ParamType::Color, [&] { return dvec3(number(), number(), number()); }},
            {ParamType::Vector, [&] { return dvec3(number(), number(), number()); }},
            {ParamType::Image, [] { return smallPicture("strokes.png"); }}};
        if (row.scope() == scope) {
            values.set(row.key, makers.at(row.type)());
        }
    }
    return values;
}

#ifdef Q_OS_UNIX
QString inChildProcess(const std::function<void()>& work, const std::function<void(int)>& meanwhile) {
    // Lets worker threads go idle, since a lock that one of them held would stay locked in the child.
    QThread::msleep(100);
    std::array<int, 2> ends{};
    const pid_t child = pipe(ends.data()) == 0 ? fork() : -1;
    if (child < 0) {
        return "no child process";
    }
    if (child == 0) {
        const QByteArray message = errorOf(work).toUtf8();
        _exit(write(ends[1], message.constData(), message.size()) == message.size() ? 0 : 1);
    }
    close(ends[1]);
    if (meanwhile) {
        meanwhile(child);
    }
    int status = 0;
    waitpid(child, &status, 0);
    std::array<char, 4096> message{};
    const ssize_t size = read(ends[0], message.data(), message.size());
    close(ends[0]);
    return WIFSIGNALED(status) ? "killed" : QString::fromUtf8(message.data(), size);
}
#endif

} // namespace burin::test
