#include "app/commands/system_report.h"

#include "core/base/version.h"
#include "core/pipeline/libraries.h"
#include "render/context/offscreen_context.h"
#include "render/gl/driver.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QSysInfo>
#include <QThread>

namespace burin::cli {
namespace {

using Facts = std::vector<std::pair<QString, QJsonValue>>;

/// A report is most wanted where there is no driver.
Facts driverFacts() {
    try {
        const OffscreenContext context;
        const gl::Driver driver = gl::currentDriver();
        return {{"Driver", driver.name},
                {"Vendor", driver.vendor},
                {"OpenGL", driver.version},
                {"GLSL", driver.shadingLanguage},
                {"Largest picture side", driver.largestSide},
                {"Largest volume side", driver.largestVolume},
                {"Texture units", driver.textureUnits},
                {"Vertex attributes", driver.vertexAttributes},
                {"Draw buffers", driver.drawBuffers}};
    } catch (const Error& error) {
        return {{"Driver", "none. " + error.message()}};
    }
}

} // namespace

QString systemReport(bool asJson) {
    Facts facts{{"Burin", QString(version())},
                {"System", QSysInfo::prettyProductName()},
                {"Processor", QSysInfo::currentCpuArchitecture()},
                {"Cores", QThread::idealThreadCount()}};
    std::ranges::copy(libraryVersions(), std::back_inserter(facts));
    std::ranges::copy(driverFacts(), std::back_inserter(facts));
    QJsonObject record;
    QString text;
    for (const auto& [name, value] : facts) {
        record[name] = value;
        text += name + ": " + value.toVariant().toString() + '\n';
    }
    return asJson ? QString::fromUtf8(QJsonDocument(record).toJson()) : text;
}

} // namespace burin::cli
