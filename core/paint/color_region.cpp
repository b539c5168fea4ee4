#include "core/paint/color_region.h"

#include "core/image/image.h"

#include <glm/gtc/color_space.hpp>

namespace burin {
namespace {

/// In diagonals: the sides along a border, and the smallest detail that it follows.
constexpr float finestSide = 1.0F / 260;

/// Where a vertex lies in the texture of a surface, before that is wrapped.
vec2 uvOfVertex(const Mesh& mesh, const Surface& surface, uint32_t vertex) {
    if (const uint32_t set = surface.textureMapping.uvSet; set > 0) {
        const VertexChannel* channel = findChannel(mesh, uvSetName(set));
        return channel != nullptr ? vec2(channel->values[vertex]) : vec2(0);
    }
    return mesh.uvs.empty() ? vec2(0) : mesh.uvs[vertex];
}

/// The colours of one part, in sRGB.
class Swatch {
public:
    explicit Swatch(const Surface& surface)
        : mapping(surface.textureMapping), m_tint(glm::convertLinearToSRGB(vec3(surface.baseColor))) {
        constexpr int mostPixels = 1024;
        if (surface.texture) {
            m_image = surface.texture->pixels();
        }
        if (std::max(m_image.width(), m_image.height()) > mostPixels) {
            m_image = m_image.scaled(std::min(m_image.width(), mostPixels), std::min(m_image.height(), mostPixels),
                                     Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        }
    }

    ivec2 size() const { return glm::max(ivec2(m_image.width(), m_image.height()), 1); }
    vec3 at(ivec2 pixel) const {
        const QRgb color = m_image.isNull() ? qRgb(255, 255, 255) : m_image.pixel(pixel.x, pixel.y);
        return m_tint * vec3(qRed(color), qGreen(color), qBlue(color)) / 255.0F;
    }
    vec3 atUv(vec2 uv) const { return at(glm::clamp(ivec2(mapping.placeOf(uv) * vec2(size())), ivec2(0), size() - 1)); }

    UvMapping mapping;

private:
    vec3 m_tint;
    QImage m_image;
};

/// Over the texture of one part: above zero where it has the colour, and blurred so that its rim is smooth.
class Likeness {
public:
    Likeness(const Swatch& swatch, vec3 color, float tolerance, int blur)
        : m_mapping(swatch.mapping), m_size(swatch.size()) {
        for (ivec2 pixel(0); pixel.y < m_size.y; ++pixel.y) {
            for (pixel.x = 0; pixel.x < m_size.x; ++pixel.x) {
                const float distance = glm::distance(swatch.at(pixel), color) / std::sqrt(3.0F);
                m_values.push_back(std::clamp((tolerance - distance) / std::max(tolerance / 2, 1e-3F), -1.0F, 1.0F));
            }
        }
        for (int pass = 0; pass < 4 && blur > 0; ++pass) {
            blurAlong(pass % 2 == 0 ? ivec2(1, 0) : ivec2(0, 1), blur);
        }
    }

    float at(vec2 uv) const {
        const vec2 place = m_mapping.placeOf(uv) * vec2(m_size) - 0.5F;
        const ivec2 low(glm::floor(place));
        const vec2 share = glm::fract(place);
        return glm::mix(glm::mix(valueAt(low), valueAt(low + ivec2(1, 0)), share.x),
                        glm::mix(valueAt(low + ivec2(0, 1)), valueAt(low + 1), share.x), share.y);
    }

private:
    float valueAt(ivec2 pixel) const {
        const ivec2 inside = glm::clamp(pixel, ivec2(0), m_size - 1);
        return m_values[size_t(inside.y) * size_t(m_size.x) + size_t(inside.x)];
    }

    void blurAlong(ivec2 step, int radius) {
        std::vector<float> blurred;
        blurred.reserve(m_values.size());
        for (ivec2 pixel(0); pixel.y < m_size.y; ++pixel.y) {
            for (pixel.x = 0; pixel.x < m_size.x; ++pixel.x) {
                float sum = 0;
                for (int offset = -radius; offset <= radius; ++offset) {
                    sum += valueAt(pixel + step * offset);
                }
                blurred.push_back(sum / float(2 * radius + 1));
            }
        }
        m_values = std::move(blurred);
    }

