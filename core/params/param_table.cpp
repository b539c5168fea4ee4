#include "core/params/param_table.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QHash>

namespace burin {

const std::vector<Param>& paramTable() {
    static const std::vector<Param> table = [] {
        std::vector<Param> rows;
        param::addMaterialRows(rows);
        param::addDrawingRows(rows);
        param::addLookRows(rows);
        param::addPropRows(rows);
        return rows;
    }();
    return table;
}

const Param* findParam(const QString& key) {
    static const QHash<QString, const Param*> index = [] {
        QHash<QString, const Param*> rows;
        for (const Param& row : paramTable()) {
            rows.insert(row.key, &row);
        }
        return rows;
    }();
    return index.value(key);
}

const Param& requireParam(const QString& key) {
    if (const Param* row = findParam(key)) {
        return *row;
    }
    QStringList keys;
    for (const Param& row : paramTable()) {
        keys << row.key;
    }
    throw UsageError(QString("there is no parameter \"%1\". %2").arg(key, suggestion(key, keys)));
}

QString lightKey(int light, const QString& name) {
    return light == 0 ? "light." + name : QString("light%1.%2").arg(light + 1).arg(name);
}

} // namespace burin
