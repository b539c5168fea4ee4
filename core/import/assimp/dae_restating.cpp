#include "core/import/assimp/dae_restating.h"

#include "core/base/math.h"

#include <QSet>

namespace burin {
namespace {

struct RimCorner {
    QString indices;
    dvec3 point{0};
    bool isBridged = false;
};

using Rim = std::vector<RimCorner>;

dvec3 areaOfRim(const Rim& rim) {
    dvec3 area(0);
    for (size_t index = 2; index < rim.size(); ++index) {
        area += glm::cross(rim[index - 1].point - rim[0].point, rim[index].point - rim[0].point);
    }
    return area;
}

bool crossesRim(const Rim& rim, dvec3 from, dvec3 to, dvec3 normal) {
    const auto side = [&](dvec3 a, dvec3 b, dvec3 point) { return glm::dot(glm::cross(b - a, point - a), normal); };
    for (size_t index = 0; index < rim.size(); ++index) {
        const dvec3 a = rim[index].point;
        const dvec3 b = rim[(index + 1) % rim.size()].point;
        if (side(from, to, a) * side(from, to, b) < 0 && side(a, b, from) * side(a, b, to) < 0) {
            return true;
        }
    }
    return false;
}

/// By the shortest way that crosses no edge. `holes` ends in the one to join.
void joinLastHole(Rim& outer, std::vector<Rim>& holes, dvec3 normal) {
    Rim& hole = holes.back();
    if (glm::dot(areaOfRim(hole), normal) > 0) {
        std::ranges::reverse(hole);
    }
    std::pair<size_t, size_t> best;
    double shortest = std::numeric_limits<double>::infinity();
    for (size_t from = 0; from < outer.size(); ++from) {
        for (size_t to = 0; to < hole.size() && !outer[from].isBridged; ++to) {
            const auto crosses = [&](const Rim& rim) {
                return crossesRim(rim, outer[from].point, hole[to].point, normal);
            };
            const double length = glm::distance(outer[from].point, hole[to].point);
            if (length < shortest && !crosses(outer) && std::ranges::none_of(holes, crosses)) {
                shortest = length;
                best = {from, to};
            }
        }
    }
    outer[best.first].isBridged = hole[best.second].isBridged = true;
    std::rotate(hole.begin(), hole.begin() + std::ptrdiff_t(best.second), hole.end());
    hole.push_back(hole.front());
    hole.push_back(outer[best.first]);
    outer.insert(outer.begin() + std::ptrdiff_t(best.first) + 1, hole.begin(), hole.end());
    holes.pop_back();
}

QString bridgedPolygon(const DaeElement& polygon, const DaeElement& polygons, const std::vector<double>& positions) {
    qsizetype stride = 1;
    for (const DaeElement& child : polygons.children) {
        if (child.name != u"input") {
            break;
        }
        stride = std::max<qsizetype>(stride, child.attribute("offset").toUShort() + 1);
    }
    const qsizetype vertexOffset = polygons.input(u"VERTEX").attribute("offset").toUShort();
    const auto rimOf = [&](const DaeElement& element) {
        const QStringList words = element.words();
        Rim rim;
        for (qsizetype first = 0; first + stride <= words.size(); first += stride) {
            const size_t at = size_t(words.value(first + vertexOffset).toUInt()) * 3;
            rim.push_back(
                {words.mid(first, stride).join(' '),
                 at < positions.size() ? dvec3(positions[at], positions[at + 1], positions[at + 2]) : dvec3(0)});
        }
        return rim;
    };
    Rim outer = rimOf(polygon[u"p"]);
    std::vector<Rim> holes;
    for (const DaeElement* hole : polygon.all(u"h")) {
        holes.push_back(rimOf(*hole));
    }
    std::erase_if(holes, [&](const Rim& hole) { return hole.size() < 3 || outer.size() < 3; });
    // Those near the rim come first, so that no hole is cut off from it by others.
    std::ranges::stable_sort(holes, std::greater<>(),
                             [&](const Rim& hole) { return glm::distance(hole[0].point, outer[0].point); });
    for (const dvec3 normal = areaOfRim(outer); !holes.empty();) {
        joinLastHole(outer, holes, normal);
    }
    QString text = "<p>";
    for (const RimCorner& corner : outer) {
        text += corner.indices + ' ';
    }
    return text.trimmed() + "</p>";
}

struct JoinedAnimation {
    QSet<QString> targets;
    QStringList names;
    QString content;
};

} // namespace

void trimDaeValues(DaeTree& tree) {
    for (const QStringView name : {u"color", u"float"}) {
        for (const DaeElement* value : tree.root().all(name)) {
            if (value->content != value->content.trimmed() && value->children.empty()) {
                tree.replace(value->content, value->words().join(' '));
            }
        }
    }
}

void bridgeDaeHoles(DaeTree& tree) {
    for (const DaeElement* geometry : tree.root().all(u"geometry")) {
        if (geometry->all(u"ph").empty()) {
            continue;
        }
        const std::vector<double> positions = tree.numbersOf(tree.positionsOf(*geometry), 3);
        for (const DaeElement* polygons : geometry->all(u"polygons")) {
            for (const DaeElement* polygon : polygons->all(u"ph")) {
                tree.replace(polygon->whole, bridgedPolygon(*polygon, *polygons, positions));
            }
        }
    }
}

void joinDaeAnimations(DaeTree& tree) {
    if (!tree.root().all(u"animation_clip").empty()) {
        return;
    }
    std::vector<JoinedAnimation> joined;
    const std::vector<const DaeElement*> libraries = tree.root().all(u"library_animations");
    for (const DaeElement* library : libraries) {
        for (const DaeElement& animation : library->children) {
            QSet<QString> targets;
            for (const DaeElement* channel : animation.all(u"channel")) {
                targets << channel->attribute("target");
            }
            auto slot =
                std::ranges::find_if(joined, [&](const auto& each) { return !each.targets.intersects(targets); });
            slot = slot != joined.end() ? slot : joined.emplace(slot);
            slot->targets += targets;
            slot->names << animation.attribute(animation.attributes.hasAttribute("name") ? "name" : "id");
            for (const QStringView kind : {u"source", u"sampler", u"channel"}) {
                for (const DaeElement* part : animation.all(kind)) {
                    // The weights of shape keys are read apart.
                    if (kind != u"channel" || part->attribute("target").contains('/')) {
                        slot->content += part->whole;
                    }
                }
            }
        }
        tree.replace(library->content, {});
    }
    QString text;
    for (size_t index = 0; index < joined.size(); ++index) {
        const QString name = joined[index].names.size() == 1 ? joined[index].names[0] : "animation";
        text += QString(R"(<animation id="burin-joined-%1" name="%2">%3</animation>)")
                    .arg(QString::number(index), name.toHtmlEscaped(), joined[index].content);
    }
    if (!joined.empty()) {
        tree.replace(libraries[0]->content, text);
    }
}

} // namespace burin
