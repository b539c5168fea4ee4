#include "core/samples/diorama/place.h"

namespace burin::diorama {
namespace {

Place turnedAbout(Place place, dvec3 axis, double angle) {
    place.rotation *= glm::angleAxis(glm::radians(angle), axis);
    return place;
}

} // namespace

Place Place::yaw(double angle) const {
    return turnedAbout(*this, {0, 1, 0}, angle);
}

Place Place::pitch(double angle) const {
    return turnedAbout(*this, {1, 0, 0}, angle);
}

Place Place::roll(double angle) const {
    return turnedAbout(*this, {0, 0, 1}, angle);
}

Place Place::moved(double x, double y, double z) const {
    return {{transformPoint(matrix(), {x, y, z}), rotation, scale}};
}

Place Place::scaled(double factor) const {
    return scaled(factor, factor, factor);
}

Place Place::scaled(double x, double y, double z) const {
    return {{translation, rotation, scale * dvec3(x, y, z)}};
}

Place at(double x, double y, double z) {
    return {{.translation = {x, y, z}}};
}

} // namespace burin::diorama
