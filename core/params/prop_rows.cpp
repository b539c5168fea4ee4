#include "core/params/param_table.h"

namespace burin::param {
namespace {

constexpr double longest = 1000;

Param propLength(const QString& key, double value, const QString& label, const QString& help,
                 const QStringList& kinds) {
    return number(key, value, 0, longest, label, help).in("m").when("prop.kind", kinds);
}

void addPropShapeRows(std::vector<Param>& table) {
    const QString kind = "prop.kind";
    addGroup(
        table, "Shape",
        {
            choice(kind,
                   {"box", "plane", "sphere", "cylinder", "cone", "torus", "lathe", "tube", "extrusion", "cloth",
                    "lettering"},
                   "Kind", "What the prop is."),
            text("prop.text", "Ink", "Text", "What the letters say.").when(kind, {"lettering"}),
            text("prop.font", "DejaVu Serif", "Font", "A font family. If it is missing, the system picks another.")
                .when(kind, {"lettering"}),
            toggle("prop.bold", true, "Bold", "Uses the font's bold weight.").when(kind, {"lettering"}),
            choice("prop.table", {"round", "square"}, "Table", "The shape of the table under the cloth.")
                .when(kind, {"cloth"}),
            propLength("prop.width", 0.5, "Width", "Its size along X. For a cloth, that of the table.",
                       {"box", "plane", "cloth"}),
            propLength("prop.height", 0.5, "Height", "Its size along Y. For lettering, that of a capital.",
                       {"box", "cylinder", "cone", "lettering"}),
            propLength("prop.depth", 0.5, "Depth", "Its size along Z. For a cloth, that of the table.",
                       {"box", "plane", "cloth", "extrusion", "lettering"}),
            propLength("prop.radius", 0.25, "Radius",
                       "For a cone, at its foot; for a torus, to the middle of its ring.",
                       {"sphere", "cylinder", "cone", "torus"}),
            propLength("prop.topRadius", 0, "Top radius", "Above 0, the cone is cut off.", {"cone"}),
            propLength("prop.thickness", 0.16, "Thickness", "The diameter of the ring itself.", {"torus"}),
            propLength("prop.rounding", 0, "Rounding", "The radius that rounds edges and sharp points.",
                       {"box", "cylinder", "cone", "lathe", "extrusion"}),
            propLength("prop.bevel", 0.02, "Bevel", "How far the faces curve to meet the rim. A wide bevel is plump.",
                       {"extrusion"}),
            toggle("prop.closed", false, "Closed", "Joins the last point to the first.").when(kind, {"lathe", "tube"}),
            choice("prop.ends", {"round", "flat", "open"}, "Ends", "How the tube ends.")
                .when(kind, {"tube"})
                .when("prop.closed", {"false"}),
            integer("prop.joints", 0, 0, 32, "Joints",
                    "How many joints of the object's skin bend the tube, spaced evenly from end to end.")
                .when(kind, {"tube"}),
            propLength("prop.drop", 0.35, "Drop", "How far the cloth hangs over the edge.", {"cloth"}),
            choice("prop.hem", {"even", "pointed"}, "Hem", "A pointed hem is that of a cloth cut with four corners.")
                .when(kind, {"cloth"}),
            integer("prop.folds", 14, 0, 48, "Folds", "How many folds hang around the table.").when(kind, {"cloth"}),
            number("prop.foldDepth", 0.6, 0, 1, "Fold depth", "How far the folds stand out.").when(kind, {"cloth"}),
            number("prop.arc", 0, -360, 360, "Arc", "Sets the text on an arch, or below 0 on a smile.")
                .in("°")
                .when(kind, {"lettering"}),
            choice("prop.wrap", {"flat", "cylinder", "sphere"}, "Wrap",
                   "Bends it backwards, to lie on a bottle or a ball.")
                .when(kind, {"extrusion", "lettering"}),
            propLength("prop.wrapRadius", 0.5, "Wrap radius", "The radius of what it lies on.",
                       {"extrusion", "lettering"})
                .when("prop.wrap", {"cylinder", "sphere"}),
        });
}

void addPropLineRows(std::vector<Param>& table) {
    const QString kind = "prop.kind";
    addGroup(
        table, "Line direction",
        {
            choice("prop.lines", {"around", "along"}, "Lines", "Whether lines ring the prop or run its length.")
                .when(kind, {"box", "sphere", "cylinder", "cone", "torus", "lathe", "tube", "extrusion"}),
            choice("prop.axis", {"y", "x", "z"}, "Axis", "The axis that the lines ring or follow.").when(kind, {"box"}),
            choice("prop.caps", {"straight", "rings"}, "Flat ends", "The lines on faces that lie across the axis.")
                .when(kind, {"cylinder", "cone", "lathe"}),
            number("prop.lineAngle", 0, -180, 180, "Angle", "Turns the lines on flat faces.")
                .in("°")
                .when(kind, {"box", "plane", "cylinder", "cone", "lathe", "extrusion", "cloth", "lettering"}),
        });
}

void addPropDetailRows(std::vector<Param>& table) {
    const QString kind = "prop.kind";
    addGroup(table, "Detail",
             {
                 integer("prop.segments", 48, 3, 192, "Segments", "How many faces make a full circle.")
                     .when(kind, {"sphere", "cylinder", "cone", "torus", "lathe", "tube"}),
                 number("prop.curveStep", 12, 3, 45, "Curve step", "How far a curve turns from one face to the next.")
                     .in("°")
                     .when(kind, {"box", "cylinder", "cone", "torus", "lathe", "tube", "extrusion", "lettering"}),
             });
}

} // namespace

void addPropRows(std::vector<Param>& table) {
    addPropShapeRows(table);
    addPropLineRows(table);
    addPropDetailRows(table);
}

} // namespace burin::param
