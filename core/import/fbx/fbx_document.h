#pragma once

#include "core/base/math.h"
#include "core/import/fbx/fbx_records.h"

#include <QString>

#include <map>

namespace burin {

/// A model, geometry, material, curve or any other thing in an FBX file, with its links to others.
struct FbxObject {
    struct Link {
        const FbxObject* object;
        std::string_view property; ///< Of the owner. Empty for a link to the whole of it.
    };

    const FbxRecord* record = nullptr;
    const FbxRecord* defaults = nullptr; ///< The file's template for its type.
    QString name;
    std::vector<Link> members; ///< In the file's order.
    std::vector<Link> owners;

    std::string_view type() const { return record->name; }
    std::string_view subtype() const { return record->text(2); }
    const FbxRecord& operator[](std::string_view child) const { return (*record)[child]; }

    /// Null if neither it nor, unless `ownOnly`, its template has the property.
    const FbxRecord* property(std::string_view key, bool ownOnly = false) const;
    double number(std::string_view key, double fallback = 0) const;
    dvec3 vector(std::string_view key, dvec3 fallback = dvec3(0)) const;
    std::string_view text(std::string_view key) const;

    /// An empty subtype stands for any.
    std::vector<const FbxObject*> membersOf(std::string_view type, std::string_view subtype = {}) const;
    /// The first of them, or null.
    const FbxObject* member(std::string_view type, std::string_view subtype = {}) const;
};

class FbxDocument {
public:
    explicit FbxDocument(const QByteArray& bytes);
    FbxDocument(const FbxDocument&) = delete;
    FbxDocument& operator=(const FbxDocument&) = delete;

    const FbxObject& settings() const { return m_settings; }
    /// What the topmost models are members of.
    const FbxObject& root() const { return m_objects.at(0); }
    /// In the file's order.
    std::vector<const FbxObject*> objectsOf(std::string_view type) const;

    bool isBinary() const { return isBinaryFbx(m_bytes); }
    int64_t version() const { return m_records["FBXHeaderExtension"]["FBXVersion"].value().integer; }
    bool isFromBlender() const;
    bool isFromMaya() const;
    double metresPerUnit() const;
    double framesPerSecond() const;
    double ticksPerSecond() const;

private:
    void readObjects();

    QByteArray m_bytes;
    FbxRecord m_records;
    FbxObject m_settings;
    std::map<int64_t, FbxObject> m_objects;
    std::vector<const FbxObject*> m_inOrder;
};

} // namespace burin
