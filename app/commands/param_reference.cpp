#include "app/commands/param_reference.h"

#include "core/params/param_table.h"
#include "core/params/param_text.h"

namespace burin::cli {
namespace {

QString referenceRow(const Param& row) {
    QString meaning = row.help;
    for (const ParamCondition& condition : row.conditions) {
        meaning += QString(" *With `%1` %2.*").arg(condition.key, condition.values.join(", "));
    }
    const QString values = row.type == ParamType::Color ? "a colour" : describeValues(row);
    const QStringList cells{'`' + row.key + '`', formatValue(row, row.defaultValue),
                            row.unit.isEmpty() ? values : values + " (" + row.unit + ')', meaning};
    return "| " + cells.join(" | ") + " |\n";
}

} // namespace

QString paramReference() {
    QString page =
        "# Parameters\n\n"
        "Every key works in the inspector, in files and with `--set KEY=VALUE`. Pixel sizes hold at a picture\n"
        "height of 1080 and scale with it. A colour is `#rrggbb`, a name such as `navy`, or `R,G,B` from 0 to 1.\n\n"
        "`burin list params --markdown` writes this page.\n";
    const QStringList owners{"Material", "Prop", "Object", "Look"};
    for (int scope = 0; scope < owners.size(); ++scope) {
        page += "\n## " + owners[scope] + '\n';
        QString group;
        for (const Param& row : paramTable()) {
            if (row.scope() != ParamScope(scope)) {
                continue;
            }
            if (std::exchange(group, row.group) != row.group) {
                page += "\n### " + group + "\n\n| key | default | takes | meaning |\n| --- | --- | --- | --- |\n";
            }
            page += referenceRow(row);
        }
    }
    return page;
}

} // namespace burin::cli
