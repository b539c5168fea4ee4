#include "ui/paint/paint_settings.h"

#include <QSettings>

namespace burin {
namespace {

/// Symmetry and the choices of a fill are left out: after a restart they would come as a surprise.
template <class Number, class Flag>
void visitRemembered(PaintSettings::Values& values, const Number& number, const Flag& flag) {
    Brush& brush = values.brush;
    number("paint/radius", brush.radius, PaintSettings::leastRadius, PaintSettings::mostRadius);
    number("paint/falloff", brush.falloff, 0, 1);
    number("paint/stabiliser", brush.stabiliser, 0, 1);
    number("paint/reach", values.reach, PaintSettings::leastRadius, PaintSettings::mostRadius);
    number("paint/tolerance", values.fill.tolerance, 0.01, 1);
    number("paint/penWidth", values.penWidth, PaintSettings::finestPen, PaintSettings::broadestPen);
    number("paint/lineWeight", values.lineWeight, PaintSettings::finestPen, LineDab::heaviest);
    number("paint/angle", brush.angle, -90, 90);
    number("paint/sharpAngle", values.fill.sharpAngle, 1, 180);
    for (size_t kind = 0; kind < values.strengths.size(); ++kind) {
        number("paint/strength" + QString::number(kind), values.strengths[kind], 0, 1);
    }
    flag("paint/pressureSize", brush.pressureSize);
    flag("paint/pressureStrength", brush.pressureStrength);
    flag("paint/frontOnly", brush.frontOnly);
    flag("paint/endsAtSeams", brush.stopsAtSeams);
    flag("paint/softBorder", brush.softBorder);
    flag("paint/inked", values.inked);
}

} // namespace

PaintSettings::PaintSettings() {
    const QSettings stored;
    const auto number = [&](const QString& key, double& value, double least, double most) {
        bool isNumber = false;
        const double found = stored.value(key).toDouble(&isNumber);
        value = isNumber && found >= least && found <= most ? found : value;
    };
    visitRemembered(m_values, number, [&](const QString& key, bool& on) { on = stored.value(key, on).toBool(); });
}

PaintSettings::~PaintSettings() {
    QSettings stored;
    const auto store = [&](const QString& key, auto value, auto...) { stored.setValue(key, value); };
    visitRemembered(m_values, store, store);
}

Brush PaintSettings::brush(BrushKind kind) const {
    Brush brush = m_values.brush;
    brush.kind = kind;
    brush.strength = m_values.strengths[size_t(kind)];
    return brush;
}

void PaintSettings::change(const std::function<void(Values&)>& edit) {
    Values values = m_values;
    edit(values);
    values.brush.radius = std::clamp(values.brush.radius, leastRadius, mostRadius);
    values.reach = std::clamp(values.reach, leastRadius, mostRadius);
    if (mirrorsAny(values.brush.symmetry)) {
        m_lastSymmetry = values.brush.symmetry;
    }
    if (std::exchange(m_values, values) != values) {
        emit changed();
    }
}

void PaintSettings::toggleSymmetry() {
    change([this](Values& values) {
        values.brush.symmetry = mirrorsAny(values.brush.symmetry) ? SymmetryAxes() : m_lastSymmetry;
    });
}

} // namespace burin
