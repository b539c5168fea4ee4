#include "core/import/assimp/dae_morphs.h"

#include <glm/gtc/type_ptr.hpp>

#include <set>

namespace burin {
namespace {

constexpr size_t pointsPerRow = 4096;

QString numberedPoints(const QString& id, size_t count) {
    QString numbers;
    for (size_t point = 0; point < count; ++point) {
        numbers += QString::number(point / pointsPerRow) + ' ' + QString::number(point % pointsPerRow) + " 0 ";
    }
    return QString(R"(<float_array id="%1-points" count="%2">%4</float_array><technique_common>)"
                   R"(<accessor source="#%1-points" count="%3" stride="3"><param name="X" type="float"/>)"
                   R"(<param name="Y" type="float"/><param name="Z" type="float"/></accessor></technique_common>)")
        .arg(id.toHtmlEscaped(), QString::number(count * 3), QString::number(count), numbers);
}

/// A channel names a weight as "weights(2)", by its source or its array, or all of them without the brackets.
std::vector<Channel> weightCurves(DaeTree& tree, const DaeElement& weights, size_t count) {
    std::vector<Channel> curves(count);
    for (const DaeElement* channel : tree.root().all(u"channel")) {
        const QString target = channel->attribute("target");
        const DaeElement* named = &tree.at(target.section('(', 0, 0));
        if (weights.name.isEmpty() || (named != &weights && named != &weights[u"float_array"])) {
            continue;
        }
        const DaeElement& sampler = tree.at(channel->attribute("source"));
        const size_t first = target.section('(', 1).remove(')').toUInt();
        const size_t width = target.contains('(') ? 1 : std::max<size_t>(count, 1);
        const std::vector<double> times = tree.numbersOf(tree.at(sampler.input(u"INPUT").attribute("source")), 1);
        const std::vector<double> values = tree.numbersOf(tree.at(sampler.input(u"OUTPUT").attribute("source")), width);
        for (size_t entry = 0; entry < std::min(values.size(), times.size() * width) && first + width <= count;
             ++entry) {
            Channel& curve = curves[first + entry % width];
            const auto time = float(times[entry / width]);
            if (std::isfinite(time) && (curve.times.empty() || time > curve.times.back())) {
                curve.times.push_back(time);
                curve.values.push_back(float(values[entry]));
            }
        }
        tree.replace(channel->whole, {});
    }
    return curves;
}

} // namespace

DaeMorphs::DaeMorphs(DaeTree& tree) {
    for (const DaeElement* controller : tree.root().all(u"controller")) {
        const DaeElement& morph = (*controller)[u"morph"];
        if (morph.name.isEmpty()) {
            continue;
        }
        read(tree, morph);
        tree.replace(controller->whole, {});
        const QString own = '#' + controller->attribute("id");
        const QString base = morph.attribute("source").toHtmlEscaped();
        for (const DaeElement* skin : tree.root().all(u"skin")) {
            if (skin->attribute("source") == own) {
                tree.replace(skin->whole.first(skin->whole.indexOf('>') + 1), "<skin source=\"" + base + "\">");
            }
        }
        for (const DaeElement* instance : tree.root().all(u"instance_controller")) {
            if (instance->attribute("url") == own) {
                tree.replace(instance->whole, "<instance_geometry url=\"" + base + "\">" +
                                                  (*instance)[u"bind_material"].whole.toString() +
                                                  "</instance_geometry>");
            }
        }
    }
}

void DaeMorphs::read(DaeTree& tree, const DaeElement& morph) {
    const DaeElement& geometry = tree.at(morph.attribute("source"));
    const DaeElement& source = tree.positionsOf(geometry);
    Morphed morphed{tree.numbersOf(source, 3)};
    const size_t points = morphed.positions.size() / 3;
    const bool isRelative = morph.attribute("method") == u"RELATIVE";
    const DaeElement& targets = tree.at(morph[u"targets"].input(u"MORPH_TARGET").attribute("source"));
    for (const QString& id : targets[u"IDREF_array"].words() + targets[u"Name_array"].words()) {
        const DaeElement& shape = tree.at(id);
        const std::vector<double> positions = tree.numbersOf(tree.positionsOf(shape), 3);
        MorphTarget target{(shape.attributes.hasAttribute("name") ? shape.attribute("name") : id).toStdString(),
                           std::vector<vec3>(points, vec3(0))};
        for (size_t point = 0; point < std::min(points, positions.size() / 3); ++point) {
            target.positionOffsets[point] = glm::make_vec3(&positions[point * 3]) -
                                            (isRelative ? dvec3(0) : glm::make_vec3(&morphed.positions[point * 3]));
        }
        morphed.morphs.push_back(std::move(target));
    }
    const DaeElement& weights = tree.at(morph[u"targets"].input(u"MORPH_WEIGHT").attribute("source"));
    std::ranges::copy(tree.numbersOf(weights, 1), std::back_inserter(morphed.weights));
    morphed.weights.resize(morphed.morphs.size());
    morphed.curves = weightCurves(tree, weights, morphed.morphs.size());
    if (points > 0) {
        tree.replace(source.content, numberedPoints(source.attribute("id"), points));
        m_geometries[geometry.attribute("id")] = std::move(morphed);
    }
}

void DaeMorphs::restore(const QString& geometry, Mesh& piece) const {
    const auto found = m_geometries.find(geometry);
    if (found == m_geometries.end()) {
        return;
    }
    const Morphed& morphed = found->second;
    for (const MorphTarget& morph : morphed.morphs) {
        piece.morphs.push_back({morph.name});
    }
    const size_t last = morphed.positions.size() / 3 - 1;
    for (vec3& position : piece.positions) {
        const double number = double(position.x) * pointsPerRow + position.y;
        const size_t point = number >= 0 && number < double(last) ? size_t(number) : last;
        position = glm::make_vec3(&morphed.positions[point * 3]);
        for (size_t morph = 0; morph < morphed.morphs.size(); ++morph) {
            piece.morphs[morph].positionOffsets.push_back(morphed.morphs[morph].positionOffsets[point]);
        }
    }
}

void DaeMorphs::apply(ModelDraft& draft) const {
    for (auto& [id, node] : draft.scene.nodes) {
        const auto found = node.mesh != noId ? m_geometries.find(draft.meshes.at(node.mesh).name) : m_geometries.end();
        if (found == m_geometries.end()) {
            continue;
        }
        const Morphed& morphed = found->second;
        node.morphWeights = morphed.weights;
        std::set<float> times;
        for (const Channel& curve : morphed.curves) {
            times.insert(curve.times.begin(), curve.times.end());
        }
        Channel channel{id, AnimatedProperty::MorphWeights, Interpolation::Linear, {times.begin(), times.end()}};
        for (const float time : times) {
            for (size_t morph = 0; morph < morphed.curves.size(); ++morph) {
                const Channel& curve = morphed.curves[morph];
                channel.values.push_back(curve.times.empty() ? morphed.weights[morph]
                                                             : float(sampleChannel(curve, time)[0]));
            }
        }
        if (!times.empty()) {
            draft.clips.resize(std::max<size_t>(draft.clips.size(), 1), Clip{"animation"});
            for (Clip& clip : draft.clips) {
                clip.channels.push_back(channel);
            }
        }
    }
}

} // namespace burin
