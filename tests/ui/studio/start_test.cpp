#include "tests/support/test.h"

#include <QProcess>

using namespace burin;

class StartTest : public QObject {
    Q_OBJECT

private slots:
    void withoutADisplayItSaysWhatToDo() {
#ifndef Q_OS_LINUX
        QSKIP("Other systems always have a display.");
#endif
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* variable : {"DISPLAY", "WAYLAND_DISPLAY", "XDG_SESSION_TYPE", "QT_QPA_PLATFORM"}) {
            environment.remove(variable);
        }
        QProcess program;
        program.setProcessEnvironment(environment);
        program.start(test::programPath(), {"sample:arm"});
        QVERIFY(program.waitForFinished());
        QCOMPARE(program.exitStatus(), QProcess::NormalExit);
        QCOMPARE(program.exitCode(), 1);
        const QString message = program.readAllStandardError();
        QVERIFY2(message.contains("needs a display"), qPrintable(message));
        QCOMPARE(message.count('\n'), 1);
    }
};

BURIN_TEST(StartTest)
#include "start_test.moc"
