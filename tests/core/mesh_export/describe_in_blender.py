"""Opens each file named after `--` in Blender, and prints one line of JSON about its skinned object."""

import json
import sys
from typing import Any

import bpy
import numpy

# The glTF importer of Blender 3.4 uses an alias that NumPy has dropped.
setattr(numpy, "bool", bool)


def centre_at(tube: Any, seconds: float) -> list[float]:
    """The middle of the deformed mesh's bounds, in the world."""
    bpy.context.scene.frame_set(round(seconds * bpy.context.scene.render.fps))
    deformed = tube.evaluated_get(bpy.context.evaluated_depsgraph_get())
    points = numpy.array([deformed.matrix_world @ vertex.co for vertex in deformed.data.vertices])
    return list((points.min(0) + points.max(0)) / 2)


def describe(path: str) -> dict[str, Any]:
    bpy.ops.wm.read_factory_settings(use_empty=True)
    is_gltf = path.endswith(".glb")
    if is_gltf:
        bpy.ops.import_scene.gltf(filepath=path)
    else:
        bpy.ops.wm.collada_import(filepath=path)
    tube = next(each for each in bpy.data.objects if each.vertex_groups)
    colors = tube.data.color_attributes[0]
    owners = [loop.vertex_index for loop in tube.data.loops] if colors.domain == "CORNER" else range(len(colors.data))
    return {
        # Blender takes the numbers of a DAE for sRGB.
        "corners": [
            [*tube.data.vertices[owner].co, *(entry.color if is_gltf else entry.color_srgb)]
            for owner, entry in zip(owners, colors.data)
        ],
        "uvSets": len(tube.data.uv_layers),
        "bones": sorted(group.name for group in tube.vertex_groups),
        "seconds": max(action.frame_range[1] for action in bpy.data.actions) / bpy.context.scene.render.fps,
        "centre": centre_at(tube, 1.5),
    }


for name in sys.argv[sys.argv.index("--") + 1:]:
    if name.endswith(".dae") and "collada_import" not in dir(bpy.ops.wm):
        print("NO IMPORTER", flush=True)
    else:
        print("RESULT", json.dumps(describe(name)), flush=True)
