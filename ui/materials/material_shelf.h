#pragma once

#include "core/library/material_library.h"

namespace burin {

class Studio;

/// A set of named materials that the dock can show and manage. Changes throw an Error if they fail, and return the name
/// that the material got.
class MaterialShelf {
public:
    virtual ~MaterialShelf() = default;

    virtual std::vector<LibraryMaterial> entries() const = 0;
    /// Never replaces another material.
    virtual QString add(const LibraryMaterial& entry) = 0;
    virtual QString rename(const QString& name, const QString& newName) = 0;
    virtual void remove(const QString& name) = 0;

    std::optional<LibraryMaterial> find(const QString& name) const;
};

/// The scene's own materials. Every change is an undo step.
class SceneShelf : public MaterialShelf {
public:
    explicit SceneShelf(Studio& studio) : m_studio(studio) {}

    std::vector<LibraryMaterial> entries() const override;
    QString add(const LibraryMaterial& entry) override;
    QString rename(const QString& name, const QString& newName) override;
    void remove(const QString& name) override;

private:
    Studio& m_studio;
};

/// The built-in and personal materials. Undo does not reach files, so it asks before it deletes or replaces one.
class LibraryShelf : public MaterialShelf {
public:
    explicit LibraryShelf(Studio& studio);

    /// Reads the files again, and warns once of each that is broken.
    void reload();
    /// Offers to replace a personal material of the same name. Returns an empty name if the user gave up.
    QString keep(const LibraryMaterial& entry);
    QString folder() const { return m_library.personalFolder(); }

    std::vector<LibraryMaterial> entries() const override { return m_library.entries(); }
    QString add(const LibraryMaterial& entry) override;
    QString rename(const QString& name, const QString& newName) override;
    void remove(const QString& name) override;

private:
    MaterialLibrary load();

    Studio& m_studio;
    Warnings m_reported;
    MaterialLibrary m_library;
};

} // namespace burin
