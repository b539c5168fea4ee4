#pragma once

#include "core/scene/carried.h"

#include <QJsonObject>

#include <functional>

namespace burin {

QJsonObject jsonOf(const Carried& carried);
/// Empty for an empty object.
QString carriedText(const QJsonObject& json);

/// A glTF material with each use of a texture replaced, wherever it stands. An empty replacement removes the use.
QJsonObject withTextureUses(QJsonObject material, const std::function<QJsonObject(QJsonObject use)>& replace);
/// A glTF texture with each `source` replaced, in its extensions too. A negative one is removed; if all are, the
/// result is empty.
QJsonObject withTextureSources(QJsonObject texture, const std::function<int(int source)>& replace);
/// A use of a texture with the number of its UV set replaced.
QJsonObject withUvSet(QJsonObject use, const std::function<int(int set)>& replace);

} // namespace burin
