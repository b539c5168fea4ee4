#pragma once

#include <QByteArray>
#include <QJsonObject>

#include <memory>
#include <vector>

namespace draco {
class Mesh;
}

namespace burin {

/// A buffer view, from its compressed bytes and the extension that describes them.
QByteArray decodeMeshopt(QByteArrayView packed, const QJsonObject& extension);

class DracoMesh {
public:
    explicit DracoMesh(QByteArrayView packed);

    std::vector<uint32_t> indices() const;
    /// `width` numbers for each vertex, as stored; those that the attribute lacks are `fill`.
    std::vector<float> floats(int attributeId, size_t width, float fill, double unit) const;

private:
    std::shared_ptr<const draco::Mesh> m_mesh;
};

} // namespace burin
