"""Adds to a GLB what Blender's exporter leaves out: exact lenses, hidden objects and the scene's own timeline."""

import json
import math
import struct
from pathlib import Path
from typing import Any, Optional

import bpy

from flatten import frames_of

Json = dict[str, Any]


def frames_per_second(scene: Any) -> float:
    return float(scene.render.fps / scene.render.fps_base)


def frame_of(camera: Any, scene: Any) -> tuple[float, float, float, float]:
    """The middle, width and height of its picture: at a distance of 1 or, without perspective, in metres."""
    corners = camera.view_frame(scene=scene)
    depth = 1.0 if camera.type == "ORTHO" else abs(corners[0].z)
    xs, ys = [corner.x / depth for corner in corners], [corner.y / depth for corner in corners]
    return (max(xs) + min(xs)) / 2, (max(ys) + min(ys)) / 2, max(xs) - min(xs), max(ys) - min(ys)


def lens_of(item: Any, scene: Any) -> Json:
    camera = item.data
    x, y, width, height = frame_of(camera, scene)
    optics = {"znear": camera.clip_start, "zfar": camera.clip_end}
    if camera.type == "ORTHO":
        kind = "orthographic"
        optics.update(xmag=width / 2, ymag=height / 2)
    else:
        kind = "perspective"
        optics.update(yfov=2 * math.atan(height / 2), aspectRatio=width / height)
    own = {"shift": [x / height, y / height], "active": item == scene.camera}
    return {"name": camera.name, "type": kind, kind: optics, "extras": {"burin": own}}


def lenses_of(scene: Any) -> dict[str, tuple[Json, list[float]]]:
    """For each camera its glTF form, and how much it magnifies on each frame if that varies."""
    cameras = [item for item in scene.objects if item.type == "CAMERA"]
    lenses: dict[str, tuple[Json, list[float]]] = {item.name: (lens_of(item, scene), []) for item in cameras}
    heights = {item: frame_of(item.data, scene)[3] for item in cameras if item.data.animation_data}
    if heights:
        current = scene.frame_current
        for frame in frames_of(scene):
            scene.frame_set(frame)
            for item, height in heights.items():
                lenses[item.name][1].append(height / frame_of(item.data, scene)[3])
        scene.frame_set(current)
    return lenses


def hide(nodes: list[Json], index: int) -> None:
    """In Blender, the children of a hidden object still show."""
    node = nodes[index]
    if "children" in node and "mesh" in node:
        node["children"].append(len(nodes))
        nodes.append({"name": node["name"], **{key: node.pop(key) for key in ("mesh", "skin") if key in node}})
        node = nodes[-1]
    if "children" not in node or bpy.data.objects[node["name"]].instance_type == "COLLECTION":
        node.setdefault("extensions", {})["KHR_node_visibility"] = {"visible": False}


def amend_nodes(nodes: list[Json], index: int, owner: str, hidden: set[str], chosen: Optional[set[str]]) -> None:
    """`owner` is the object that instances this one, if any does."""
    node = nodes[index]
    name = node.get("name", "")
    item = bpy.data.objects.get(name)
    scatterer = node.get("extras", {}).pop("burin_owner", "")
    for child in list(node.get("children", [])):
        other = bpy.data.objects.get(nodes[child].get("name", ""))
        is_instance = item is not None and item.instance_type == "COLLECTION" and (not other or other.parent != item)
        amend_nodes(nodes, child, owner or (name if is_instance else ""), hidden, chosen)
    if chosen is not None and (owner or scatterer or name) not in chosen:
        node.pop("mesh", None)
        node.pop("skin", None)
    if item is not None and (item.hide_render if owner else (scatterer or name) in hidden):
        hide(nodes, index)


def timeline(gltf: Json, scene: Any, zooms: list[Json]) -> Json:
    """One clip in which everything plays its active action."""
    holders = [*scene.objects, *bpy.data.shape_keys]
    active = {each.animation_data.action.name for each in holders if each.animation_data and each.animation_data.action}
    clip: Json = {"name": "Scene", "channels": [], "samplers": []}
    for animation in gltf.get("animations", []):
        if animation.get("name") in active:
            first = len(clip["samplers"])
            clip["channels"] += [{**each, "sampler": first + each["sampler"]} for each in animation["channels"]]
            clip["samplers"] += animation["samplers"]
    clip["extras"] = {"burin": {"seconds": (scene.frame_end + 1) / frames_per_second(scene), "zooms": zooms}}
    return clip


def amend(
    path: Path, scene: Any, lenses: dict[str, tuple[Json, list[float]]], hidden: set[str], chosen: Optional[set[str]]
) -> None:
    content = path.read_bytes()
    length = struct.unpack_from("<I", content, 12)[0]
    gltf = json.loads(content[20:20 + length])
    nodes = gltf.get("nodes", [])
    zooms = []
    for index, node in enumerate(nodes):
        if "camera" in node and node.get("name") in lenses:
            lens, values = lenses[node["name"]]
            node["camera"] = len(gltf["cameras"])
            gltf["cameras"].append(lens)
            if values:
                times = [frame / frames_per_second(scene) for frame in frames_of(scene)]
                zooms.append({"node": index, "times": times, "values": values})
    for root in gltf["scenes"][gltf.get("scene", 0)].get("nodes", []):
        amend_nodes(nodes, root, "", hidden, chosen)
    if zooms or gltf.get("animations"):
        gltf["animations"] = [timeline(gltf, scene, zooms), *gltf.get("animations", [])]
    text = json.dumps(gltf).encode()
    text += b" " * (-len(text) % 4)
    rest = content[20 + length:]
    path.write_bytes(b"glTF" + struct.pack("<III", 2, 20 + len(text) + len(rest), len(text)) + b"JSON" + text + rest)
