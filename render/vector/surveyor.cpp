#include "render/vector/surveyor.h"

#include "core/params/material_style.h"
#include "render/geometry/glass.h"
#include "render/geometry/surface_maps.h"
#include "render/occupied_area.h"
#include "render/passes/outline_pass.h"
#include "render/passes/surface_pass.h"
#include "render/strokes/stroke_styles.h"
#include "render/vector/line_discs.h"

namespace burin::vectors {
namespace {

constexpr gl::Format rgba32ui{GL_RGBA32UI, GL_RGBA_INTEGER, GL_UNSIGNED_INT, GL_NEAREST};
constexpr int surveySamples = Survey::samplesPerPixel;

gl::ProgramKey linesProgram(const PassContext& context, const TonePasses& tones, const Batch& batch, bool isPlot) {
    const QStringList cuts = styleIs(*batch.material, StyleTrait::Cuts) ? QStringList{"CUTS"} : QStringList();
    // A pen builds a black from lines.
    if (isFlat(context.scene, batch) && !(isPlot && batch.material->number("material.tone") == 0)) {
        return {.fragment = "vector/flat.frag", .defines = cuts};
    }
    const QString& style = batch.material->text("material.style");
    QStringList defines = tones.defines(context, *batch.material) + StrokeStyles::surfaceDefines(context.scene, batch);
    if (batch.material->text("material.pattern") != u"none") {
        defines << "PATTERNED";
    }
    if (batch.mesh->mayOverlap()) {
        defines << "OVERLAPS";
    }
    defines << mapDefines(*batch.surface) << cuts;
    return {.fragment = "vector/lines.frag", .defines = defines, .style = "styles/" + style + ".glsl"};
}

/// Reads the texture that is being drawn into, which shows `area`. Calls `keep` for each texel that lies in `tile`,
/// with its place from the top left of the frame's region.
template <typename Texel, typename Keep>
void readTile(const gl::Format& format, const QRect& area, const Frame& frame, const QRect& tile, int samples,
              const Keep& keep) {
    const ivec2 size = ivec2(tile.width(), tile.height()) * samples;
    const ivec2 corner = ivec2(tile.x() - frame.region().x(), tile.y() - frame.region().y()) * samples;
    // A band stays in the processor's cache.
    constexpr int bandRows = 32;
    std::vector<Texel> texels(size_t(size.x) * bandRows);
    for (int first = 0; first < size.y; first += bandRows) {
        const int rows = std::min(bandRows, size.y - first);
        glReadPixels((tile.left() - area.left()) * samples, (area.bottom() - tile.bottom()) * samples + first, size.x,
                     rows, format.layout, format.type, texels.data());
        for (int row = 0; row < rows; ++row) {
            for (int column = 0; column < size.x; ++column) {
                keep(corner + ivec2(column, size.y - 1 - first - row), texels[size_t(row) * size.x + column]);
            }
        }
    }
}

class Surveyor {
public:
    Surveyor(const Scene& scene, const Frame& frame, double penWidth, bool isSoftware)
        : m_scene(scene), m_frame(frame), m_penWidth(penWidth), m_isSoftware(isSoftware),
          m_list(m_meshCache.drawListOf(scene, frame.moment)) {
        m_styles.begin(m_list, frame.camera);
        m_withGlass = takeOutGlass(m_list, scene);
    }

    void addTile(const QRect& tile, Survey& survey) {
        const QRect area = areaAround(tile, m_frame, outlineReach(m_scene, m_frame));
        const CameraView view(m_frame, area, m_list.bounds);
        const PassContext context{m_scene, m_frame, m_list, view, m_programs, m_meshes, m_framebuffer, m_isSoftware};
        m_tones.run(context, true);
        drawLines(context);
        readTile<glm::uvec4>(rgba32ui, area, m_frame, tile, surveySamples, [&](ivec2 at, const glm::uvec4& record) {
            if (record.w != 0) {
                survey.parts.at(at) = record.w;
            }
            for (int family = 0; family < 3; ++family) {
                if (record[family] != 0) {
                    survey.families[family].at(at) = record[family];
                }
            }
        });
        if (outlineRadius(m_scene, m_frame) > 0) {
            addOutlines(context, area, tile, survey);
            if (m_withGlass) {
                addOutlines(context.over(*m_withGlass), area, tile, survey);
            }
        }
    }

    std::vector<DiscChain> surfaceLines() const { return m_lineDiscs.chains(); }

