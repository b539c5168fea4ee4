#include "core/files/json_values.h"

#include "core/base/text.h"

namespace burin {
namespace {

QString subjectOf(const Json& json) {
    return json.key.isEmpty() ? "an entry" : inQuotes(json.key);
}

} // namespace

Json toJson(bool value) {
    return {.kind = Json::Kind::Toggle, .number = value ? 1.0 : 0.0};
}

Json toJson(double value) {
    return {.kind = Json::Kind::Number, .number = value};
}

Json toJson(float value) {
    for (int digits = 6; digits <= 9; ++digits) {
        const double rounded = QByteArray::number(double(value), 'g', digits).toDouble();
        if (std::abs(rounded) <= std::numeric_limits<float>::max() && float(rounded) == value) {
            return toJson(rounded);
        }
    }
    return toJson(double(value));
}

Json toJson(const QString& value) {
    return {.kind = Json::Kind::Text, .utf8 = value.toUtf8()};
}

Json toJson(const dquat& value) {
    return toJson(dvec4(value.x, value.y, value.z, value.w));
}

double numberInRange(const Json& json, double minimum, double maximum, bool whole) {
    const double number = json.require(Json::Kind::Number).number;
    if (number < minimum || number > maximum || (whole && number != std::round(number))) {
        const auto shown = [](double value) { return QString::number(value, 'g', 12); };
        throw json.fault(QString("%1 cannot be %2. Give a %3 from %4 to %5.")
                             .arg(subjectOf(json), shown(number), QString(whole ? "whole number" : "number"),
                                  shown(minimum), shown(maximum)));
    }
    return number;
}

int choiceAmong(const Json& json, const QStringList& choices) {
    const QString word = json.require(Json::Kind::Text).text();
    if (!choices.contains(word)) {
        throw json.fault(
            QString("%1 cannot be %2. %3").arg(subjectOf(json), inQuotes(word), suggestion(word, choices)));
    }
    return int(choices.indexOf(word));
}

const std::vector<Json>& listOfSize(const Json& json, size_t size) {
    if (json.require(Json::Kind::List).items.size() != size) {
        throw json.fault(QString("%1 has %2 numbers. Give %3, with decimal points.")
                             .arg(subjectOf(json), QString::number(json.items.size()), QString::number(size)));
    }
    return json.items;
}

void fromJson(const Json& json, bool& value) {
    value = json.require(Json::Kind::Toggle).number != 0;
}

void fromJson(const Json& json, double& value) {
    value = json.require(Json::Kind::Number).number;
}

void fromJson(const Json& json, float& value) {
    value = float(numberInRange(json, std::numeric_limits<float>::lowest(), std::numeric_limits<float>::max()));
}

void fromJson(const Json& json, QString& value) {
    value = json.require(Json::Kind::Text).text();
}

void fromJson(const Json& json, dquat& value) {
    dvec4 numbers(0);
    fromJson(json, numbers);
    value = {numbers.w, numbers.x, numbers.y, numbers.z};
}

const Json* JsonMembers::take(const QString& key) {
    if (!m_asked.contains(key)) {
        m_asked << key;
    }
    return m_object.find(key);
}

void JsonMembers::finish(const QStringList& required) const {
    for (const Json& member : m_object.items) {
        if (!m_asked.contains(member.key)) {
            throw unknownKey(member, m_asked);
        }
    }
    for (const QString& key : required) {
        if (m_object.find(key) == nullptr) {
            throw m_object.fault(QString("the object that starts here lacks \"%1\". Add it.").arg(key));
        }
    }
}

Error unknownKey(const Json& member, QStringList known) {
    // Of equally near keys, the one that starts alike is meant, as in "params" for "parameters".
    std::stable_partition(known.begin(), known.end(),
                          [&](const QString& key) { return key.startsWith(member.key.left(2)); });
    return member.fault(
        QString("there is no key %1 here. %2").arg(inQuotes(member.key), suggestion(member.key, known)));
}

} // namespace burin
