#include "core/import/fbx/fbx_document.h"

#include "core/import/draft/model_text.h"

namespace burin {
namespace {

/// A property's record holds its name, two types and its flags before these.
constexpr size_t firstPropertyValue = 4;

/// Binary files have the class after the name, text files before it.
QString fbxObjectName(std::string_view stored, bool binary) {
    if (const size_t mark = stored.find(std::string_view("\0\1", 2)); binary || mark != std::string_view::npos) {
        return nameFromBytes(stored.substr(0, mark));
    }
    const size_t colons = stored.find("::");
    return nameFromBytes(stored.substr(colons == std::string_view::npos ? 0 : colons + 2)).replace("&quot;", "\"");
}

} // namespace

const FbxRecord* FbxObject::property(std::string_view key, bool ownOnly) const {
    for (const FbxRecord* holder : {record, ownOnly ? nullptr : defaults}) {
        if (holder != nullptr) {
            const std::vector<FbxRecord>& all = (*holder)["Properties70"].children;
            const auto found = std::ranges::find(all, key, [](const FbxRecord& each) { return each.text(); });
            if (found != all.end()) {
                return &*found;
            }
        }
    }
    return nullptr;
}

double FbxObject::number(std::string_view key, double fallback) const {
    return vector(key, dvec3(fallback)).x;
}

dvec3 FbxObject::vector(std::string_view key, dvec3 fallback) const {
    const FbxRecord* found = property(key);
    for (size_t axis = 0; found != nullptr && axis < 3 && firstPropertyValue + axis < found->values.size(); ++axis) {
        const double value = found->values[firstPropertyValue + axis].number;
        fallback[int(axis)] = std::isfinite(value) ? value : fallback[int(axis)];
    }
    return fallback;
}

std::string_view FbxObject::text(std::string_view key) const {
    const FbxRecord* found = property(key);
    return found != nullptr ? found->text(firstPropertyValue) : std::string_view();
}

std::vector<const FbxObject*> FbxObject::membersOf(std::string_view type, std::string_view subtype) const {
    std::vector<const FbxObject*> found;
    for (const auto& [object, property] : members) {
        if (property.empty() && object->type() == type && (subtype.empty() || object->subtype() == subtype)) {
            found.push_back(object);
        }
    }
    return found;
}

const FbxObject* FbxObject::member(std::string_view type, std::string_view subtype) const {
    const std::vector<const FbxObject*> found = membersOf(type, subtype);
    return found.empty() ? nullptr : found.front();
}

FbxDocument::FbxDocument(const QByteArray& bytes)
    : m_bytes(isBinaryFbx(bytes) ? bytes : narrowText(bytes)), m_records(parseFbx(m_bytes)),
      m_settings{&m_records["GlobalSettings"]} {
    m_objects[0].record = &m_records["Documents"];
    readObjects();
    for (const FbxRecord& link : m_records["Connections"].children) {
        const auto member = m_objects.find(link.value(1).integer);
        const auto owner = m_objects.find(link.value(2).integer);
        const bool toProperty = link.text() == "OP";
        if ((toProperty || link.text() == "OO") && member != m_objects.end() && owner != m_objects.end()) {
            const std::string_view property = toProperty ? link.text(3) : std::string_view();
            owner->second.members.push_back({&member->second, property});
            member->second.owners.push_back({&owner->second, property});
        }
    }
}

void FbxDocument::readObjects() {
    std::map<std::string_view, const FbxRecord*> templates;
    for (const FbxRecord& definition : m_records["Definitions"].children) {
        templates[definition.text()] = &definition["PropertyTemplate"];
    }
    for (const FbxRecord& record : m_records["Objects"].children) {
        const FbxRecord* defaults = templates[record.name];
        // All kinds of attribute share one template, which is right for only one of them.
        if (record.name == "NodeAttribute" && defaults != nullptr && !defaults->text().ends_with(record.text(2))) {
            defaults = nullptr;
        }
        const auto [entry, isNew] = m_objects.try_emplace(
            record.value().integer, FbxObject{&record, defaults, fbxObjectName(record.text(1), isBinary())});
        if (isNew) {
            m_inOrder.push_back(&entry->second);
        }
    }
}

std::vector<const FbxObject*> FbxDocument::objectsOf(std::string_view type) const {
    std::vector<const FbxObject*> found;
    std::ranges::copy_if(m_inOrder, std::back_inserter(found),
                         [&](const FbxObject* object) { return object->type() == type; });
    return found;
}

bool FbxDocument::isFromBlender() const {
    return m_records["FBXHeaderExtension"]["Creator"].text().starts_with("Blender");
}

bool FbxDocument::isFromMaya() const {
    return FbxObject{&m_records["FBXHeaderExtension"]["SceneInfo"]}.text("Original|ApplicationName") == "Maya";
}

double FbxDocument::metresPerUnit() const {
    const double centimetres = m_settings.number("UnitScaleFactor", 1);
    return centimetres > 1e-12 && centimetres < 1e12 ? centimetres / 100 : 1;
}

double FbxDocument::framesPerSecond() const {
    constexpr std::array rates{24.0,  120.0, 100.0, 60.0,   50.0,   48.0, 30.0, 30.0, 29.97,
                               29.97, 25.0,  24.0,  1000.0, 23.976, 0.0,  96.0, 72.0, 59.94};
    const double stated = rates.at(size_t(std::clamp(m_settings.number("TimeMode"), 0.0, rates.size() - 1.0)));
    const double rate = stated > 0 ? stated : m_settings.number("CustomFrameRate");
    return rate >= 1 ? std::min(rate, 120.0) : 24;
}

double FbxDocument::ticksPerSecond() const {
    // Since 2019 a file can opt for a coarser tick; 127 stands for the old one.
    const FbxRecord& header = m_records["FBXHeaderExtension"];
    const FbxRecord& definition = header["OtherFlags"]["TCDefinition"];
    const bool coarse = !definition.values.empty() && header["FBXHeaderVersion"].value().integer >= 1004
                            ? definition.value().integer != 127
                            : version() >= 8000;
    return coarse ? 141'120'000.0 : 46'186'158'000.0;
}

} // namespace burin
