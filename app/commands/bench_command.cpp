#include "app/bench/benchmarks.h"
#include "app/commands/commands.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace burin::cli {
namespace {

QString benchLine(const bench::Row& row) {
    const auto quantity = [&](double value) {
        return row.unit == "s" ? QString("%1 ms").arg(value * 1000, 0, 'f', 1)
                               : QString::number(value, 'f', 0) + ' ' + row.unit;
    };
    return QString("%1 %2 / %3 = %4x  target %5 %6x  %7\n")
        .arg(row.description, -60)
        .arg(quantity(row.measured), 10)
        .arg(quantity(row.against), 10)
        .arg(row.ratio(), 5, 'f', 2)
        .arg(row.targetIsFloor ? ">=" : "<=")
        .arg(row.target, 2)
        .arg(row.holds() ? "holds" : "MISSED");
}

void runBench(const Arguments& arguments, Terminal& terminal) {
    QStringList names;
    for (const bench::Benchmark& benchmark : bench::benchmarks()) {
        names << benchmark.name;
    }
    const QString only = arguments.has("only") ? names[arguments.choice("only", names)] : QString();
    QJsonArray records;
    for (const bench::Benchmark& benchmark : bench::benchmarks()) {
        if (!only.isEmpty() && benchmark.name != only) {
            continue;
        }
        const float done = float(names.indexOf(benchmark.name)) / float(names.size());
        for (const bench::Row& row : benchmark.run(arguments.text("model"), terminal.progress.part(done, done))) {
            records << QJsonObject{{"name", row.name},         {"description", row.description},
                                   {"measured", row.measured}, {"against", row.against},
                                   {"unit", row.unit},         {"ratio", row.ratio()},
                                   {"target", row.target},     {"holds", row.holds()}};
            terminal.finish();
            print(arguments.has("json") ? QString() : benchLine(row));
        }
    }
    print(arguments.has("json") ? QString::fromUtf8(QJsonDocument(records).toJson()) : QString());
}

} // namespace

Command benchCommand() {
    const std::vector<Option> options{
        {"model", "FILE",
         "The model for the modelled, outlines, strokes, reopen, SVG memory and hold rows, in place of a generated "
         "one."},
        {"only", "NAME",
         "solve (with memory and dab), frame (with draft), modelled, outlines, strokes, reopen, svg, growth or hold."},
        {"json", "", "Print JSON, for scripts."},
    };
    return {"bench", "", "", "Measure its speed on this machine.", options, runBench, true};
}

} // namespace burin::cli
