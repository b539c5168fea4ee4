#include "app/cli/terminal.h"

#include <atomic>
#include <csignal>
#include <cstdio>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace burin::cli {
namespace {

std::atomic<bool> interrupted = false;

void onInterrupt(int signal) {
    interrupted = true;
    // A second one ends the program at once.
    std::signal(signal, SIG_DFL);
}

} // namespace

void print(const QString& text) {
    std::fputs(text.toUtf8().constData(), stdout);
    std::fflush(stdout);
}

void printError(const QString& message) {
    std::fprintf(stderr, "burin: %s\n", message.toUtf8().constData());
}

Terminal::Terminal() {
    std::signal(SIGINT, onInterrupt);
    std::signal(SIGTERM, onInterrupt);
    progress = Progress([this, visible = isatty(fileno(stderr)) != 0](float fraction, const std::string& stage) {
        if (visible) {
            show(std::to_string(int(fraction * 100)) + "% " + stage);
        }
        return !interrupted;
    });
}

Terminal::~Terminal() {
    show({});
}

void Terminal::finish() {
    show({});
    warnings.removeDuplicates();
    for (const QString& warning : std::exchange(warnings, {})) {
        printError("warning: " + warning);
    }
}

void Terminal::show(const std::string& line) {
    const std::lock_guard lock(m_mutex);
    if (line != m_line) {
        std::fprintf(stderr, "\r%*s\r%s", int(m_line.size()), "", line.c_str());
        m_line = line;
    }
}

} // namespace burin::cli
