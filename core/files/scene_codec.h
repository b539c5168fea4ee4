#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/scene/scene.h"

namespace burin {

enum class SceneEncoding {
    File, ///< The text of a `.burin` file.
    Fast, ///< Uncompressed and binary, for handing a scene to another process of the same program.
};

/// `path` names the scene in messages. With SceneEncoding::File, the models' paths are also kept relative to it.
QByteArray encodeScene(const Scene& scene, SceneEncoding encoding, const QString& path = {},
                       const Progress& progress = {});

/// Reads either encoding. Whatever the bytes are, it returns a scene that passes `checkScene` or throws an Error.
Scene decodeScene(const QByteArray& bytes, const QString& path, const Progress& progress, Warnings& warnings);

} // namespace burin
