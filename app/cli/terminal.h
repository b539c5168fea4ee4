#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"

#include <mutex>

namespace burin::cli {

void print(const QString& text);
void printError(const QString& message);

/// Shows a command's progress, if standard error is a terminal, and turns Ctrl+C into a cancellation, so that no
/// partial file stays behind. Warnings wait for the end, so that a failure prints its one message alone.
class Terminal {
public:
    Terminal();
    Terminal(const Terminal&) = delete;
    Terminal& operator=(const Terminal&) = delete;
    ~Terminal();

    /// Clears the progress line and prints the warnings.
    void finish();

    Progress progress;
    Warnings warnings;

private:
    void show(const std::string& line);

    std::mutex m_mutex;
    std::string m_line;
};

} // namespace burin::cli
