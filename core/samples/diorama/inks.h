#pragma once

#include "core/scene/scene.h"

/// The diorama's materials, by name.
namespace burin::diorama::ink {

constexpr const char* paper = "Bare paper"; ///< Never shaded.
constexpr const char* solid = "Solid ink";  ///< Never lit.
constexpr const char* enamel = "Enamel";    ///< White, with lines in its shade.
constexpr const char* lacquer = "Lacquer";  ///< Black, with lines of light.
constexpr const char* wet = "Wet ink";      ///< Black, with a broad sheen of lines.
constexpr const char* skin = "Skin";
constexpr const char* eyelid = "Eyelid";
constexpr const char* hair = "Hair"; ///< Black, combed with lines of light.
constexpr const char* jersey = "Jersey";
constexpr const char* velvet = "Velvet";
constexpr const char* brass = "Brass";
constexpr const char* wood = "Wood";
constexpr const char* ruled = "Ruled gray";
constexpr const char* grille = "Grille";
constexpr const char* patty = "Patty";
constexpr const char* gingham = "Gingham";
constexpr const char* wallpaper = "Wallpaper";
constexpr const char* tiles = "Floor tiles";

const Material& named(const QString& name);

} // namespace burin::diorama::ink
