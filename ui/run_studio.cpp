#include "ui/run_studio.h"

#include "core/base/version.h"
#include "core/samples/samples.h"
#include "ui/document/scene_files.h"
#include "ui/document/start_screen.h"
#include "ui/studio/studio.h"

#include <QApplication>

#include <clocale>
#include <cstdio>
#include <cstdlib>

namespace burin {
namespace {

void explainMissingDisplay() {
    std::fputs("burin: the studio needs a display, and none could be opened. Start it from a desktop, or draw without "
               "one: burin render INPUT -o picture.png\n",
               stderr);
}

/// Qt aborts the process when it finds no display.
void exitOnFatalMessage(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type == QtFatalMsg) {
        explainMissingDisplay();
        std::_Exit(1);
    }
    if (!message.contains(u"display") && !message.contains(u"platform plugin")) {
        std::fprintf(stderr, "%s\n", qPrintable(message));
    }
}

} // namespace

int runStudio(int& argc, char** argv, const QString& input, const SpaceChoice& space) {
    QCoreApplication::setOrganizationName("burin");
    QCoreApplication::setApplicationName("burin");
    QCoreApplication::setApplicationVersion(version());
    QGuiApplication::setDesktopFileName("burin");

    const QtMessageHandler usual = qInstallMessageHandler(exitOnFatalMessage);
    const QApplication application(argc, argv);
    qInstallMessageHandler(usual);
    // Qt adopts the user's locale, in which libraries would write and expect decimal commas.
    std::setlocale(LC_NUMERIC, "C");

    Studio studio;
    studio.findChild<SceneFiles*>()->chooseSpaceOfNext(space);
    studio.start(input.isEmpty() && !samples().empty() ? "sample:" + samples().front().name : input);
    if (input.isEmpty()) {
        showStartScreen(studio);
    }
    return QApplication::exec();
}

} // namespace burin
