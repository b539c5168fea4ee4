#pragma once

#include "tests/render/easel.h"

namespace burin::test {

/// A plane of one tone, with settings that spaces separate.
inline Scene evenPlane(const QString& settings) {
    return with(sceneOf(planeMesh()), ("material.shading=0 material.tone=0.8 " + settings).split(' '));
}

inline Scene withImage(Scene scene, const QString& key, const QImage& picture) {
    scene.materials.begin()->second.set(key, makeImage(key, picture));
    return scene;
}

/// Test data: each row is a style and then settings of its material, without their prefix.
inline void addStyleRows(const QStringList& rows) {
    QTest::addColumn<QString>("settings");
    for (const QString& row : rows) {
        QTest::newRow(qPrintable(row)) << "material.style=" + QString(row).replace(" ", " material.");
    }
}

} // namespace burin::test
