#include "render/strokes/stroke_textures.h"

#include "core/strokes/chance.h"
#include "core/strokes/tone_strip.h"

namespace burin {
namespace {

constexpr gl::Format gray8{GL_R8, GL_RED, GL_UNSIGNED_BYTE, GL_LINEAR};

void repeatBoundTexture(GLenum target) {
    glTexParameteri(target, GL_TEXTURE_WRAP_S, GL_REPEAT);
    glTexParameteri(target, GL_TEXTURE_WRAP_T, GL_REPEAT);
}

gl::Texture responseOf(const std::vector<QImage>& tones) {
    std::vector<vec4> layers;
    std::ranges::transform(layersByInk(tones), std::back_inserter(layers),
                           [](double layer) { return vec4(float(layer)); });
    gl::Texture response(smoothFloats);
    response.resize({int(layers.size()), 1}, layers.data());
    return response;
}

void uploadToneLevel(std::vector<QImage> tones, int mipLevel) {
    const int side = tones.front().width();
    QImage paper(side, side, QImage::Format_Grayscale8);
    QImage ink = paper.copy();
    paper.fill(Qt::white);
    ink.fill(Qt::black);
    tones.insert(tones.begin(), paper);
    tones.push_back(ink);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, mipLevel, GL_R8, side, side, GLsizei(tones.size()), 0, GL_RED, GL_UNSIGNED_BYTE,
                 nullptr);
    for (size_t layer = 0; layer < tones.size(); ++layer) {
        glTexSubImage3D(GL_TEXTURE_2D_ARRAY, mipLevel, 0, 0, GLint(layer), side, side, 1, GL_RED, GL_UNSIGNED_BYTE,
                        tones[layer].constBits());
    }
}

StrokeTextures::GpuTones uploadTones(const TonalArtMap& map) {
    const int finest = int(map.levels.size()) - 1;
    StrokeTextures::GpuTones tones{gl::Texture(gray8, GL_TEXTURE_2D_ARRAY), responseOf(map.levels.back()), finest};
    // Without a size or pixels this only binds it.
    tones.tiles.resize({});
    for (int level = finest; level >= 0; --level) {
        uploadToneLevel(map.levels[level], finest - level);
    }
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MAX_LEVEL, finest);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
    repeatBoundTexture(GL_TEXTURE_2D_ARRAY);
    return tones;
}

} // namespace

const StrokeTextures::GpuTip& StrokeTextures::tip(const TipSource& source) {
    return m_tips.get(source, [&] {
        const Tip made = makeTip(source);
        GpuTip uploaded{gl::Texture(gl::rgba8), made.ink};
        uploaded.texture.resize(made.marks.size(), made.marks.constBits());
        // Down to four texels across, of which the outer two are still clear.
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, int(std::log2(made.marks.height())) - 2);
        glGenerateMipmap(GL_TEXTURE_2D);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
        return uploaded;
    });
}

const StrokeTextures::GpuTones& StrokeTextures::tones(const TamRecipe& recipe) {
    return m_generatedTones.get(recipe, [&] { return uploadTones(generateTonalArtMap(recipe)); });
}

const StrokeTextures::GpuTones& StrokeTextures::tones(const ImageRef& strip, int count, int side) {
    return m_ownTones.get({strip, count, side},
                          [&] { return uploadTones(tonalArtMapOf(strip->pixels(), count, side)); });
}

const StrokeTextures::GpuLookup& StrokeTextures::lookup() {
    if (!m_lookup) {
        const StrokeLookup made = makeStrokeLookup();
        m_lookup = GpuLookup{gl::Texture(smoothFloats), made.shortShare, made.longShare};
        m_lookup->texture.resize({StrokeLookup::columns, StrokeLookup::rows}, made.texels.data());
        repeatBoundTexture(GL_TEXTURE_2D);
    }
    return *m_lookup;
}

const gl::Texture& StrokeTextures::tooth() {
    constexpr int side = 256;
    if (!m_tooth) {
        std::vector<uint32_t> texels(size_t(side) * side);
        for (size_t index = 0; index < texels.size(); ++index) {
            texels[index] = scrambled(uint32_t(index) + 1);
        }
        m_tooth.emplace(gl::rgba8).resize({side, side}, texels.data());
        repeatBoundTexture(GL_TEXTURE_2D);
    }
    return *m_tooth;
}

void StrokeTextures::age() {
    m_tips.age();
    m_generatedTones.age();
    m_ownTones.age();
}

} // namespace burin
