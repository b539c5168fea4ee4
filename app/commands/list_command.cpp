#include "app/commands/commands.h"
#include "app/commands/param_reference.h"
#include "core/base/text.h"
#include "core/library/material_library.h"
#include "core/library/presets.h"
#include "core/params/param_table.h"
#include "core/params/param_text.h"
#include "core/samples/samples.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace burin::cli {
namespace {

QJsonValue defaultRecord(const Param& row) {
    if (const auto* number = std::get_if<double>(&row.defaultValue)) {
        return *number;
    }
    if (const auto* toggle = std::get_if<bool>(&row.defaultValue)) {
        return *toggle;
    }
    return formatValue(row, row.defaultValue);
}

QJsonArray paramRecords() {
    QJsonArray records;
    for (const Param& row : paramTable()) {
        QJsonObject record{
            {"name", row.key},
            {"type", typeName(row.type)},
            {"default", defaultRecord(row)},
            {"label", row.label},
            {"help", row.help},
            {"group", row.group},
            {"description", QString("%1 Takes %2; \"%3\" by default.")
                                .arg(row.help, describeValues(row), formatValue(row, row.defaultValue))}};
        if (row.minimum < row.maximum) {
            record["min"] = row.minimum;
            record["max"] = row.maximum;
        }
        if (!row.choices.isEmpty()) {
            record["choices"] = QJsonArray::fromStringList(row.choices);
        }
        records << record;
    }
    return records;
}

template <class Entries>
QJsonArray namedRecords(const Entries& entries) {
    QJsonArray records;
    for (const auto& entry : entries) {
        records << QJsonObject{{"name", entry.name}, {"description", entry.description}};
    }
    return records;
}

QJsonArray recordsOf(const QString& kind, Warnings& warnings) {
    if (kind == "materials") {
        return namedRecords(MaterialLibrary::load(warnings).entries());
    }
    if (kind == "presets") {
        return namedRecords(PresetLibrary::load(warnings).entries());
    }
    if (kind == "samples") {
        return namedRecords(samples());
    }
    if (kind == "params") {
        return paramRecords();
    }
    throw UsageError(QString("there is no list \"%1\". %2")
                         .arg(kind, suggestion(kind, {"materials", "params", "presets", "samples"})));
}

void runList(const Arguments& arguments, Terminal& terminal) {
    const QJsonArray records = recordsOf(arguments.operand(), terminal.warnings);
    if (arguments.has("markdown")) {
        if (arguments.operand() != "params") {
            throw UsageError("only params can be listed with --markdown. Leave it out, or use --json.");
        }
        print(paramReference());
        return;
    }
    if (arguments.has("json")) {
        print(QString::fromUtf8(QJsonDocument(records).toJson()));
        return;
    }
    qsizetype column = 0;
    for (const auto& record : records) {
        column = std::max(column, record[u"name"].toString().size() + 2);
    }
    for (const auto& record : records) {
        print(record[u"name"].toString().leftJustified(column) + record[u"description"].toString() + '\n');
    }
}

} // namespace

Command listCommand() {
    return {"list",
            "{materials,params,presets,samples}",
            "[--json]",
            "List what Burin offers.",
            {{"json", "", "Print JSON, for scripts."}, {"markdown", "", "Print the parameters as a reference page."}},
            runList};
}

} // namespace burin::cli
