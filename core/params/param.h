#pragma once

#include "core/base/math.h"
#include "core/image/image.h"

#include <QStringList>

#include <variant>
#include <vector>

namespace burin {

/// Number and Integer hold a double, Toggle a bool, Choice and Text a QString, Color and Vector a dvec3, and Image an
/// ImageRef that may be null.
enum class ParamType { Number, Integer, Toggle, Choice, Text, Color, Vector, Image };
using ParamValue = std::variant<double, bool, QString, dvec3, ImageRef>;

/// Who holds the value: a material (`material.*`), a prop (`prop.*`), an object (`object.*`) or the scene's look.
enum class ParamScope { Material, Prop, Object, Look };

/// Holds when the Choice or Toggle `key` reads as one of `values`.
struct ParamCondition {
    QString key;
    QStringList values;
};

/// One row of the parameter table. The inspector, files, `--set`, uniforms and the reference page all derive from it.
struct Param {
    QString key;
    ParamType type = ParamType::Number;
    ParamValue defaultValue;
    QString label;
    QString help;
    QString group; ///< The heading under which the inspector shows it.
    double minimum = 0;
    double maximum = 0;
    QStringList choices;
    QString unit;
    std::vector<ParamCondition> conditions; ///< It has an effect, and is shown, only while all of these hold.

    bool isFineTuning = false; ///< The inspector folds it away beneath the row before it.

    ParamScope scope() const;

    Param in(const QString& unitName) const;
    Param folded() const;
    Param when(const QString& otherKey, const QStringList& values) const;
};

/// Makers of table rows.
namespace param {
Param number(const QString& key, double value, double minimum, double maximum, const QString& label,
             const QString& help);
Param integer(const QString& key, int value, int minimum, int maximum, const QString& label, const QString& help);
Param toggle(const QString& key, bool value, const QString& label, const QString& help);
/// The first choice is the default.
Param choice(const QString& key, const QStringList& choices, const QString& label, const QString& help);
Param text(const QString& key, const QString& value, const QString& label, const QString& help);
Param color(const QString& key, dvec3 value, const QString& label, const QString& help);
Param vector(const QString& key, dvec3 value, double minimum, double maximum, const QString& label,
             const QString& help);
Param image(const QString& key, const QString& label, const QString& help);

void addGroup(std::vector<Param>& table, const QString& group, const std::vector<Param>& rows);
} // namespace param

} // namespace burin
