#include "core/params/line_kinds.h"
#include "core/params/param_table.h"

namespace burin::param {
namespace {

void addLightRows(std::vector<Param>& table, int light) {
    constexpr std::array<double, lightCount> azimuths{-20, 110, 200, -110};
    const auto key = [light](const QString& name) { return lightKey(light, name); };
    const bool isKey = light == 0;
    const QString type = key("type");
    const QStringList lit{"directional", "point"};
    addGroup(
        table, isKey ? "Key light" : QString("Light %1").arg(light + 1),
        {
            choice(type, isKey ? lit + QStringList{"off"} : QStringList{"off"} + lit, "Type",
                   "A directional light is like the sun; a point light is like a bulb."),
            number(key("azimuth"), azimuths.at(light), -360, 360, "Azimuth",
                   "Where the light comes from: 0 is +Z, 90 is +X.")
                .in("°")
                .when(type, {"directional"}),
            number(key("elevation"), isKey ? 42 : 20, -90, 90, "Elevation", "Its height: 90 is straight above.")
                .in("°")
                .when(type, {"directional"}),
            vector(key("position"), {0, 2, 2}, -1e9, 1e9, "Position", "Where the bulb hangs.")
                .in("m")
                .when(type, {"point"}),
            number(key("range"), 0, 0, 10'000, "Range",
                   "The distance at which the light has dropped to half. At 0 it does not drop.")
                .in("m")
                .when(type, {"point"}),
            number(key("intensity"), isKey ? 1 : 0.4, 0, 4, "Intensity", "How much light it adds.").when(type, lit),
            toggle(key("shadows"), isKey, "Shadows", "Whether it casts shadows.").when(type, lit),
        });
}

std::vector<Param> kindRows() {
    std::vector<Param> rows;
    for (const LineKindRow& kind : lineKinds()) {
        rows.push_back(
            number(kind.lookKey, kind.weight, 0, 4, kind.label, "Weight of the lines " + kind.subject + "; 0 is off."));
        if (kind.kind == LineKind::Intersection) {
            rows.push_back(toggle("outline.withinMesh", false, "Within a mesh",
                                  "Also finds where a mesh crosses itself at a shallow angle.")
                               .folded());
        } else if (kind.kind == LineKind::Hidden) {
            rows.push_back(number("outline.dashes", 9, 0, 60, "Dashes",
                                  "Length of the dashes of hidden lines. At 0 they are unbroken.")
                               .in("px")
                               .folded());
        }
    }
    return rows;
}

std::vector<Param> objectKindRows() {
    std::vector<Param> rows;
    for (const LineKindRow& kind : lineKinds()) {
        const Param row =
            number(kind.objectKey, 1, 0, 4, kind.label, "Multiplies `" + kind.lookKey + "` for this object.");
        rows.push_back(rows.empty() ? row : row.folded());
    }
    return rows;
}

void addSectionRows(std::vector<Param>& table) {
    const auto whileCut = [](const Param& row) { return row.when("section.plane", {"middle", "placed"}); };
    addGroup(
        table, "Section",
        {
            choice("section.plane", {"off", "middle", "placed"}, "Plane",
                   "Cuts the scene open, through the middle of the subject or through a position."),
            vector("section.position", dvec3(0), -1e9, 1e9, "Position", "A point of the plane.")
                .in("m")
                .when("section.plane", {"placed"}),
            whileCut(number("section.azimuth", 0, -360, 360, "Azimuth", "The side that is cut away: 0 is +Z, 90 is +X.")
                         .in("°")),
            whileCut(number("section.elevation", 0, -90, 90, "Elevation", "Its height: 90 cuts the top away.").in("°")),
            whileCut(number("section.tone", 0.82, 0, 1, "Cut tone", "Of cut faces: 0 is all ink, 1 bare paper.")),
            whileCut(number("section.spacing", 10, 2, 64, "Cut spacing", "Distance between their lines.").in("px")),
            whileCut(number("section.angle", 45, -90, 90, "Cut angle",
                            "Slant of their lines on the page. Solids that touch take turns with the opposite slant.")
                         .in("°")),
        });
}

} // namespace

void addLookRows(std::vector<Param>& table) {
    addGroup(
        table, "Ink and paper",
        {
            color("ink.color", dvec3(0), "Ink", "The colour of lines and outlines."),
            color("paper.color", dvec3(1), "Paper", "The colour of the page."),
            number("background.tone", 1, 0, 1, "Background",
                   "The page behind the scene, in ruled lines: 0 is all ink, 1 bare paper."),
            number("background.spacing", 7, 2, 64, "Ruling", "Distance between the background's lines.").in("px"),
            toggle("background.crossed", false, "Crossed", "Crosses the background's darker tones with upright lines."),
        });
    addGroup(
        table, "Outlines",
        {
            number("outline.width", 3.2, 0, 30, "Width", "Width of silhouettes; 0 is off.").in("px"),
            choice("outline.detector", {"slope", "laplacian"}, "Detector",
                   "Slope weighs each edge by its gap and tapers it. Laplacian is a plain 3 × 3 filter on depth and "
                   "normals."),
            number("outline.crease", 0.55, 0, 1, "Fine lines",
                   "Width of creases and the other lines within a form, as a share of the silhouettes'."),
            number("outline.creaseAngle", 40, 5, 180, "Crease angle", "The gentlest fold that gets a line.").in("°"),
            number("outline.swell", 0, 0, 1, "Swell",
                   "How much lines swell away from the key light and with nearness."),
            number("outline.taper", 0, 0, 1, "Taper", "How much lines on the surface come to a point at their ends."),
            number("outline.wobble", 0, 0, 1, "Wobble", "Hand-drawn irregularity of course and pressure; 0 is ruled."),
            number("outline.breaks", 0, 0, 1, "Breaks", "How often the pen lifts, most of all in the light."),
            number("outline.thinning", 0, 0, 1, "Thin when crowded",
                   "Thins detail that is too fine for the pen into an even tone."),
            number("outline.fade", 0, 0, 1, "Fade in light", "How much outlines thin out in strong light."),
            toggle("outline.reverse", true, "Paper on ink", "Draws outlines in paper colour where ink meets ink."),
        });
    addGroup(table, "Kinds of line", kindRows());
    addGroup(table, "Light",
             {
                 number("light.ambient", 0.12, 0, 1, "Ambient", "Light that reaches everywhere, shadows too."),
                 number("light.shadowStrength", 0.55, 0, 1, "Shadow strength", "How much light a cast shadow takes."),
                 number("light.shadowSoftness", 0.3, 0, 1, "Shadow softness", "How gradually cast shadows end."),
                 toggle("light.followCamera", false, "Follow camera",
                        "Measures the azimuth of directional lights from the camera, so they turn with it."),
             });
    addGroup(table, "Depth",
             {
                 number("depth.fade", 0, 0, 1, "Distance", "Draws farther things lighter and finer."),
                 number("depth.halo", 0, 0, 1, "Halo", "Stops the lines behind a form short of its edge."),
                 number("depth.ground", 0, 0, 1, "Dark ground", "Darkens what lies behind a form, the page too."),
             });
    for (int light = 0; light < lightCount; ++light) {
        addLightRows(table, light);
    }
    addSectionRows(table);
    addGroup(table, "Frame",
             {number("frame.aspect", 16.0 / 9, 0.2, 5, "Shape", "Width over height of the studio's frame guide.")});
    addGroup(table, "Object",
             {
                 number("object.outline", 1, 0, 4, "Outline", "Multiplies the width of this object's outlines."),
                 number("object.crease", 1, 0, 4, "Fine lines",
                        "Multiplies the width of this object's creases and other lines within its form."),
                 toggle("object.castShadow", true, "Casts shadow", "Whether it throws a shadow."),
                 toggle("object.receiveShadow", true, "Takes shadow", "Whether shadows fall on it."),
                 choice("object.round", {"off", "drawn", "exported"}, "Round",
                        "Draws a coarse mesh as the curved surface that it stands for, with its hard edges. Exported "
                        "also gives baked and exported meshes that shape."),
                 toggle("object.backdrop", false, "Backdrop",
                        "Framing, shadows and depth pass it over, as they should a huge floor or a sky dome."),
                 toggle("object.glass", true, "Clear glass",
                        "Draws the parts that its file makes transparent as an outline with a glint, not as solid."),
                 number("object.roundAngle", 10, 0, 120, "Round over",
                        "Edges that are gentler than this are rounded even where the model shades them hard.")
                     .in("°")
                     .when("object.round", {"drawn", "exported"}),
                 toggle("object.cutFace", true, "Solid when cut",
                        "Closes it with a hatched face where the section plane cuts it. Off, it is hollow."),
                 choice("object.piece", {"part", "standing", "hanging", "fixed"}, "Piece",
                        "A standing or hanging piece is picked, posed and slid as a whole, over floors or over walls. "
                        "What is fixed never slides."),
                 toggle("object.picture", false, "Hatch as picture",
                        "Takes the tone from its texture's luminance alone, without light."),
             });
    addGroup(table, "Object's lines", objectKindRows());
}

} // namespace burin::param