    UvMapping m_mapping;
    ivec2 m_size;
    std::vector<float> m_values;
};

/// How many pixels of the texture lie along one unit of a part's surface.
float pixelsPerUnit(const Mesh& mesh, MeshPart part, const Surface& surface, vec2 size) {
    const auto pixelOf = [&](uint32_t vertex) {
        return surface.textureMapping.pictureFromUv * vec3(uvOfVertex(mesh, surface, vertex), 1) * size;
    };
    double area = 0;
    double pixels = 0;
    for (size_t triangle = part.firstTriangle; triangle < part.firstTriangle + part.triangleCount; ++triangle) {
        const uvec3 corners = mesh.triangles[triangle];
        area += glm::length(dvec3(areaVector(mesh, triangle)));
        pixels += std::abs(glm::determinant(
            glm::mat2(pixelOf(corners.y) - pixelOf(corners.x), pixelOf(corners.z) - pixelOf(corners.x))));
    }
    return area > 0 ? float(std::sqrt(pixels / area)) : 0;
}

} // namespace

void chooseColor(Workpiece& piece, const SurfacePoint& sample, float tolerance, const Progress& progress) {
    const MeshAsset& asset = piece.source();
    const Mesh& mesh = *asset.mesh;
    const float finest = finestSide * float(boundsOf(mesh.positions).diagonal());
    const Surface& sampled = asset.surfaces[partOfTriangle(mesh, sample.triangle)];
    vec2 sampledUv(0);
    for (int corner = 0; corner < 3; ++corner) {
        sampledUv += uvOfVertex(mesh, sampled, mesh.triangles[sample.triangle][corner]) * sample.barycentric[corner];
    }
    const vec3 color = Swatch(sampled).atUv(sampledUv);
    std::vector<std::shared_ptr<const Likeness>> likenesses;
    for (size_t part = 0; part < mesh.parts.size(); ++part) {
        progress.report(0);
        if (const auto root = size_t(asset.surfaces[part].cutFrom); root < part) {
            likenesses.push_back(likenesses[root]);
            continue;
        }
        const Swatch swatch(asset.surfaces[part]);
        const float blur =
            std::min(0.7F * finest * pixelsPerUnit(mesh, mesh.parts[part], asset.surfaces[part], swatch.size()), 8.0F);
        likenesses.push_back(std::make_shared<const Likeness>(swatch, color, tolerance, int(std::round(blur))));
    }
    const auto uvOf = [&](const Workpiece::Face& face, int corner) {
        return uvOfVertex(piece.attributes(), asset.surfaces[face.part], face.vertices[corner]);
    };
    const auto isLong = [&](const Workpiece::Face& face, uint32_t from, uint32_t to) {
        constexpr float mostSteps = 32;
        const Likeness& likeness = *likenesses[face.part];
        const float length = glm::distance(piece.positionOf(from), piece.positionOf(to));
        if (length < finest) {
            return false;
        }
        // The whole face is searched, since a spot may lie within it.
        const std::array corners{uvOf(face, 0), uvOf(face, 1), uvOf(face, 2)};
        const bool first = likeness.at(corners[0]) > 0;
        const int count = int(std::clamp(length / finest, 2.0F, mostSteps));
        for (int row = 0; row <= count; ++row) {
            for (int column = 0; row + column <= count; ++column) {
                const vec2 uv =
                    corners[0] +
                    ((corners[1] - corners[0]) * float(row) + (corners[2] - corners[0]) * float(column)) / float(count);
                if ((likeness.at(uv) > 0) != first) {
                    return true;
                }
            }
        }
        return false;
    };
    piece.refine(isLong, progress);
    piece.cutAlong(
        [&](const Workpiece::Face& face, int corner) { return likenesses[face.part]->at(uvOf(face, corner)); },
        0.03F * finest);
}

} // namespace burin
