#include "tests/support/shapes.h"

namespace burin::test {

Mesh parametricMesh(int columns, int rows, const std::function<vec3(vec2)>& surface) {
    constexpr float step = 1e-3F;
    Mesh mesh;
    for (int row = 0; row <= rows; ++row) {
        for (int column = 0; column <= columns; ++column) {
            const vec2 uv(float(column) / float(columns), float(row) / float(rows));
            // Just inside the edge, so that a pole has a normal too.
            const vec2 inside(uv.x, std::clamp(uv.y, step, 1 - step));
            const vec3 alongU = surface(inside + vec2(step, 0)) - surface(inside - vec2(step, 0));
            const vec3 alongV = surface(inside + vec2(0, step)) - surface(inside - vec2(0, step));
            mesh.positions.push_back(surface(uv));
            mesh.normals.push_back(glm::normalize(glm::cross(glm::normalize(alongU), glm::normalize(alongV))));
            mesh.uvs.push_back(uv);
        }
    }
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            const auto low = uint32_t(row * (columns + 1) + column);
            const uint32_t high = low + uint32_t(columns) + 1;
            mesh.triangles.emplace_back(low, low + 1, high + 1);
            mesh.triangles.emplace_back(low, high + 1, high);
        }
    }
    mesh.parts = {{0, uint32_t(mesh.triangles.size())}};
    return mesh;
}

Mesh planeMesh(int cells) {
    return parametricMesh(cells, cells, [](vec2 uv) { return vec3(uv * 2.0F - 1.0F, 0); });
}

Mesh sphereMesh(int segments) {
    return parametricMesh(segments, segments / 2, [](vec2 uv) {
        const float ring = std::sin(uv.y * pi);
        return vec3(ring * std::sin(uv.x * tau), -std::cos(uv.y * pi), ring * std::cos(uv.x * tau));
    });
}

Mesh tubeMesh(float radius, float length, int segments) {
    return parametricMesh(segments, segments, [=](vec2 uv) {
        return vec3(radius * std::sin(uv.x * tau), (uv.y - 0.5F) * length, radius * std::cos(uv.x * tau));
    });
}

Mesh torusMesh(float radius, float thickness, int segments) {
    return parametricMesh(segments, segments / 2, [=](vec2 uv) {
        const float ring = radius + thickness * std::cos(uv.y * tau);
        return vec3(ring * std::sin(uv.x * tau), thickness * std::sin(uv.y * tau), ring * std::cos(uv.x * tau));
    });
}

Mesh boxMesh(vec3 halfSize) {
    Mesh mesh;
    for (int face = 0; face < 6; ++face) {
        vec3 normal(0);
        vec3 right(0);
        normal[face / 2] = face % 2 == 0 ? 1 : -1;
        right[(face / 2 + 1) % 3] = 1;
        const vec3 up = glm::cross(normal, right);
        const auto first = uint32_t(mesh.positions.size());
        for (const vec2 corner : {vec2(-1, -1), vec2(1, -1), vec2(1, 1), vec2(-1, 1)}) {
            mesh.positions.push_back((normal + right * corner.x + up * corner.y) * halfSize);
            mesh.normals.push_back(normal);
            mesh.uvs.push_back(corner * 0.5F + 0.5F);
        }
        mesh.triangles.emplace_back(first, first + 1, first + 2);
        mesh.triangles.emplace_back(first, first + 2, first + 3);
    }
    mesh.parts = {{0, 12}};
    return mesh;
}

Id addObject(Scene& scene, Mesh mesh, vec3 direction, const Transform& transform) {
    MeshAsset asset;
    asset.name = "Shape";
    asset.surfaces.resize(mesh.parts.size());
    asset.directions = DirectionField(mesh.positions.size(), vec4(glm::normalize(direction), 1));
    asset.bakedDirections = asset.directions;
    asset.bake = {.source = DirectionSource::Axis, .axis = glm::normalize(direction)};

    Node node;
    node.name = "Shape";
    node.transform = transform;
    node.materials.assign(mesh.parts.size(), "Material");
    asset.mesh = std::make_shared<const Mesh>(std::move(mesh));
    node.mesh = scene.add(std::move(asset));
    scene.materials.try_emplace("Material");
    return scene.add(std::move(node));
}

Scene sceneOf(Mesh mesh, vec3 direction) {
    Scene scene;
    addObject(scene, std::move(mesh), direction);
    return scene;
}

} // namespace burin::test
