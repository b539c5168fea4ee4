#pragma once

#include "core/files/records.h"
#include "core/scene/mesh_asset.h"

namespace burin {

/// Writes the meshes of one file.
class MeshRecordWriter {
public:
    void write(RecordWriter& io, const MeshAsset& asset);

private:
    std::map<const Mesh*, Json> m_geometries;
};

/// Reads the meshes of one file. Those that were saved with the same geometry, directions or lines share them again.
class MeshRecordReader {
public:
    void read(RecordReader& io, MeshAsset& asset);

private:
    MeshRef geometry(RecordReader& io, const Json& json);
    DirectionField directions(RecordReader& io, const QString& key, const Mesh& mesh);
    LineField lines(RecordReader& io, const Json& json, const Mesh& mesh);

    std::map<QByteArray, MeshRef> m_geometries;
    std::map<QByteArray, DirectionField> m_directions;
    std::map<std::pair<const Mesh*, QByteArray>, LineField> m_lines;
    size_t m_triangles = 0;
};

} // namespace burin
