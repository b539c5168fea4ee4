#pragma once

#include "core/import/gltf/gltf_file.h"
#include "core/scene/carried.h"

/// What a bake hands on from a glTF file.
namespace burin {

/// These members of an object, as far as it has them.
QJsonObject gltfMembers(const QJsonObject& owner, const QStringList& keys);

/// Its extras, and its camera and its light in full.
Carried carriedOfGltfNode(const GltfFile& file, const QJsonObject& node);

/// Whether more than one of its scenes has any node.
bool hasFurtherScenes(const GltfFile& file);

/// The copyright, the extras of the file and of its scene, and under "lost" the names of what a bake cannot hand on.
Carried carriedOfGltfFile(const GltfFile& file);

} // namespace burin
