#pragma once

#include "core/import/import_model.h"

namespace burin {

/// The hidden first argument with which the program is started as a worker.
constexpr const char* importWorkerFlag = "--import-worker";

/// A zero stands for the default.
struct ImportCaps {
    int64_t memoryBytes = 0; ///< Half of the machine's memory, and at least 2 GiB.
    double seconds = 0;      ///< Five minutes, and one more second for each megabyte of the file.
};

/// Call it once, before any import. The program's `main` must hand importWorkerFlag to runImportWorker. While the path
/// is empty, models are imported in this process.
void setImportWorkerProgram(const QString& path, const ImportCaps& caps = {});

/// importModel in a child process, so that no file can crash this one, hang it or use up its memory. Any thread may
/// call it; it blocks, and stops the child as soon as `progress` is cancelled.
/// A .blend is converted by Blender first.
Scene importModelIsolated(const QString& path, const Progress& progress, Warnings& warnings);

/// The child's `main`. `arguments` end with those that follow the flag. It needs no QCoreApplication and no display.
int runImportWorker(const QStringList& arguments);

} // namespace burin
