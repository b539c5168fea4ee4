#include "core/section/section_plane.h"

#include "core/staging/backdrops.h"

namespace burin {

SectionPlace sectionPlaceOf(const Scene& scene) {
    const ParamSet& look = scene.look;
    SectionPlace place{look.vector("section.position"),
                       directionAt(look.number("section.azimuth"), look.number("section.elevation"))};
    if (look.text("section.plane") != u"placed") {
        Bounds subject;
        for (const dvec3& point : shownPoints(scene, poseAt(scene), subjectOf(scene))) {
            subject.add(point);
        }
        place.point = subject.center();
    }
    return place;
}

void placeSection(ParamSet& look, const SectionPlace& place) {
    const auto degreesOf = [](double rise, double run) {
        return std::round(glm::degrees(std::atan2(rise, run)) * 1e6) / 1e6;
    };
    const double level = std::hypot(place.outward.x, place.outward.z);
    look.set("section.plane", QString("placed"))
        .set("section.position", glm::clamp(place.point, -1e9, 1e9))
        .set("section.azimuth", level > 1e-9 ? degreesOf(place.outward.x, place.outward.z) : 0.0)
        .set("section.elevation", degreesOf(place.outward.y, level));
}

std::optional<dvec4> sectionPlaneOf(const Scene& scene) {
    if (scene.look.text("section.plane") == u"off") {
        return std::nullopt;
    }
    const SectionPlace place = sectionPlaceOf(scene);
    return dvec4(-place.outward, glm::dot(place.outward, place.point));
}

bool isCutBy(const dvec4& plane, const Bounds& box) {
    const double reach = glm::dot(glm::abs(dvec3(plane)), box.size()) / 2;
    return !box.empty() && std::abs(keptDepth(plane, box.center())) <= 1.001 * reach;
}

dmat4 worldFromSection(const dvec4& plane) {
    const dvec3 outward(-plane);
    // Askew, so that no two corners of a built thing are level with each other in it.
    const dvec3 askew = std::abs(outward.y) < 0.6 ? dvec3(0.1371, 0.97, 0.2113) : dvec3(0.97, 0.1371, 0.2113);
    const dvec3 right = glm::normalize(glm::cross(askew, outward));
    return {dvec4(right, 0), dvec4(glm::cross(outward, right), 0), dvec4(outward, 0), dvec4(outward * plane.w, 1)};
}

bool getsCutFace(const Node& object, const Surface& surface) {
    const ParamSet& params = object.params;
    return params.toggle("object.cutFace") && !params.toggle("object.backdrop") && !surface.isInvisible() &&
           !(surface.isGlass() && params.toggle("object.glass"));
}

} // namespace burin
