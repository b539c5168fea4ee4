#include "tests/support/test.h"

#include <QApplication>
#include <QFileInfo>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <map>

namespace burin::test {
namespace {

std::map<QString, TestFactory>& registry() {
    static std::map<QString, TestFactory> tests;
    return tests;
}

/// What tests/CMakeLists.txt has CTest report as skipped.
constexpr int skippedStatus = 77;

/// Qt Test counts a skip as a pass, and tells of it only in its log.
QStringList skipsIn(const QString& logPath) {
    QFile log(logPath);
    return log.open(QIODevice::ReadOnly) ? QString::fromUtf8(log.readAll()).split('\n').filter("SKIP   :")
                                         : QStringList();
}

/// With BURIN_REQUIRE_TOOLS, a test may skip only for what the test packages do not bring.
int statusAfter(const QStringList& skips) {
    const QRegularExpression optional("\\.\\./shared|BURIN_SLOW_TESTS|packaging/godot\\.sh|without Collada");
    if (qEnvironmentVariableIsSet("BURIN_REQUIRE_TOOLS") && skips.filter(optional).size() < skips.size()) {
        qCritical("A test was skipped, but all tools should be installed.");
        return 1;
    }
    return skips.isEmpty() ? 0 : skippedStatus;
}

} // namespace

bool registerTest(const char* sourceFile, TestFactory factory) {
    return registry().emplace(QFileInfo(sourceFile).completeBaseName(), factory).second;
}

QString errorOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

} // namespace burin::test

/// Runs the test named by the first argument, or all. Further arguments go to Qt Test.
int main(int argc, char** argv) {
    // Keeps settings, autosaves and the personal library of whoever runs the tests out of reach.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(variable, home.path().toLocal8Bit());
    }
    QCoreApplication::setOrganizationName("burin-tests");
    QCoreApplication::setApplicationName("burin");
    const QApplication application(argc, argv);

    QStringList arguments = QApplication::arguments();
    const auto& tests = burin::test::registry();
    const QString only = arguments.size() > 1 && !arguments[1].startsWith('-') ? arguments.takeAt(1) : QString();
    if (!only.isEmpty() && !tests.contains(only)) {
        qCritical("There is no test named %s.", qPrintable(only));
        return 1;
    }
    int failures = 0;
    QStringList skips;
    const QString logPath = home.filePath("test.log");
    arguments << "-o"
              << "-,txt"
              << "-o" << logPath + ",txt";
    for (const auto& [name, factory] : tests) {
        if (only.isEmpty() || name == only) {
            failures += QTest::qExec(factory().get(), arguments);
            skips << burin::test::skipsIn(logPath);
        }
    }
    return failures == 0 ? burin::test::statusAfter(skips) : 1;
}
