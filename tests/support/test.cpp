#include "tests/support/test.h"

#include <QApplication>
#include <QFileInfo>
#include <QTemporaryDir>

#include <map>

namespace burin::test {
namespace {

std::map<QString, TestFactory>& registry() {
    static std::map<QString, TestFactory> tests;
    return tests;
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
    for (const auto& [name, factory] : tests) {
        if (only.isEmpty() || name == only) {
            failures += QTest::qExec(factory().get(), arguments);
        }
    }
    return failures == 0 ? 0 : 1;
}
