#include "core/props/qt_geometry.h"

#include "core/base/error.h"

#include <QGuiApplication>
#include <QPainterPath>
#include <Qt3DCore/QAttribute>
#include <Qt3DCore/QBuffer>
#include <Qt3DExtras/QConeGeometry>
#include <Qt3DExtras/QCuboidGeometry>
#include <Qt3DExtras/QCylinderGeometry>
#include <Qt3DExtras/QExtrudedTextGeometry>
#include <Qt3DExtras/QPlaneGeometry>
#include <Qt3DExtras/QSphereGeometry>
#include <Qt3DExtras/QTorusGeometry>

#include <cstring>

namespace burin::props {
namespace {

using Qt3DCore::QAttribute;

template <class T>
std::vector<T> valuesOf(const QAttribute* attribute) {
    const QByteArray bytes = attribute->buffer()->data();
    const size_t stride = attribute->byteStride() > 0 ? attribute->byteStride() : sizeof(T);
    std::vector<T> values;
    for (size_t offset = attribute->byteOffset();
         values.size() < attribute->count() && offset + sizeof(T) <= size_t(bytes.size()); offset += stride) {
        std::memcpy(&values.emplace_back(), bytes.constData() + offset, sizeof(T));
    }
    return values;
}

std::vector<uint32_t> indicesOf(const QAttribute* attribute) {
    if (attribute->vertexBaseType() == QAttribute::UnsignedInt) {
        return valuesOf<uint32_t>(attribute);
    }
    const std::vector<uint16_t> narrow = valuesOf<uint16_t>(attribute);
    return {narrow.begin(), narrow.end()};
}

template <class Geometry>
Sheet sheetFromQt(const Geometry& geometry) {
    const std::vector<vec3> positions = valuesOf<vec3>(geometry.positionAttribute());
    const std::vector<vec3> normals = valuesOf<vec3>(geometry.normalAttribute());
    std::vector<vec2> uvs;
    if constexpr (requires { geometry.texCoordAttribute(); }) {
        uvs = valuesOf<vec2>(geometry.texCoordAttribute());
    }
    uvs.resize(positions.size());
    Sheet sheet;
    for (size_t index = 0; index < std::min(positions.size(), normals.size()); ++index) {
        sheet.add({positions[index], normalizeOr(normals[index], {0, 1, 0}), uvs[index]});
    }
    const std::vector<uint32_t> indices = indicesOf(geometry.indexAttribute());
    for (size_t first = 0; first + 2 < indices.size(); first += 3) {
        if (std::max({indices[first], indices[first + 1], indices[first + 2]}) < sheet.vertices.size()) {
            sheet.triangles.emplace_back(indices[first], indices[first + 1], indices[first + 2]);
        }
    }
    return sheet;
}

} // namespace

Sheet qtPlane(float width, float depth) {
    Qt3DExtras::QPlaneGeometry geometry;
    geometry.setWidth(width);
    geometry.setHeight(depth);
    return sheetFromQt(geometry);
}

Sheet qtCube(int verticesPerEdge) {
    Qt3DExtras::QCuboidGeometry geometry;
    const QSize resolution(verticesPerEdge, verticesPerEdge);
    geometry.setXYMeshResolution(resolution);
    geometry.setXZMeshResolution(resolution);
    geometry.setYZMeshResolution(resolution);
    return sheetFromQt(geometry);
}

Sheet qtSphere(float radius, int segments) {
    Qt3DExtras::QSphereGeometry geometry;
    geometry.setRadius(radius);
    geometry.setRings(std::max(2, segments / 2));
    geometry.setSlices(segments);
    return sheetFromQt(geometry);
}

Sheet qtCone(float bottomRadius, float topRadius, float height, int segments) {
    const auto finished = [&](auto& geometry, int rings) {
        geometry.setLength(height);
        geometry.setRings(rings);
        geometry.setSlices(segments);
        return sheetFromQt(geometry);
    };
    if (bottomRadius == topRadius) {
        Qt3DExtras::QCylinderGeometry geometry;
        geometry.setRadius(bottomRadius);
        return finished(geometry, 2);
    }
    Qt3DExtras::QConeGeometry geometry;
    geometry.setBottomRadius(bottomRadius);
    geometry.setTopRadius(topRadius);
    // Lines that run to the tip would zigzag across long, tapering faces.
    return finished(geometry, 12);
}

Sheet qtTorus(float radius, float ringRadius, int segments, int ringSegments) {
    Qt3DExtras::QTorusGeometry geometry;
    geometry.setRadius(radius);
    geometry.setMinorRadius(ringRadius);
    geometry.setRings(segments);
    geometry.setSlices(ringSegments);
    return sheetFromQt(geometry);
}

Sheet qtText(const QString& text, const QString& family, bool bold, int fineness) {
    if (qobject_cast<QGuiApplication*>(QCoreApplication::instance()) == nullptr) {
        throw Error("Lettering needs fonts, which Qt offers only to a QGuiApplication. Create one first.");
    }
    QFont font(family, fineness, bold ? QFont::Bold : QFont::Normal);
    font.setHintingPreference(QFont::PreferNoHinting);
    QPainterPath outlines;
    outlines.addText(0, 0, font, text);
    if (outlines.boundingRect().isEmpty()) {
        return {};
    }
    Qt3DExtras::QExtrudedTextGeometry geometry;
    geometry.setFont(font);
    geometry.setDepth(1);
    geometry.setText(text);
    Sheet sheet = sheetFromQt(geometry);

    // Qt divides by the point size, but the size of a point depends on the screen.
    QPainterPath capital;
    capital.addText(0, 0, font, "H");
    const double capitalHeight = std::max(-capital.boundingRect().top(), 1.0);
    for (SheetVertex& vertex : sheet.vertices) {
        vertex.position *= vec3(vec2(float(fineness / capitalHeight)), 1);
    }
    return sheet;
}

} // namespace burin::props
