#pragma once

#include "core/base/progress.h"
#include "core/scene/scene.h"

#include <QJsonObject>

namespace burin {

/// A further float attribute. Vertices are split wherever its corners differ.
struct CornerAttribute {
    QString name;              ///< A glTF semantic such as "TEXCOORD_2", or a custom one that starts with "_".
    int width = 1;             ///< 1 to 4.
    std::vector<float> values; ///< `width` numbers for each corner of each triangle of the mesh.
    size_t firstPart = 0;      ///< The parts before this one do without it.
};

struct GlbOptions {
    Axes axes = Axes::Gltf;
    /// Hands on all that the model's file held. Otherwise there is only what Burin's shaders for engines draw.
    bool isWhole = true;
    /// The mesh comes with its directions and lines.
    std::function<std::vector<CornerAttribute>(Id mesh, const MeshAsset& asset)> attributes;

    // The members of `extras.burin`.
    QJsonObject sceneExtras;
    std::map<Id, QJsonObject> nodeExtras;
    std::map<Id, QJsonObject> primitiveExtras; ///< By mesh; beside `linePeriod` and `crossPeriod`.
    std::map<QString, QJsonObject> materialExtras;
};

/// The shown objects as a baked GLB. Its Errors name no file.
QByteArray encodeGlb(const Scene& scene, const GlbOptions& options, const Progress& progress = {});

} // namespace burin
