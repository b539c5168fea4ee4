#include "core/props/qt_geometry.h"
#include "core/props/shapes.h"

namespace burin::props {
namespace {

/// A box as the ball of radius `rounding` that rolls over a smaller one.
struct RoundedBox {
    vec3 core; ///< Half the size of the smaller box.
    float rounding = 0;
    int steps = 0; ///< Faces for each eighth of a turn.

    float quarterGirth() const { return core.x + core.z + rounding * pi / 2; }
};

/// Maps a vertex of the evenly divided cube onto the box. The middle cell of each face becomes its flat part.
SheetVertex roundedBoxVertex(const RoundedBox& box, const SheetVertex& onCube) {
    const vec3 side = glm::sign(onCube.position);
    const vec3 cell = glm::round(glm::abs(onCube.position) * float(2 * box.steps + 1) - 0.5F);
    const vec3 normal =
        box.steps > 0 ? glm::normalize(side * glm::tan(cell * (pi / 4 / float(box.steps)))) : glm::round(onCube.normal);
    return {side * box.core + normal * box.rounding, normal};
}

/// The cross coordinate runs around the four sides from the middle of the front. Its seam is the back left edge.
vec2 boxSideCoordinates(const RoundedBox& box, const SheetVertex& vertex, vec3 facing) {
    const vec3 face =
        std::abs(facing.x) > std::abs(facing.z) ? vec3(glm::sign(facing.x), 0, 0) : vec3(0, 0, glm::sign(facing.z));
    const vec3 right(face.z, 0, -face.x);
    const vec3 onCore = vertex.position - vertex.normal * box.rounding;
    const float azimuth = std::atan2(glm::dot(vertex.normal, right), std::abs(glm::dot(vertex.normal, face)));
    const float latitude = std::asin(std::clamp(vertex.normal.y, -1.0F, 1.0F));
    return {-onCore.y - latitude * box.rounding,
            (face.z < 0 ? 2 : face.x) * box.quarterGirth() + glm::dot(onCore, right) + azimuth * box.rounding};
}

/// Centred on the origin. Lines ring Y all the way up to the flat top.
Sheet roundedBoxSheet(const RoundedBox& box) {
    const Sheet cube = qtCube(2 * box.steps + 2);
    Sheet sheet{.loopLength = {0, 4 * box.quarterGirth()}};
    for (const uvec3 corners : cube.triangles) {
        std::array<SheetVertex, 3> vertices;
        vec3 facing(0);
        for (int corner = 0; corner < 3; ++corner) {
            vertices.at(corner) = roundedBoxVertex(box, cube.vertices[corners[corner]]);
            facing += vertices.at(corner).normal;
        }
        for (SheetVertex& vertex : vertices) {
            vertex.flat = facing.x == 0 && facing.z == 0;
            vertex.coordinates =
                vertex.flat ? floorCoordinates(vertex.position) : boxSideCoordinates(box, vertex, facing);
        }
        sheet.addTriangle(vertices);
    }
    return sheet;
}

Prop asLathe(const Prop& cone, float bottom, float top, float height) {
    return {cone.params, {{0, 0, 0, 1}, {bottom, 0, 0, 1}, {top, height, 0, 1}, {0, height, 0, 1}}};
}

} // namespace

Sheet boxSheet(const Prop& prop) {
    const vec3 size(numberOf(prop, "prop.width"), numberOf(prop, "prop.height"), numberOf(prop, "prop.depth"));
    const QString& axis = prop.params.text("prop.axis");
    // The box is made with lines that ring Y, and then its axes change places.
    const mat3 swap = axis == "x"   ? mat3(0, 1, 0, 1, 0, 0, 0, 0, 1)
                      : axis == "z" ? mat3(1, 0, 0, 0, 0, 1, 0, 1, 0)
                                    : mat3(1);
    const vec3 half = swap * size / 2.0F;
    const float rounding = std::min({numberOf(prop, "prop.rounding"), half.x, half.y, half.z});
    const int steps = rounding > 0 ? int(std::ceil(pi / 4 / curveStepOf(prop) - 0.01F)) : 0;

    Sheet sheet = roundedBoxSheet({half - rounding, rounding, steps});
    for (SheetVertex& vertex : sheet.vertices) {
        vertex.position = swap * vertex.position + vec3(0, size.y / 2, 0);
        vertex.normal = swap * vertex.normal;
    }
    return sheet;
}

Sheet planeSheet(const Prop& prop) {
    Sheet sheet = qtPlane(1, 1);
    for (SheetVertex& vertex : sheet.vertices) {
        vertex.position *= vec3(numberOf(prop, "prop.width"), 0, numberOf(prop, "prop.depth"));
        vertex.coordinates = floorCoordinates(vertex.position);
        vertex.flat = true;
    }
    return sheet;
}

Sheet sphereSheet(const Prop& prop) {
    const float radius = numberOf(prop, "prop.radius");
    Sheet sheet = qtSphere(1, prop.params.integer("prop.segments"));
    for (SheetVertex& vertex : sheet.vertices) {
        // Qt's seam faces +X. Ours face away from the viewer.
        vertex.normal = {vertex.normal.z, vertex.normal.y, -vertex.normal.x};
        vertex.position = vertex.normal * radius;
        const float latitude = std::atan2(vertex.normal.y, std::hypot(vertex.normal.x, vertex.normal.z));
        vertex.coordinates = vec2(-latitude, (0.5F - vertex.coordinates.x) * tau) * radius;
    }
    sheet.loopLength.y = tau * radius;
    return sheet;
}

Sheet coneSheet(const Prop& prop) {
    const float bottom = numberOf(prop, "prop.radius");
    const float top = prop.params.text("prop.kind") == "cone" ? numberOf(prop, "prop.topRadius") : bottom;
    const float height = numberOf(prop, "prop.height");
    if (numberOf(prop, "prop.rounding") > 0 || prop.params.text("prop.caps") == "rings" || height <= 0 || bottom <= 0) {
        return latheSheet(asLathe(prop, bottom, top, height));
    }
    Sheet sheet = qtCone(bottom, top, height, prop.params.integer("prop.segments"));
    sheet.loopLength.y = tau * std::max(bottom, top);
    const float slant = std::hypot(height, bottom - top);
    for (SheetVertex& vertex : sheet.vertices) {
        const float around = (0.5F - vertex.coordinates.y) * tau;
        const float rise = vertex.position.y;
        vertex.position = {vertex.position.z, rise + height / 2, -vertex.position.x};
        vertex.flat = vertex.normal.x == 0 && vertex.normal.z == 0;
        if (vertex.flat) {
            vertex.normal = {0, rise > 0 ? 1 : -1, 0};
            vertex.coordinates = floorCoordinates(vertex.position);
        } else {
            vertex.normal = vec3(std::sin(around) * height, bottom - top, std::cos(around) * height) / slant;
            vertex.coordinates = {-rise * slant / height, around / tau * sheet.loopLength.y};
        }
    }
    return sheet;
}

Sheet torusSheet(const Prop& prop) {
    const float radius = numberOf(prop, "prop.radius");
    const float ring = numberOf(prop, "prop.thickness") / 2;
    if (radius <= 0 || ring <= 0) {
        return {};
    }
    Sheet sheet = qtTorus(radius, ring, prop.params.integer("prop.segments"), int(std::round(tau / curveStepOf(prop))));
    sheet.loopLength = tau * vec2(radius, ring);
    for (SheetVertex& vertex : sheet.vertices) {
        const auto laidFlat = [](vec3 upright) { return vec3(-upright.y, upright.z, -upright.x); };
        vertex = {laidFlat(vertex.position), laidFlat(vertex.normal), (vertex.coordinates - 0.5F) * sheet.loopLength};
    }
    return sheet;
}

} // namespace burin::props
