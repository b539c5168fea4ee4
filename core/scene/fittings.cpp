#include "core/scene/fittings.h"

#include "core/scene/carried_json.h"

#include <QJsonArray>

namespace burin {
namespace {

const QStringList lampKinds{"point", "directional", "spot"};

double positiveOr(double value, double fallback) {
    return value > 1e-12 && value < 1e15 ? value : fallback;
}

void carry(Node& node, const QString& key, const QJsonObject& value) {
    QJsonObject json = jsonOf(node.carried);
    json[key] = value;
    node.carried.json = carriedText(json);
}

} // namespace

std::optional<Lens> lensOf(const Node& node) {
    const QJsonObject camera = jsonOf(node.carried).value(u"camera").toObject();
    if (camera.isEmpty()) {
        return std::nullopt;
    }
    Lens lens{.orthographic = camera[u"type"] == "orthographic"};
    const QJsonValue optics = camera[lens.orthographic ? u"orthographic" : u"perspective"];
    if (lens.orthographic) {
        lens.halfHeight = positiveOr(std::abs(optics[u"ymag"].toDouble()), 1);
        lens.aspect = positiveOr(std::abs(optics[u"xmag"].toDouble()) / lens.halfHeight, 0);
    } else {
        lens.halfHeight = std::tan(std::clamp(positiveOr(optics[u"yfov"].toDouble(), 0.8), 1e-4, 3.13) / 2);
        lens.aspect = positiveOr(optics[u"aspectRatio"].toDouble(), 0);
    }
    lens.clip = {positiveOr(optics[u"znear"].toDouble(), 0), positiveOr(optics[u"zfar"].toDouble(), 0)};
    const QJsonValue own = camera[u"extras"][u"burin"];
    lens.shift = glm::clamp(dvec2(own[u"shift"][0].toDouble(), own[u"shift"][1].toDouble()), -100.0, 100.0);
    lens.isActive = own[u"active"].toBool();
    return lens;
}

void setLens(Node& node, const Lens& lens) {
    const double nearest = positiveOr(lens.clip.x, 0.01);
    QJsonObject optics{{"znear", nearest}, {"zfar", lens.clip.y > nearest ? lens.clip.y : nearest * 1e6}};
    const double halfHeight = positiveOr(lens.halfHeight, Lens().halfHeight);
    if (lens.orthographic) {
        optics["ymag"] = halfHeight;
        optics["xmag"] = halfHeight * positiveOr(lens.aspect, 1);
    } else {
        optics["yfov"] = 2 * std::atan(halfHeight);
        if (positiveOr(lens.aspect, 0) > 0) {
            optics["aspectRatio"] = lens.aspect;
        }
    }
    const QString type = lens.orthographic ? "orthographic" : "perspective";
    QJsonObject camera{{"type", type}, {type, optics}};
    if (glm::length(lens.shift) > 0) {
        camera["extras"] = QJsonObject{{"burin", QJsonObject{{"shift", QJsonArray{lens.shift.x, lens.shift.y}}}}};
    }
    carry(node, "camera", camera);
}

std::optional<Lamp> lampOf(const Node& node) {
    const QJsonObject light = jsonOf(node.carried).value(u"light").toObject();
    const qsizetype kind = lampKinds.indexOf(light[u"type"].toString());
    if (kind < 0) {
        return std::nullopt;
    }
    const QJsonValue color = light[u"color"];
    return Lamp{Lamp::Kind(kind),
                {color[0].toDouble(1), color[1].toDouble(1), color[2].toDouble(1)},
                positiveOr(light[u"intensity"].toDouble(1), 0),
                light[u"spot"][u"outerConeAngle"].toDouble(Lamp().coneAngle)};
}

void setLamp(Node& node, const Lamp& lamp) {
    const double peak = std::max({lamp.color.r, lamp.color.g, lamp.color.b, 1.0});
    const dvec3 color = glm::max(lamp.color / peak, 0.0);
    QJsonObject light{{"type", lampKinds[int(lamp.kind)]},
                      {"color", QJsonArray{color.r, color.g, color.b}},
                      {"intensity", positiveOr(lamp.intensity * peak, 0)}};
    if (lamp.kind == Lamp::Kind::Spot) {
        light["spot"] = QJsonObject{{"outerConeAngle", std::clamp(lamp.coneAngle, 0.01, 1.57)}};
    }
    carry(node, "light", light);
}

} // namespace burin
