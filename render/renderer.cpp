#include "render/renderer.h"

#include "core/base/error.h"
#include "render/geometry/glass.h"
#include "render/passes/fill_pass.h"
#include "render/passes/outline_pass.h"
#include "render/passes/overlay_pass.h"
#include "render/passes/surface_pass.h"

#include <cstring>

namespace burin {
namespace {

constexpr int tileSide = 2048;
constexpr int smallestTile = 128;

double reachOf(const Scene& scene, const Frame& frame) {
    return std::max(outlineReach(scene, frame), scatterReach(scene, frame));
}

/// Whoever shares the context, such as QPainter, may have left it in any state.
void resetGlState() {
    for (const GLenum capability : {GL_BLEND, GL_CULL_FACE, GL_DEPTH_TEST, GL_DITHER, GL_FRAMEBUFFER_SRGB,
                                    GL_RASTERIZER_DISCARD, GL_SCISSOR_TEST, GL_STENCIL_TEST}) {
        glDisable(capability);
    }
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
    glBlendEquation(GL_FUNC_ADD);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glFrontFace(GL_CCW);
    glDepthFunc(GL_LEQUAL);
    glDepthMask(GL_TRUE);
    glClearDepth(1);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 4);
    glPixelStorei(GL_PACK_ALIGNMENT, 4);
    glBindVertexArray(0);
    glUseProgram(0);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    glActiveTexture(GL_TEXTURE0);
}

void showPlates(const gl::Program& compose, const Frame& frame) {
    const Plate shown = frame.pass == Pass::Outlines ? Plate::Outlines : frame.plate;
    const auto shows = [shown](Plate plate) { return shown == Plate::All || shown == plate; };
    compose.set("plates", vec3(shows(Plate::Fill), shows(Plate::Hatching), shows(Plate::Outlines)));
}

} // namespace

struct Renderer::State {
    explicit State(const gl::Driver& driver) : programs(driver) {}

    void compose(const PassContext& context, bool filled, bool outlined);
    void outline(const PassContext& context, const DrawList* withGlass, int samples);

    gl::Programs programs;
    gl::Framebuffer framebuffer;
    MeshCache meshCache;
    MeshDrawer meshes{programs};

    TonePasses tones;
    SurfacePass surfaces;
    FillPass fills;
    GeometryPass geometry;
    OutlinePass outlines;
    GeometryPass glassGeometry;
    OutlinePass glassOutlines;
    LineCache lineCache;
    gl::Texture outlineInk{gl::rgba8};
    gl::Texture noMarks{gl::rgba8};

    gl::Texture picture{gl::rgba8};
    QRect kept; ///< The part of `picture` that is the frame's region, from the bottom left.
    bool transparent = false;
};

void Renderer::State::compose(const PassContext& context, bool filled, bool outlined) {
    picture.resize(context.view.size);
    const dvec3 paper = context.frame.isInked() ? context.scene.look.vector("paper.color") : dvec3(1);
    QStringList defines = outlined ? QStringList{"OUTLINED"} : QStringList();
    if (filled) {
        defines << "FILLED";
    }
    if (surfaces.marks().size() != picture.size()) {
        defines << "SUPERSAMPLED";
    }
    const gl::Program& program = programs.useOnScreen("page/compose.frag", defines);
    context.prepare(program);
    showPlates(program, context.frame);
    program.set("fills", fills.colors());
    program.set("marks", surfaces.marks());
    program.set("outlines", outlineInk);
    program.set("pictureSize", vec2(context.view.size.width(), context.view.size.height()));
    program.set("paper", transparent ? vec4(0) : vec4(paper, 1));
    framebuffer.drawInto({&picture});
    programs.drawScreen();
}

void Renderer::State::outline(const PassContext& context, const DrawList* withGlass, int samples) {
    const std::vector<LineBatch> lines = lineCache.batchesOf(context.scene, context.list, context.frame.camera);
    // Only now, since it waits for the geometry, which a software renderer draws while it sets up the hatching.
    outlines.survey(context, geometry);
    outlineInk.resize(context.view.size);
    outlines.run(context, geometry, surfaces.shading(), surfaces.marks(), lines, outlineInk,
                 OutlinePass::InkBefore::Cleared);
    if (withGlass != nullptr) {
        const PassContext ofGlass = context.over(*withGlass);
        glassGeometry.run(ofGlass, samples);
        glassOutlines.survey(ofGlass, glassGeometry);
        glassOutlines.run(ofGlass, glassGeometry, surfaces.shading(), noMarks, lines, outlineInk,
                          OutlinePass::InkBefore::Kept);
    }
}

Renderer::Renderer(gl::Driver driver) : m_driver(std::move(driver)), m_state(std::make_unique<State>(m_driver)) {}

Renderer::~Renderer() = default;

void Renderer::draw(const Scene& scene, const Frame& frame) {
    runPasses(scene, frame, false);
}

void Renderer::rehearse(const Scene& scene, const Frame& frame) {
    Frame first = frame;
    first.tile = QRect(frame.region().topLeft(), QSize(smallestTile, smallestTile)) & frame.region();
    try {
        runPasses(scene, first, true);
    } catch (const gl::OutOfRoom&) {
        // render() will find a size that fits.
        m_state = std::make_unique<State>(m_driver);
    }
    glFlush();
}

