"""Carries the directions of a baked GLB over to Blender's meshes, whose vertices may be quite other ones."""

import array
import json
import struct
from pathlib import Path
from typing import Any

from mathutils import Matrix, Vector
from mathutils.bvhtree import BVHTree

NAME = "Burin Directions"


class BakedMesh:
    """All primitives of a mesh as Burin writes them, turned into Blender's axes."""

    def __init__(self, gltf: dict[str, Any], binary: bytes, mesh: int) -> None:
        def rows(index: int, width: int) -> list[Any]:
            accessor = gltf["accessors"][index]
            view = gltf["bufferViews"][accessor["bufferView"]]
            numbers = array.array({5126: "f", 5125: "I", 5123: "H"}[accessor["componentType"]])
            numbers.frombytes(binary[view["byteOffset"]:view["byteOffset"] + view["byteLength"]])
            return list(zip(*[iter(numbers)] * width))

        self.points: list[Any] = []
        self.directions: list[Any] = []
        self.masks: list[float] = []
        self.triangles: list[list[int]] = []
        for primitive in gltf["meshes"][mesh]["primitives"]:
            self.triangles += [[len(self.points) + at for at in row] for row in rows(primitive["indices"], 3)]
            self.points += [Vector((x, -z, y)) for x, y, z in rows(primitive["attributes"]["POSITION"], 3)]
            for red, green, blue, alpha in rows(primitive["attributes"]["COLOR_0"], 4):
                self.directions.append(Vector((2 * red - 1, 1 - 2 * blue, 2 * green - 1)))
                self.masks.append(alpha)
        self.tree = BVHTree.FromPolygons(self.points, self.triangles)

    def vertex_near(self, point: Any) -> int:
        nearest: int = min(self.triangles[self.tree.find_nearest(point)[2]],
                           key=lambda vertex: float((self.points[vertex] - point).length_squared))
        return nearest

    def misfit(self, points: list[Any], matrix: Any) -> float:
        some = points[::len(points) // 200 + 1]
        return float(sum(self.tree.find_nearest(matrix @ point)[3] for point in some))


def store(item: Any, baked: BakedMesh, is_skinned: bool) -> None:
    mesh = item.data
    points = [vertex.co.copy() for vertex in mesh.vertices]
    # Some versions of the exporter move a skinned mesh into the world.
    spaces = [Matrix(), item.matrix_world] if is_skinned else [Matrix()]
    baked_from_own = min(spaces, key=lambda matrix: baked.misfit(points, matrix))
    own_from_baked = baked_from_own.to_3x3().inverted_safe()
    colors = [0.0] * (4 * len(mesh.loops))
    for face in mesh.polygons:
        for loop, vertex in zip(face.loop_indices, face.vertices):
            # A little way into its face, so that each side of a seam keeps its own direction.
            found = baked.vertex_near(baked_from_own @ points[vertex].lerp(face.center, 0.05))
            direction = (own_from_baked @ baked.directions[found]).normalized()
            colors[4 * loop:4 * loop + 4] = [*((value + 1) / 2 for value in direction), baked.masks[found]]
    if NAME in mesh.color_attributes:
        mesh.color_attributes.remove(mesh.color_attributes[NAME])
    mesh.color_attributes.new(NAME, "FLOAT_COLOR", "CORNER").data.foreach_set("color", colors)
    mesh.update()


def bring_back(path: Path, scene: Any) -> int:
    """Returns how many meshes got directions."""
    content = path.read_bytes()
    length = struct.unpack_from("<I", content, 12)[0]
    gltf = json.loads(content[20:20 + length])
    binary = content[28 + length:]
    done = set()
    for node in gltf["nodes"]:
        item = scene.objects.get(node["name"])
        if "mesh" in node and item and item.type == "MESH" and not item.data.library and item.data not in done:
            store(item, BakedMesh(gltf, binary, node["mesh"]), "skin" in node)
            done.add(item.data)
    return len(done)
