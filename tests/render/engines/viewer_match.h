#pragma once

#include <QRegularExpression>
#include <QStringList>

/// Compares an export's viewer with Burin's own picture.
namespace burin::test {

/// The names of the scenes that are compared.
QStringList matchedScenes();

void addMatchColumns();
/// Adds a row "ENGINE-SCENE" for each pair.
void addMatchRows(const QStringList& engines, const QStringList& scenes);

/// Godot's web build takes long to build its shaders without a graphics card, so an ordinary run tries few scenes in
/// it.
inline QStringList quickScenesOf(const QString& engine) {
    return engine == u"godot" ? QStringList{"arm", "modelled"}
                              : matchedScenes().filter(QRegularExpression("^(?!seated)"));
}

/// Checks the current row.
void compareViewerWithBurin();

} // namespace burin::test
