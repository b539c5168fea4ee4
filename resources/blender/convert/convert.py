"""Writes the open Blender file as scene.glb beside this script. The file itself is never saved."""

import sys
from pathlib import Path
from typing import Any

import bpy

FOLDER = Path(__file__).parent
sys.path.insert(0, str(FOLDER))

import amend  # noqa: E402
import flatten  # noqa: E402


def export(path: Path) -> None:
    wanted = {
        "export_format": "GLB",
        "use_active_scene": True,
        "export_cameras": True,
        "export_lights": True,
        "export_extras": True,
        "export_current_frame": True,
        # Later versions would cut every action to the range, and not only the active ones.
        "export_frame_range": bpy.app.version < (3, 6),
        "export_negative_frame": "CROP",
        "export_all_influences": True,
        "export_vertex_color": "ACTIVE",
        "export_rest_position_armature": False,
    }
    # Each version of the exporter has its own options.
    known = bpy.ops.export_scene.gltf.get_rna_type().properties.keys()
    bpy.ops.export_scene.gltf(filepath=str(path), **{key: value for key, value in wanted.items() if key in known})


def curves_of(action: Any) -> list[Any]:
    strips = [strip for layer in getattr(action, "layers", []) for strip in layer.strips]
    layered = [curve for strip in strips for bag in strip.channelbags for curve in bag.fcurves]
    return layered or list(getattr(action, "fcurves", []))


def warn_of_what_is_lost(scene: Any) -> None:
    linked: list[Any] = [image for image in bpy.data.images if image.source == "FILE" and image.users]
    for item in linked + list(bpy.data.libraries):
        path = bpy.path.abspath(item.filepath, library=getattr(item, "library", None))
        if not item.packed_file and not Path(path).is_file():
            flatten.warn(f'the linked file "{item.filepath}" is missing, so it is left out.')
    if any(marker.camera for marker in scene.timeline_markers):
        flatten.warn("its markers switch cameras, which Burin does not follow. Draw each range with its own --view.")
    if any(curve.data_path == "hide_render" for action in bpy.data.actions for curve in curves_of(action)):
        flatten.warn("its actions show and hide objects, which Burin does not follow.")
    if bpy.app.autoexec_fail:
        flatten.warn("its scripts and scripted drivers were not run, so what they move holds still.")


def main() -> None:
    if not bpy.data.filepath:
        raise RuntimeError("this is not a file that Blender can open")
    scene = bpy.context.scene
    print("burin-progress 0.2", flush=True)
    if bpy.context.mode != "OBJECT" and bpy.ops.object.mode_set.poll():
        bpy.ops.object.mode_set(mode="OBJECT")
    chosen = scene.pop("burin_selection", None)
    warn_of_what_is_lost(scene)
    hidden = flatten.show_as_rendered(scene)
    lenses = amend.lenses_of(scene)
    flatten.key_what_is_driven(scene)
    print("burin-progress 0.35", flush=True)
    flatten.make_geometry_real(scene)
    flatten.prepare_lights_and_directions(scene)
    print("burin-progress 0.5", flush=True)
    export(FOLDER / "scene.glb")
    print("burin-progress 0.95", flush=True)
    amend.amend(FOLDER / "scene.glb", scene, lenses, hidden, None if chosen is None else set(chosen.keys()))


main()
