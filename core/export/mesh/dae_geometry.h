#pragma once

#include "core/export/mesh/dae_xml.h"
#include "core/scene/pose.h"

namespace burin {

/// Ids are made from numbers, so that no name can clash with one or break it.
QString daeId(const char* kind, size_t number);

/// Its parts take the material symbols `daeId("part", index)`.
void writeDaeGeometry(DaeXml& xml, Id id, const MeshAsset& asset, Axes axes);

/// The controller `daeId("skin", object)`.
void writeDaeSkin(DaeXml& xml, const Scene& scene, const Pose& pose, Id object);

} // namespace burin