void Renderer::runPasses(const Scene& scene, const Frame& frame, bool isRehearsal) {
    State& state = *m_state;
    resetGlState();
    gl::dropErrors();
    const QRect area = areaAround(frame.region(), frame, reachOf(scene, frame));
    const int edgeSamples = frame.quality == Quality::Final ? 2 : 1;
    if (std::max(area.width(), area.height()) * edgeSamples > m_driver.largestSide) {
        throw gl::OutOfRoom(area.size() * edgeSamples);
    }
    DrawList list = state.meshCache.drawListOf(scene, frame.moment);
    state.surfaces.begin(list, frame.camera);
    const std::optional<DrawList> withGlass = takeOutGlass(list, scene);
    const CameraView view(frame, area, list.bounds);
    const PassContext context{
        scene, frame, list, view, state.programs, state.meshes, state.framebuffer, m_driver.isSoftware};

    const double radius = outlineRadius(scene, frame);
    const bool overlaid = frame.overlays != Overlays();
    // Hatching smooths itself, and an outline hides the stairs of a silhouette. Without one it takes supersampling.
    // The tiles of a large print in strokes have too wide a margin to afford it.
    const bool bareEdges = frame.isInked() && radius < 0.6 && !overlaid && scatterReach(scene, frame) < 200;

    state.tones.run(context, frame.isInked() || frame.pass == Pass::Tone);
    if (isRehearsal) {
        // One triangle is enough to make the driver build a program.
        for (Batch& batch : list.batches) {
            batch.part.triangleCount = std::min(batch.part.triangleCount, 1U);
        }
    }
    if (radius > 0 || !frame.overlays.selected.empty()) {
        state.geometry.run(context, edgeSamples);
    }
    // With more samples the geometry lies half of one aside.
    const bool sharesDepth = edgeSamples == 1 && radius > 0;
    state.surfaces.drawDepth(context, bareEdges ? edgeSamples : 1,
                             sharesDepth ? state.geometry.depthOf(context.coverage(1)) : nullptr);
    state.surfaces.run(context, state.tones);
    const bool showsGlass = withGlass && radius > 0 && !isRehearsal;
    if (radius > 0) {
        state.outline(context, showsGlass ? &*withGlass : nullptr, edgeSamples);
    }
    state.transparent = frame.transparentPaper;
    state.compose(context, state.fills.run(context, state.surfaces.depth()), radius > 0);
    if (overlaid) {
        const bool isGlassSelected = showsGlass && holdsGlassOf(*withGlass, frame.overlays.selected);
        state.framebuffer.drawInto({&state.picture}, &state.surfaces.depth());
        drawOverlays(context, isGlassSelected ? state.glassGeometry : state.geometry);
    }

    const QRect region = frame.region();
    state.kept = {QPoint(region.left() - area.left(), area.bottom() - region.bottom()), region.size()};
    state.meshes.textures().dropUnused();
    resetGlState();
    gl::throwErrors(area.size());
}

QImage Renderer::readPicture() {
    const QRect& kept = m_state->kept;
    QImage image(kept.size(), m_state->transparent ? QImage::Format_RGBA8888_Premultiplied : QImage::Format_RGBX8888);
    if (!image.isNull()) {
        m_state->framebuffer.drawInto({&m_state->picture});
        glReadPixels(kept.x(), kept.y(), kept.width(), kept.height(), GL_RGBA, GL_UNSIGNED_BYTE, image.bits());
    }
    return std::move(image).mirrored();
}

QImage Renderer::render(const Scene& scene, const Frame& frame, const Progress& progress) {
    for (int side = tileSide;; side /= 2) {
        try {
            return renderInTiles(scene, frame, side, progress);
        } catch (const gl::OutOfRoom&) {
            // What the passes hold is of no more use, and may be half made.
            m_state = std::make_unique<State>(m_driver);
            if (side == smallestTile) {
                throw;
            }
        }
    }
}

QImage Renderer::renderInTiles(const Scene& scene, const Frame& frame, int side, const Progress& progress) {
    constexpr size_t pixelBytes = 4;
    const QRect region = frame.region();
    std::vector<QRect> tiles;
    for (int top = region.top(); top <= region.bottom(); top += side) {
        for (int left = region.left(); left <= region.right(); left += side) {
            tiles.push_back(QRect(left, top, side, side) & region);
        }
    }
    QImage whole;
    for (size_t index = 0; index < tiles.size(); ++index) {
        progress.report(float(index) / float(tiles.size()));
        Frame part = frame;
        part.tile = tiles[index];
        draw(scene, part);
        QImage piece = readPicture();
        if (tiles.size() == 1) {
            return piece;
        }
        if (index == 0) {
            whole = QImage(region.size(), piece.format());
        }
        if (whole.isNull()) {
            throw Error("There is not enough memory for a picture of this size. Choose a smaller one.");
        }
        const QPoint corner = part.tile.topLeft() - region.topLeft();
        for (int row = 0; row < piece.height(); ++row) {
            std::memcpy(whole.scanLine(corner.y() + row) + corner.x() * pixelBytes, piece.constScanLine(row),
                        piece.width() * pixelBytes);
        }
    }
    return whole;
}

} // namespace burin