    std::map<uint32_t, QString> partNames() const {
        std::map<uint32_t, QString> names{{0, "Background"}};
        for (const Batch& batch : m_list.batches) {
            for (const Instance& instance : batch.instances) {
                names[instance.partId] = m_scene.nodes.at(instance.object).name;
            }
        }
        return names;
    }

private:
    void drawLines(const PassContext& context) {
        for (gl::Texture* texture : {&m_records, &m_shading, &m_depth}) {
            texture->resize(context.view.size * surveySamples);
        }
        m_framebuffer.drawInto({}, &m_depth);
        glClear(GL_DEPTH_BUFFER_BIT);
        {
            const Enabled depthTest(GL_DEPTH_TEST);
            m_meshes.drawDepth(m_list, context.view.viewpoint);
        }
        m_framebuffer.drawInto({&m_records, &m_shading}, &m_depth);
        if (TonePasses::rulesPage(m_scene.look)) {
            m_tones.usePageProgram(context, "vector/background.frag", surveySamples).set("penWidth", m_penWidth);
            m_programs.drawScreen();
        } else {
            glClearBufferuiv(GL_COLOR, 0, std::array<GLuint, 4>{}.data());
            clearColor(1, vec4(1));
        }

        const auto program = [&](const Batch& batch) { return linesProgram(context, m_tones, batch, m_penWidth > 0); };
        const auto prepare = [&](const gl::Program& inUse, const Batch& batch) {
            context.prepare(inUse, surveySamples);
            m_tones.apply(context, inUse);
            m_styles.applySurface(inUse, *batch.material);
            const double share = batch.instances.front().diagonal / m_list.restDiagonal;
            inUse.set("fixedSpacing", fixedSpacingOf(*batch.material, batch.mesh->periods().x, share));
            inUse.set("penWidth", m_penWidth);
        };
        const Enabled depthTest(GL_DEPTH_TEST);
        glDepthFunc(GL_EQUAL);
        m_meshes.draw(m_list, context.view.viewpoint, {program, prepare});
        glDepthFunc(GL_LEQUAL);
    }

    void addOutlines(const PassContext& context, const QRect& area, const QRect& tile, Survey& survey) {
        m_geometry.run(context, surveySamples);
        m_outlines.survey(context, m_geometry);
        m_outlines.findSeeds(context, m_geometry, m_shading, true);
        m_discs.resize(context.view.size);
        m_framebuffer.drawInto({&m_discs});
        m_outlines.apply(m_programs.useOnScreen("vector/discs.frag"));
        m_programs.drawScreen();
        readTile<vec4>(gl::rgba32f, area, m_frame, tile, 1, [&](ivec2 at, vec4 disc) {
            if (disc.z > 0 && disc.z > survey.discs[at].z) {
                survey.discs.at(at) = disc;
            }
        });
        m_lineDiscs.addTile(context, m_geometry, m_shading, area, tile);
    }

    const Scene& m_scene;
    const Frame& m_frame;
    double m_penWidth;
    bool m_isSoftware;
    gl::Programs m_programs{gl::currentDriver()};
    gl::Framebuffer m_framebuffer;
    MeshCache m_meshCache;
    MeshDrawer m_meshes{m_programs};
    DrawList m_list;
    std::optional<DrawList> m_withGlass;
    TonePasses m_tones;
    GeometryPass m_geometry;
    OutlinePass m_outlines;
    LineDiscs m_lineDiscs;
    StrokeStyles m_styles;
    gl::Texture m_records{rgba32ui};
    gl::Texture m_shading{gl::rgba8};
    gl::Texture m_depth{gl::depth32f};
    gl::Texture m_discs{gl::rgba32f};
};

} // namespace

Survey surveyOf(const Renderer& renderer, const Scene& scene, const Frame& frame, double penWidth,
                const Progress& progress) {
    // A sample takes 40 bytes in the buffers of a tile.
    constexpr int longestSide = 640;
    const QRect region = frame.region();
    const QRect drawn = occupiedArea(scene, frame) & region;
    const ivec2 size(drawn.width(), drawn.height());
    const ivec2 tiles = (size + longestSide - 1) / longestSide;
    // Whole blocks of pixels, so that most tiles are alike and keep their buffers.
    const ivec2 tileSize = (size / glm::max(tiles, 1) + 8) / 8 * 8;
    // The passes start from the state that the renderer leaves, which a new context has but for these.
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
    glDepthFunc(GL_LEQUAL);

    Surveyor surveyor(scene, frame, penWidth, renderer.isSoftware());
    Survey survey = Survey::blank({region.width(), region.height()});
    survey.partNames = surveyor.partNames();
    for (int index = 0; index < tiles.x * tiles.y; ++index) {
        progress.report(float(index) / float(tiles.x * tiles.y));
        const ivec2 corner = ivec2(drawn.x(), drawn.y()) + ivec2(index % tiles.x, index / tiles.x) * tileSize;
        if (const QRect tile = QRect(corner.x, corner.y, tileSize.x, tileSize.y) & drawn; !tile.isEmpty()) {
            surveyor.addTile(tile, survey);
        }
    }
    survey.surfaceLines = surveyor.surfaceLines();
    return survey;
}

} // namespace burin::vectors
