#include "render/passes/shadow_pass.h"

namespace burin {
namespace {

/// The size at which the softness parameter is measured.
constexpr int standardMapSide = 2048;

Viewpoint sunViewpoint(dvec3 towardsLight, const DrawList& list) {
    const dvec3 right = anyPerpendicular(towardsLight);
    const dmat4 lightFromWorld(glm::transpose(dmat3(right, glm::cross(towardsLight, right), towardsLight)));
    Bounds box;
    for (const Batch& batch : list.batches) {
        for (const Instance& instance : batch.instances) {
            if (instance.castsShadow) {
                box.add(batch.mesh->bounds().transformed(lightFromWorld * instance.worldFromUploaded));
            }
        }
    }
    // Sizes come in steps and the middle sits on a texel, so that still shadows do not crawl while something moves.
    const double needed = 0.52 * std::max({box.size().x, box.size().y, 1e-3 * box.size().z, 1e-30});
    const double step = needed > 0 ? std::exp2(std::floor(std::log2(needed))) / 4 : 1;
    const double radius = std::ceil(needed / step) * step;
    const double texel = 2 * radius / standardMapSide;
    const dvec3 middle = glm::round(box.center() / texel) * texel;
    const double depth = 0.5 * box.size().z / radius + 0.1;
    return {glm::scale(dmat4(1), dvec3(1 / radius)) * glm::translate(dmat4(1), -middle) * lightFromWorld,
            glm::ortho(-1.0, 1.0, -1.0, 1.0, -depth, depth)};
}

std::vector<Viewpoint> bulbViewpoints(dvec3 position, const Bounds& bounds) {
    const double reach = std::max(glm::distance(position, bounds.center()) + bounds.diagonal() / 2, 1e-30);
    const double gap = glm::distance(position, glm::clamp(position, bounds.min, bounds.max)) / reach;
    const dmat4 lightFromWorld = glm::translate(glm::scale(dmat4(1), dvec3(1 / reach)), -position);
    const dmat4 lens = glm::perspective(glm::radians(90.0), 1.0, std::max(gap / 2, 0.002), 1.01);
    std::vector<Viewpoint> faces;
    for (int face = 0; face < 6; ++face) {
        dvec3 forward(0);
        forward[face / 2] = face % 2 == 0 ? 1 : -1;
        const dvec3 up = face / 2 == 1 ? dvec3(0, 0, forward.y) : dvec3(0, -1, 0);
        faces.push_back({lightFromWorld, lens * glm::lookAt(dvec3(0), forward, up)});
    }
    return faces;
}

} // namespace

void ShadowPass::run(const PassContext& context, bool withShadows) {
    m_lights = lightsOf(context.scene.look, context.frame.camera);
    // Up to this softness a shadow ends within about two pixels, which nobody sees in a drag.
    m_areHard = context.frame.quality == Quality::Draft && context.scene.look.number("light.shadowSoftness") <= 0.3;
    const auto casters = withShadows ? placementsOf(context.list, &Instance::castsShadow) : std::vector<Placement>();
    for (size_t light = 0; light < m_lights.size(); ++light) {
        m_lights[light].castsShadows = m_lights[light].castsShadows && !casters.empty();
        if (m_lights[light].castsShadows) {
            updateMap(context, light, casters);
        }
    }
}

void ShadowPass::updateMap(const PassContext& context, size_t light, const std::vector<Placement>& casters) {
    const bool isPoint = m_lights[light].isPoint;
    const std::vector<Viewpoint> faces = isPoint ? bulbViewpoints(m_lights[light].place, context.list.subject)
                                                 : std::vector{sunViewpoint(m_lights[light].place, context.list)};
    const int side = isPoint ? standardMapSide / 2 : standardMapSide;
    const auto cached = m_maps.find(light);
    if (cached != m_maps.end() && cached->second.faces == faces && cached->second.casters == casters) {
        return;
    }
    if (cached == m_maps.end() || cached->second.faces.size() != faces.size()) {
        m_maps.insert_or_assign(light, Map{gl::Texture(gl::depth32f, isPoint ? GL_TEXTURE_CUBE_MAP : GL_TEXTURE_2D)});
    }
    Map& map = m_maps.at(light);
    map.faces = faces;
    map.casters = casters;
    map.texture.resize({side, side});
    glTexParameteri(map.texture.target(), GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    glTexParameteri(map.texture.target(), GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(map.texture.target(), GL_TEXTURE_MAG_FILTER, GL_LINEAR);

    const Enabled depthTest(GL_DEPTH_TEST);
    const Enabled offset(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(1, 4);
    for (size_t face = 0; face < faces.size(); ++face) {
        context.framebuffer.drawInto({}, &map.texture, int(face));
        glClear(GL_DEPTH_BUFFER_BIT);
        context.meshes.draw(
            context.list, faces[face],
            {.program = MeshDrawer::depthProgram, .filter = &Instance::castsShadow, .liftsDecals = false});
    }
}

QStringList ShadowPass::defines() const {
    QStringList defines{QString("LIGHT_COUNT %1").arg(m_lights.size())};
    if (m_areHard) {
        defines << "HARD_SHADOWS";
    }
    for (size_t light = 0; light < m_lights.size(); ++light) {
        if (m_lights[light].castsShadows) {
            defines << QString("SHADOW_MAP_%1 sampler%2Shadow").arg(light).arg(m_lights[light].isPoint ? "Cube" : "2D");
        }
    }
    return defines;
}

void ShadowPass::apply(const PassContext& context, const gl::Program& program) const {
    constexpr double softestTexels = 5;
    const dmat4& viewFromWorld = context.view.viewpoint.viewFromWorld;
    const double viewScale = 1 / context.frame.camera.distance;
    program.set("shadowTexels", 0.7 + softestTexels * context.scene.look.number("light.shadowSoftness"));
    for (size_t index = 0; index < m_lights.size(); ++index) {
        const Light& light = m_lights[index];
        const std::string name = "lights[" + std::to_string(index) + "].";
        const dvec4 place = light.isPoint ? dvec4(light.place, 1) : dvec4(light.place / viewScale, 0);
        program.set(name + "place", vec4(viewFromWorld * place));
        program.set(name + "power", vec2(light.intensity, light.range * viewScale));
        if (!light.castsShadows) {
            continue;
        }
        const Map& map = m_maps.at(index);
        const Viewpoint& face = map.faces.back();
        const dmat4 lightFromView = face.viewFromWorld * glm::inverse(viewFromWorld);
        const double texel = 1.0 / map.texture.size().width();
        program.set("shadowMap" + std::to_string(index), map.texture);
        if (light.isPoint) {
            // The last face looks down -Z, so its depth row gives the terms for all six.
            program.set(name + "mapFromView", glm::mat4x3(lightFromView));
            program.set(name + "texel", vec2(2 * texel, texel));
            program.set(name + "depthTerms", vec2(0.5 - 0.5 * face.clipFromView[2].z, 0.5 * face.clipFromView[3].z));
        } else {
            const dmat4 mapFromClip = glm::scale(glm::translate(dmat4(1), dvec3(0.5)), dvec3(0.5));
            program.set(name + "mapFromView", glm::mat4x3(mapFromClip * face.clipFromView * lightFromView));
            program.set(name + "texel", vec2(2 * texel / glm::length(dvec3(lightFromView[0])), texel));
        }
    }
}

} // namespace burin
