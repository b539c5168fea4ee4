#include "app/command_line.h"

#include "app/cli/help.h"
#include "app/cli/manual.h"
#include "app/cli/terminal.h"
#include "app/commands/scene_options.h"
#include "app/heap.h"
#include "core/base/text.h"
#include "core/base/version.h"
#include "core/import/isolated_import.h"
#include "render/context/backend.h"
#include "render/context/qt/surface_stock.h"
#include "ui/run_studio.h"

#include <QApplication>
#include <QFileInfo>
#include <QLoggingCategory>

#include <clocale>

namespace burin::cli {
namespace {

constexpr int failed = 1;
constexpr int wrongUsage = 2;

struct Invocation {
    QString program;
    QStringList words;
};

/// Windows gives arguments in any script only through an application object.
Invocation invocationOf(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    // Qt adopts the user's locale, in which libraries would write and expect decimal commas.
    std::setlocale(LC_NUMERIC, "C");
    return {QCoreApplication::applicationFilePath(), QCoreApplication::arguments().mid(1)};
}

/// Commands need fonts and OpenGL but no window, so they do not depend on a display that may be absent or stale.
void avoidWindowSystem() {
#ifdef __linux__
    if (hasEgl() || (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY"))) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
#endif
}

void runCommand(const Command& command, const QStringList& words, char* program) {
    if (words.contains("--help") || words.contains("-h")) {
        print(helpOf(command));
        return;
    }
    const Arguments arguments(command, words);
    avoidWindowSystem();
    keepFreedMemory();
    int count = 1;
    const std::unique_ptr<QGuiApplication> application = command.needsWidgets
                                                             ? std::make_unique<QApplication>(count, &program)
                                                             : std::make_unique<QGuiApplication>(count, &program);
    Terminal terminal;
    command.run(arguments, terminal);
    terminal.finish();
}

void requireStudioUsage(const QStringList& words) {
    const QString first = words.value(0);
    const bool looksLikeInput = first.contains('.') || first.contains(':') || QFileInfo::exists(first);
    if (first.startsWith('-')) {
        throw UsageError(QString("the option %1 needs a command before it. See burin --help.").arg(first));
    }
    if (!words.isEmpty() && !looksLikeInput) {
        QStringList names;
        for (const Command& command : commands()) {
            names << command.name;
        }
        throw UsageError(QString("there is no command or file \"%1\". %2").arg(first, suggestion(first, names)));
    }
    if (words.size() > 1 && !words[1].startsWith(u"--up") && !words[1].startsWith(u"--unit")) {
        throw UsageError("the studio takes one input, and no options but --up and --unit. See burin --help.");
    }
}

SpaceChoice studioSpace(const QStringList& words) {
    return words.size() > 1 ? spaceOption(Arguments({.operand = "INPUT", .options = spaceOptions()}, words))
                            : SpaceChoice();
}

int dispatch(int& argc, char** argv) {
    // Qt's remarks about the locale, the desktop session and pictures' metadata are of no use to the user.
    QLoggingCategory::setFilterRules("*.warning=false");
    const auto [program, words] = invocationOf(argc, argv);
    const QString first = words.value(0);
    if (first == importWorkerFlag) {
        keepFreedMemory();
        return runImportWorker(words);
    }
    setImportWorkerProgram(program);
    QSurfaceFormat::setDefaultFormat(surfaceFormat());
    QCoreApplication::setApplicationName("burin");
    QCoreApplication::setApplicationVersion(version());
    if (first == "--help" || first == "-h" || first == "help") {
        print(generalHelp());
        return 0;
    }
    if (first == "--man-page" || first == "--bash-completion") {
        print(first == "--man-page" ? manPage() : bashCompletion());
        return 0;
    }
    if (first == "--version") {
        print(QString("burin %1\n").arg(version()));
        return 0;
    }
    if (const auto command = std::ranges::find(commands(), first, &Command::name); command != commands().end()) {
        runCommand(*command, words.mid(1), argv[0]);
        return 0;
    }
    requireStudioUsage(words);
    return runStudio(argc, argv, first, studioSpace(words));
}

} // namespace

int run(int& argc, char** argv) {
    try {
        return dispatch(argc, argv);
    } catch (const UsageError& error) {
        printError(error.message());
        return wrongUsage;
    } catch (const std::bad_alloc&) {
        printError("there is not enough memory. Close other programs, or use a smaller model or picture.");
    } catch (const std::exception& error) {
        printError(QString::fromUtf8(error.what()));
    }
    return failed;
}

} // namespace burin::cli
