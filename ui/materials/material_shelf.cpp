#include "ui/materials/material_shelf.h"

#include "core/base/text.h"
#include "ui/materials/material_edits.h"
#include "ui/studio/studio.h"
#include "ui/widgets/dialogs.h"

namespace burin {

std::optional<LibraryMaterial> MaterialShelf::find(const QString& name) const {
    const std::vector<LibraryMaterial> all = entries();
    const auto found = std::ranges::find(all, name, &LibraryMaterial::name);
    return found != all.end() ? std::optional(*found) : std::nullopt;
}

std::vector<LibraryMaterial> SceneShelf::entries() const {
    std::vector<LibraryMaterial> all;
    for (const auto& [name, material] : m_studio.scene().materials) {
        all.push_back({.name = name, .material = material});
    }
    return all;
}

QString SceneShelf::add(const LibraryMaterial& entry) {
    QString name =
        uniqueName(entry.name, [this](const QString& taken) { return m_studio.scene().materials.contains(taken); });
    m_studio.document().edit("Add material", [&](Scene& scene) { scene.materials[name] = entry.material; });
    m_studio.selection().setMaterial(name);
    return name;
}

QString SceneShelf::rename(const QString& name, const QString& newName) {
    QString given;
    m_studio.document().edit("Rename material", [&](Scene& scene) { given = renameMaterial(scene, name, newName); });
    m_studio.selection().setMaterial(given);
    return given;
}

void SceneShelf::remove(const QString& name) {
    m_studio.document().edit("Delete material", [&](Scene& scene) { deleteMaterial(scene, name); });
    m_studio.notify("Deleted the material " + name);
}

LibraryShelf::LibraryShelf(Studio& studio) : m_studio(studio), m_library(load()) {}

MaterialLibrary LibraryShelf::load() {
    Warnings warnings;
    MaterialLibrary library = MaterialLibrary::load(warnings);
    Warnings fresh = warnings;
    fresh.removeIf([this](const QString& warning) { return m_reported.contains(warning); });
    m_reported = warnings;
    m_studio.warn(fresh);
    return library;
}

void LibraryShelf::reload() {
    m_library = load();
}

QString LibraryShelf::keep(const LibraryMaterial& entry) {
    const LibraryMaterial* existing = m_library.find(entry.name);
    if (existing == nullptr || existing->builtIn) {
        return add(entry);
    }
    LibraryMaterial replacement = *existing;
    replacement.material = entry.material;
    const int choice =
        askChoice(&m_studio.window(), QString("Your library has a material \"%1\".").arg(replacement.name),
                  "Replacing it cannot be undone. Scenes keep their own copies.", {"Replace", "Keep Both", "Cancel"});
    if (choice == 0) {
        m_library.save(replacement);
        return replacement.name;
    }
    return choice == 1 ? add(entry) : QString();
}

QString LibraryShelf::add(const LibraryMaterial& entry) {
    QString name = m_library.freeName(entry.name);
    m_library.save({name, entry.description, entry.material});
    return name;
}

QString LibraryShelf::rename(const QString& name, const QString& newName) {
    m_library.rename(name, newName);
    return newName;
}

void LibraryShelf::remove(const QString& name) {
    if (askChoice(&m_studio.window(), QString("Delete \"%1\" from your library?").arg(name),
                  "This cannot be undone. Scenes keep their own copies.", {"Delete", "Cancel"}) == 0) {
        m_library.remove(name);
    }
}

} // namespace burin
