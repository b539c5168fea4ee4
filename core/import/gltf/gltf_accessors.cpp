#include "core/base/limits.h"
#include "core/import/gltf/gltf_file.h"

namespace burin {
namespace {

size_t componentsOfType(const QString& type) {
    static const std::map<QString, size_t> counts{{"SCALAR", 1}, {"VEC2", 2}, {"VEC3", 3}, {"VEC4", 4}, {"MAT4", 16}};
    const auto found = counts.find(type);
    if (found == counts.end()) {
        throw damagedModel("an accessor has an unknown type");
    }
    return found->second;
}

/// Elements that are known to lie within their buffer view.
struct ElementRun {
    const char* first = nullptr;
    size_t stride = 0;

    const char* at(size_t element) const { return first + element * stride; }
};

ElementRun elementRun(GltfFile& file, const QJsonObject& owner, size_t count, size_t elementBytes) {
    const QByteArrayView bytes = file.view(owner[u"bufferView"]);
    const size_t stride =
        std::max(gltfSize(file.entry("bufferViews", owner[u"bufferView"])[u"byteStride"]), elementBytes);
    const size_t offset = gltfSize(owner[u"byteOffset"]);
    if (count > 0 && double(offset + elementBytes) + double(count - 1) * double(stride) > double(bytes.size())) {
        throw damagedModel("an accessor declares more data than its buffer holds");
    }
    return {count > 0 ? bytes.data() + offset : nullptr, stride};
}

} // namespace

size_t gltfElementCount(const QJsonObject& accessor) {
    const size_t count = gltfSize(accessor[u"count"]);
    requireTriangleLimit(double(count) / 3);
    return count;
}

ScalarType gltfScalarType(const QJsonValue& componentType) {
    constexpr int firstCode = 5120;
    const int code = componentType.toInt();
    if (code < firstCode || code > firstCode + int(ScalarType::Float)) {
        throw damagedModel("an accessor has an unknown component type");
    }
    return ScalarType(code - firstCode);
}

template <class T>
std::vector<T> GltfFile::readAccessor(const QJsonValue& index, size_t width, T fill) {
    if (index.isUndefined()) {
        return {};
    }
    const QJsonObject accessor = entry("accessors", index);
    const size_t count = gltfElementCount(accessor);
    const ScalarType type = gltfScalarType(accessor[u"componentType"]);
    const size_t components = componentsOfType(accessor[u"type"].toString());
    const size_t size = scalarBytes(type);
    const bool normalized = accessor[u"normalized"].toBool();
    const bool dense = accessor.contains(u"bufferView");
    const ElementRun run = dense ? elementRun(*this, accessor, count, size * components) : ElementRun();

    std::vector<T> values(count * width, fill);
    const auto store = [&](size_t element, const char* bytes) {
        for (size_t component = 0; component < std::min(components, width); ++component) {
            const double number = bytes != nullptr ? scalarAt(bytes + component * size, type) : 0;
            if constexpr (std::is_integral_v<T>) {
                values[element * width + component] = indexFromNumber<T>(number);
            } else {
                values[element * width + component] =
                    T(normalized ? std::max(number / scalarUnit(type), -1.0) : number);
            }
        }
    };
    for (size_t element = 0; element < count; ++element) {
        store(element, run.at(element));
    }
    if (const QJsonObject sparse = accessor[u"sparse"].toObject(); !sparse.isEmpty()) {
        const size_t changed = gltfElementCount(sparse);
        const ScalarType placeType = gltfScalarType(sparse[u"indices"][u"componentType"]);
        const ElementRun places = elementRun(*this, sparse[u"indices"].toObject(), changed, scalarBytes(placeType));
        const ElementRun changes = elementRun(*this, sparse[u"values"].toObject(), changed, size * components);
        for (size_t change = 0; change < changed; ++change) {
            const auto place = indexFromNumber<uint32_t>(scalarAt(places.at(change), placeType));
            if (place >= count) {
                throw damagedModel("a sparse accessor names an element that does not exist");
            }
            store(place, changes.at(change));
        }
    }
    return values;
}

std::vector<float> GltfFile::floats(const QJsonValue& index, size_t width, float fill) {
    return readAccessor<float>(index, width, fill);
}

std::vector<uint32_t> GltfFile::indices(const QJsonValue& index) {
    return readAccessor<uint32_t>(index, 1, 0);
}

} // namespace burin
