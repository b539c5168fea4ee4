#include "core/export/mesh/dae_clips.h"

#include "core/export/mesh/dae_geometry.h"
#include "core/export/mesh/exportable_scene.h"
#include "core/import/draft/transform_tracks.h"

namespace burin {
namespace {

void writeDaeTrack(DaeXml& xml, const QString& id, Id node, const TransformTracks& tracks, std::vector<float> times) {
    const dmat4 first = tracks.matrixAt({node}, times.front());
    if (times.size() > 2 &&
        std::ranges::all_of(times, [&](float time) { return tracks.matrixAt({node}, time) == first; })) {
        times = {times.front(), times.back()};
    }
    std::vector<float> matrices;
    for (const float time : times) {
        std::ranges::copy(daeMatrix(tracks.matrixAt({node}, time)), std::back_inserter(matrices));
    }
    xml.element("animation", {{"id", id}}, [&] {
        xml.floatSource(id + "-times", times, "TIME");
        xml.floatSource(id + "-matrices", matrices, "TRANSFORM");
        xml.nameSource(id + "-kinds", QStringList(qsizetype(times.size()), "LINEAR"), "INTERPOLATION");
        xml.element("sampler", {{"id", id + "-sampler"}}, [&] {
            xml.input("INPUT", id + "-times");
            xml.input("OUTPUT", id + "-matrices");
            xml.input("INTERPOLATION", id + "-kinds");
        });
        xml.element("channel", {{"source", '#' + id + "-sampler"}, {"target", daeId("node", node) + "/transform"}});
    });
}

/// Assimp merges clips that each move a single node, so such a clip also holds another node still.
void holdSecondNode(const Scene& scene, Clip& clip) {
    const Id first = clip.channels[0].node;
    const auto other = std::ranges::find_if(scene.nodes, [&](const auto& entry) { return entry.first != first; });
    if (other != scene.nodes.end() &&
        std::ranges::all_of(clip.channels, [&](const Channel& each) { return each.node == first; })) {
        const vec3 scale(other->second.transform.scale);
        clip.channels.push_back(
            {other->first, AnimatedProperty::Scale, Interpolation::Linear, {0}, {scale.x, scale.y, scale.z}});
    }
}

std::vector<Clip> clipsThatMoveNodes(const Scene& scene) {
    std::vector<Clip> clips;
    for (const ClipRef& original : scene.clips) {
        Clip clip = *original;
        std::erase_if(clip.channels,
                      [](const Channel& each) { return each.property == AnimatedProperty::MorphWeights; });
        clip = exportableClip(scene, clip);
        if (!clip.channels.empty()) {
            if (scene.clips.size() > 1) {
                holdSecondNode(scene, clip);
            }
            clips.push_back(std::move(clip));
        }
    }
    return clips;
}

} // namespace

void writeDaeClips(DaeXml& xml, const Scene& scene, const Progress& progress) {
    const std::vector<Clip> clips = clipsThatMoveNodes(scene);
    if (clips.empty()) {
        return;
    }
    xml.element("library_animations", {}, [&] {
        for (size_t index = 0; index < clips.size(); ++index) {
            progress.report(float(index) / float(clips.size()));
            const TransformTracks tracks(scene, clips[index]);
            const QString id = daeId("motion", index);
            xml.element("animation", {{"id", id}, {"name", clips[index].name}}, [&] {
                for (const auto& entry : scene.nodes) {
                    if (std::vector<float> times = tracks.sampleTimes({entry.first}); !times.empty()) {
                        writeDaeTrack(xml, id + daeId("-node", entry.first), entry.first, tracks, std::move(times));
                    }
                }
            });
        }
    });
    xml.element("library_animation_clips", {}, [&] {
        for (size_t index = 0; index < clips.size(); ++index) {
            const DaeXml::Attributes attributes{{"id", daeId("clip", index)},
                                                {"name", clips[index].name},
                                                {"start", "0"},
                                                {"end", daeNumbers<float>({float(clips[index].seconds)})}};
            xml.element("animation_clip", attributes,
                        [&] { xml.element("instance_animation", {{"url", '#' + daeId("motion", index)}}); });
        }
    });
}

} // namespace burin
