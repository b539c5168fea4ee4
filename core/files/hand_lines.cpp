#include "core/files/hand_lines.h"

#include <QJsonArray>

namespace burin {
namespace {

constexpr float farthestHandPoint = 1e18F;

bool isNear(vec3 point) {
    return glm::all(glm::lessThanEqual(glm::abs(point), vec3(farthestHandPoint)));
}

/// Whatever is no number becomes one that no line or dab may have.
std::vector<float> floatsIn(const QJsonValue& list) {
    std::vector<float> numbers;
    for (const QJsonValue value : list.toArray()) {
        numbers.push_back(float(std::clamp(value.toDouble(1e30), -1e30, 1e30)));
    }
    return numbers;
}

} // namespace

bool isSound(const DrawnLine& line) {
    constexpr float broadest = 16;
    return !line.points.empty() && std::ranges::all_of(line.points, [](vec4 point) {
        return isNear(point) && point.w >= 0 && point.w <= broadest;
    });
}

bool isSound(const LineDab& dab) {
    return isNear(dab.center) && dab.radius >= 1 / farthestHandPoint && dab.radius <= farthestHandPoint &&
           dab.weight >= 0 && dab.weight <= LineDab::heaviest;
}

QJsonObject handLinesJson(const MeshAsset& asset) {
    QJsonArray lines;
    for (const DrawnLine& line : asset.drawnLines) {
        QJsonArray numbers;
        for (const vec4 point : line.points) {
            numbers << point.x << point.y << point.z << point.w;
        }
        lines.append(numbers);
    }
    QJsonArray dabs;
    for (const LineDab& dab : asset.lineDabs) {
        dabs.append(QJsonArray{dab.center.x, dab.center.y, dab.center.z, dab.radius, dab.weight});
    }
    return hasHandLines(asset) ? QJsonObject{{"drawnLines", lines}, {"lineDabs", dabs}} : QJsonObject();
}

void readHandLines(const QJsonObject& json, MeshAsset& asset) {
    std::vector<DrawnLine> lines;
    for (const QJsonValue value : json[u"drawnLines"].toArray()) {
        const std::vector<float> numbers = floatsIn(value);
        DrawnLine line;
        for (size_t first = 0; first + 3 < numbers.size(); first += 4) {
            line.points.emplace_back(numbers[first], numbers[first + 1], numbers[first + 2], numbers[first + 3]);
        }
        if (isSound(line)) {
            lines.push_back(std::move(line));
        }
    }
    std::vector<LineDab> dabs;
    for (const QJsonValue value : json[u"lineDabs"].toArray()) {
        if (const std::vector<float> numbers = floatsIn(value); numbers.size() == 5) {
            dabs.push_back({{numbers[0], numbers[1], numbers[2]}, numbers[3], numbers[4]});
        }
    }
    std::erase_if(dabs, [](const LineDab& dab) { return !isSound(dab); });
    asset.drawnLines = SharedList(std::move(lines));
    asset.lineDabs = SharedList(std::move(dabs));
}

} // namespace burin
