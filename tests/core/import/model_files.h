#pragma once

#include "core/import/import_model.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>

namespace burin::test {

/// A folder in which a test writes models and imports them.
class ModelFolder {
public:
    QString write(const QString& name, const QByteArray& bytes) const;
    /// Throws unless the scene passes the checks of a saved one.
    Scene import(const QString& name, const QByteArray& bytes);
    QString errorFor(const QString& name, const QByteArray& bytes);

    Warnings warnings; ///< Of the last import.

private:
    QTemporaryDir m_folder;
};

const Mesh& firstMesh(const Scene& scene);
Bounds boundsOfScene(const Scene& scene);
double surfaceArea(const Mesh& mesh);

template <class T>
QByteArray bytesOf(const std::vector<T>& values) {
    return {reinterpret_cast<const char*>(values.data()), qsizetype(values.size() * sizeof(T))};
}

/// A glTF file that starts with one node, whose mesh is the unit square. Accessor 0 holds its four positions.
class GltfSample {
public:
    GltfSample();

    int addView(const QByteArray& bytes, QJsonObject view = {});
    int addAccessor(const QByteArray& bytes, int componentType, const QString& type, int count, QJsonObject more = {});
    int addFloats(const std::vector<float>& values, int width);
    int add(const QString& list, const QJsonObject& entry);
    /// Sets the value at a path such as "nodes/0/name", making objects on the way.
    void set(const QString& path, const QJsonValue& value);
    void setAttribute(const QString& name, int accessor) { set("meshes/0/primitives/0/attributes/" + name, accessor); }

    /// With its buffer in a data URI, unless one is set.
    QByteArray text() const;

    QByteArray buffer;

private:
    QJsonObject m_root;
};

/// A COLLADA file with the geometry "#square", which is 100 units wide in X and Z, and the given nodes.
QByteArray daeSample(const QByteArray& nodes, const QByteArray& asset = {}, const QByteArray& libraries = {});

/// A text FBX file with a triangle 100 units along each axis, whose node has the given properties.
QByteArray fbxSample(const QByteArray& settings, const QByteArray& nodeProperties = {}, int version = 7400);

} // namespace burin::test
