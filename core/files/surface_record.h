#pragma once

#include "core/scene/surface.h"

/// The fields of a Surface and of what is carried, for a RecordWriter or a RecordReader.
namespace burin {

inline constexpr auto describeCarried = [](auto& io, auto& carried) {
    io.field("gltf", carried.json);
    io.optionalRecords("images", carried.images, [](auto& imageIo, auto& image) {
        imageIo.oneLine();
        imageIo.require({"image"});
        imageIo.image("image", image);
    });
};

inline constexpr auto describeUvMapping = [](auto& io, auto& mapping) {
    io.oneLine();
    io.optional("uvSet", mapping.uvSet);
    io.optional("u", mapping.pictureFromUv[0], vec2(1, 0));
    io.optional("v", mapping.pictureFromUv[1], vec2(0, 1));
    io.optional("offset", mapping.pictureFromUv[2], vec2(0));
    io.optionalChoice("wrapU", mapping.wrapU, {"repeat", "clamp", "mirror"});
    io.optionalChoice("wrapV", mapping.wrapV, {"repeat", "clamp", "mirror"});
};

inline constexpr auto describeSurfaceMap = [](auto& io, auto& map) {
    io.image("image", map.image);
    io.optionalRecord("mapping", map.mapping, describeUvMapping);
    io.optional("channel", map.channel);
    io.optional("inverted", map.inverted);
};

inline constexpr auto describeSurface = [](auto& io, auto& surface) {
    io.field("name", surface.name);
    io.field("baseColor", surface.baseColor);
    io.image("texture", surface.texture);
    io.optional("alphaCutoff", surface.alphaCutoff);
    int cutFromPart = surface.cutFrom + 1;
    io.optional("cutFromPart", cutFromPart);
    if constexpr (!std::is_const_v<std::remove_reference_t<decltype(surface)>>) {
        surface.cutFrom = std::max(cutFromPart, 0) - 1;
    }
    io.optional("plainBorder", surface.plainBorder);
    io.optionalRecord("textureMapping", surface.textureMapping, describeUvMapping);
    io.optionalChoice("tint", surface.tint, {"none", "linear", "srgb"});
    io.optional("tintSet", surface.tintSet);
    io.optional("roughness", surface.roughness, 1.0F);
    io.optional("metalness", surface.metalness);
    io.optional("emission", surface.emission, vec3(0));
    io.optional("reliefScale", surface.reliefScale, 1.0F);
    io.optional("occlusion", surface.occlusion, 1.0F);
    io.optional("opacity", surface.opacity, 1.0F);
    io.optional("transmission", surface.transmission);
    for (const SurfaceMapSlot& slot : surfaceMapSlots) {
        io.optionalRecord(slot.name, surface.*slot.map, describeSurfaceMap);
    }
    io.optionalRecord("carried", surface.carried, describeCarried);
};

} // namespace burin
