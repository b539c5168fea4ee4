#pragma once

#include "core/params/param.h"

namespace burin {

constexpr int lightCount = 4;

/// Every parameter, in the order in which the inspector and the reference show them.
const std::vector<Param>& paramTable();

const Param* findParam(const QString& key);
/// Throws a UsageError that offers the nearest key if there is no such parameter.
const Param& requireParam(const QString& key);

/// The key of one light's parameter: "light.azimuth" for light 0, "light2.azimuth" for light 1.
QString lightKey(int light, const QString& name);

/// The sections of the table, each in its own file.
namespace param {
void addMaterialRows(std::vector<Param>& table);
void addStrokeRows(std::vector<Param>& table);
void addDrawingRows(std::vector<Param>& table);
void addLookRows(std::vector<Param>& table);
void addPropRows(std::vector<Param>& table);
} // namespace param

} // namespace burin
