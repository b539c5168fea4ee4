#include "core/export/print/true_scale.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/export/vector/page.h"
#include "core/section/section_plane.h"
#include "core/staging/backdrops.h"

namespace burin {
namespace {

/// Along the camera's axes, from its target. What a section cuts away does not count.
Bounds drawnBox(const Scene& scene, const std::vector<Moment>& moments, const Camera& camera) {
    const dvec4 plane = sectionPlaneOf(scene).value_or(dvec4(0, 0, 0, 1));
    const dmat3 axes = camera.axes();
    Bounds box;
    for (const Moment& moment : moments) {
        const Pose pose = poseAt(scene, moment);
        for (const Id object : subjectOf(scene)) {
            const std::vector<dvec3> points = worldPositions(scene, pose, object);
            for (const uvec3 triangle : scene.meshes.at(scene.nodes.at(object).mesh).mesh->triangles) {
                for (int corner = 0; corner < 3; ++corner) {
                    const dvec3 from = points[triangle[corner]];
                    const dvec3 to = points[triangle[(corner + 1) % 3]];
                    const dvec2 depths(keptDepth(plane, from), keptDepth(plane, to));
                    if (depths.x >= 0) {
                        box.add((from - camera.target) * axes);
                    }
                    if ((depths.x < 0) != (depths.y < 0)) {
                        box.add((glm::mix(from, to, depths.x / (depths.x - depths.y)) - camera.target) * axes);
                    }
                }
            }
        }
    }
    return box;
}

/// In mm.
dvec2 roomOn(const ScaledSheet& sheet) {
    const dvec2 pixels(sheet.size.width(), sheet.size.height());
    const dvec2 page = vectors::placementOf(sheet.print, pixels, pixels).pageSize;
    return sheet.print.plotter || sheet.print.page ? page - 2 * sheet.print.margin : page;
}

QString ratioText(double scale) {
    return scale > 1 ? QString::number(scale, 'g', 10) + ":1" : "1:" + QString::number(1 / scale, 'g', 10);
}

QString sizeText(dvec2 millimetres) {
    const auto rounded = [](double length) { return QString::number(std::round(length * 10) / 10, 'g', 10); };
    return rounded(millimetres.x) + " x " + rounded(millimetres.y) + " mm";
}

} // namespace

double parseScale(const QString& text) {
    const QStringList sides = text.split(':');
    const double onPaper = parseNumber(sides.first().trimmed()).value_or(0);
    const double inTruth = sides.size() == 2 ? parseNumber(sides.last().trimmed()).value_or(0) : 0;
    if (std::min(onPaper, inTruth) < 1e-3 || std::max(onPaper, inTruth) > 1e9) {
        throw UsageError('"' + text + "\" is not a scale. Give it as 1:N, as in 1:50, or as N:1 to enlarge.");
    }
    return onPaper / inTruth;
}

ScaledSheet atTrueScale(const Scene& scene, const std::vector<Moment>& moments, ScaledSheet sheet, double scale) {
    Camera& camera = sheet.camera;
    const Bounds box = drawnBox(scene, moments, camera);
    const dvec2 trueSize = glm::max(1000.0 * dvec2(box.size()), 1e-9);
    // Half of an outline lies outside the shape.
    const double outlineShare = sheet.print.plotter ? 0 : scene.look.number("outline.width") / referenceHeight;
    const auto largestScaleIn = [&](dvec2 room) {
        const dvec2 scales = (room - std::min(outlineShare * room.y, room.x / 2)) / trueSize;
        return std::min(scales.x, scales.y) * (1 + 1e-6);
    };

    const bool hasPage = sheet.print.plotter || sheet.print.page;
    dvec2 room = roomOn(sheet);
    const dvec2 turned(room.y, room.x);
    if (hasPage && sheet.print.page.value_or(PageSize()).turns && largestScaleIn(room) < scale &&
        largestScaleIn(turned) > largestScaleIn(room)) {
        room = turned;
    }
    if (const double largest = largestScaleIn(room); largest < scale) {
        throw Error(
            QString("at %1 the drawing is %2, but the page has room for %3. It fits at %4, or on a larger page.")
                .arg(ratioText(scale), sizeText(trueSize * scale), sizeText(room),
                     ratioText(largest >= 1 ? std::floor(largest) : 1 / std::ceil(1 / largest))));
    }
    if (hasPage) {
        sheet.print.page = PageSize{room + 2 * sheet.print.margin, false};
        // A little narrower than the room, so that the height alone decides how it is placed.
        const int height = std::clamp(sheet.size.height(), int(referenceHeight), 2 * int(referenceHeight));
        sheet.size = {std::max(int(height * room.x / room.y - 0.5), 1), height};
    }
    sheet.print.isMeasured = true;
    camera.orthographic = true;
    camera.target += camera.axes() * dvec3(dvec2(box.center()), 0);
    camera.shift = dvec2(0);
    camera.zoom *= 2 * camera.halfHeightAt(camera.distance) / (room.y / 1000 / scale);
    return sheet;
}

} // namespace burin
