#include "core/files/scene_codec.h"
#include "core/scene/pose.h"
#include "tests/fuzz/fuzz.h"

using namespace burin;

namespace {

std::optional<Scene> sceneIn(const QByteArray& bytes) {
    Warnings warnings;
    return fuzz::unlessRefused([&] { return decodeScene(bytes, {}, {}, warnings); });
}

} // namespace

extern "C" size_t LLVMFuzzerMutate(uint8_t* data, size_t size, size_t mostBytes);

/// Checksums would stop every change to an array, so scenes are also turned into the encoding that has none.
extern "C" size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t mostBytes, unsigned seed) {
    if (const std::optional<Scene> scene = seed % 16 == 0 ? sceneIn(fuzz::bytesOf(data, size)) : std::nullopt) {
        const QByteArray fast = encodeScene(*scene, SceneEncoding::Fast);
        size = std::min(size_t(fast.size()), mostBytes);
        std::copy_n(fast.constData(), size, data);
    }
    return LLVMFuzzerMutate(data, size, mostBytes);
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    if (const std::optional<Scene> scene = sceneIn(fuzz::bytesOf(data, size))) {
        shownBounds(*scene, poseAt(*scene));
        for (const ClipRef& clip : scene->clips) {
            shownBounds(*scene, poseAt(*scene, {clip->name, clip->seconds / 3}));
        }
        const QByteArray saved = encodeScene(*scene, SceneEncoding::Fast);
        const std::optional<Scene> reopened = sceneIn(saved);
        fuzz::require(reopened && reopened->nodes == scene->nodes && reopened->views == scene->views &&
                          encodeScene(*reopened, SceneEncoding::Fast) == saved,
                      "a scene that opens can be saved and reopened unchanged");
    }
    return 0;
}
