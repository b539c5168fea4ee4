#pragma once

#include "core/base/math.h"
#include "core/files/json.h"

#include <concepts>

/// Plain values to and from JSON. Reading throws a fault that gives the line and says what belongs there.
namespace burin {

Json toJson(bool value);
Json toJson(double value);
/// With no more digits than a float needs.
Json toJson(float value);
Json toJson(const QString& value);
Json toJson(const char* value) = delete;
Json toJson(const dquat& value);

template <std::integral T>
Json toJson(T value) {
    return toJson(double(value));
}

template <glm::length_t N, class T>
Json toJson(const glm::vec<N, T>& vector) {
    Json list = Json::list();
    for (int axis = 0; axis < N; ++axis) {
        list.items.push_back(toJson(vector[axis]));
    }
    return list;
}

template <std::ranges::range List>
Json toJson(const List& values) {
    Json list = Json::list();
    for (const auto& value : values) {
        list.items.push_back(toJson(value));
    }
    return list;
}

double numberInRange(const Json& json, double minimum, double maximum, bool whole = false);
/// The place of the text among `choices`.
int choiceAmong(const Json& json, const QStringList& choices);
const std::vector<Json>& listOfSize(const Json& json, size_t size);

void fromJson(const Json& json, bool& value);
void fromJson(const Json& json, double& value);
void fromJson(const Json& json, float& value);
void fromJson(const Json& json, QString& value);
void fromJson(const Json& json, dquat& value);

/// No whole number in a file is negative.
template <std::integral T>
void fromJson(const Json& json, T& value) {
    value = T(numberInRange(json, 0, std::min(double(std::numeric_limits<T>::max()), 1e15), true));
}

template <glm::length_t N, class T>
void fromJson(const Json& json, glm::vec<N, T>& vector) {
    for (int axis = 0; axis < N; ++axis) {
        fromJson(listOfSize(json, N)[axis], vector[axis]);
    }
}

template <std::ranges::range List>
void fromJson(const Json& json, List& values) {
    values.clear();
    for (const Json& item : json.require(Json::Kind::List).items) {
        fromJson(item, values.emplace_back());
    }
}

/// Reads the members of one object, and notices those that nobody asked for.
class JsonMembers {
public:
    explicit JsonMembers(const Json& object) : m_object(object.require(Json::Kind::Object)) {}

    /// Null if the object lacks it.
    const Json* take(const QString& key);

    /// Leaves `value` as it is if the object lacks it.
    template <class T>
    void field(const QString& key, T& value) {
        if (const Json* member = take(key)) {
            fromJson(*member, value);
        }
    }

    /// Throws for a key that was not asked for, offering the nearest that was, and then for a required one.
    void finish(const QStringList& required = {}) const;

private:
    const Json& m_object;
    QStringList m_asked;
};

/// The fault of a key that is not among `known`.
Error unknownKey(const Json& member, QStringList known);

} // namespace burin
