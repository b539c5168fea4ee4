#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "render/frame.h"

namespace burin {

/// What the dialog collected, ready for a worker thread.
struct ExportRequest {
    Scene scene;
    Frame viewport;
    QMap<QString, ParamValue> settings;
    QString path;

    double number(const QString& key) const { return std::get<double>(settings[key]); }
    bool toggle(const QString& key) const { return std::get<bool>(settings[key]); }
    QString text(const QString& key) const { return std::get<QString>(settings[key]); }
};

/// One page of the Export dialog.
struct ExportTarget {
    QString name;
    QString note;
    /// Rows that are not in the parameter table. A Choice named "format" holds the file's suffix.
    std::vector<Param> settings;
    QString suffix; ///< Where there is no such Choice; empty for a folder.
    void (*run)(const ExportRequest&, const Progress&, Warnings&);
    /// Throws an Error about typed settings, while the dialog is still open to mend them.
    void (*check)(const ExportRequest&) = nullptr;
};

/// Their choices of views and clips are the scene's.
std::vector<ExportTarget> exportTargets(const Scene& scene);

} // namespace burin
