"""Turns what only Blender can work out into plain meshes and keys, as a render would see it."""

from typing import Any

import bpy
from mathutils import Matrix

DIRECTIONS = "Burin Directions"
MOST_INSTANCES = 50_000


def warn(sentence: str) -> None:
    print("burin-warning", " ".join(sentence.split()), flush=True)


def frames_of(scene: Any) -> range:
    return range(scene.frame_start, scene.frame_end + 1)


def show_as_rendered(scene: Any) -> set[str]:
    """Lets everything be evaluated with its render settings. Returns the objects that a render leaves out."""
    rendered: set[str] = set()

    def visit(layer: Any, shown: bool) -> None:
        shown = shown and not layer.exclude and not layer.collection.hide_render
        rendered.update(item.name for item in layer.collection.objects if shown and not item.hide_render)
        for child in layer.children:
            visit(child, shown)

    def reveal(layer: Any) -> None:
        for child in layer.children:
            child.exclude = child.hide_viewport = child.collection.hide_viewport = False
            reveal(child)

    visit(bpy.context.view_layer.layer_collection, True)
    reveal(bpy.context.view_layer.layer_collection)
    scene.render.simplify_subdivision = scene.render.simplify_subdivision_render
    for item in bpy.data.objects:
        item.hide_viewport = False
        for modifier in item.modifiers:
            modifier.show_viewport = modifier.show_render
            if modifier.type in {"SUBSURF", "MULTIRES"}:
                modifier.levels = modifier.render_levels
    return {item.name for item in scene.objects} - rendered


def is_driven(item: Any) -> bool:
    data = item.animation_data
    by_strips = data is not None and item.type != "ARMATURE" and any(not track.mute for track in data.nla_tracks)
    on_path = item.parent is not None and item.parent.type == "CURVE"
    driven = bool(item.constraints) or on_path or by_strips or (data is not None and bool(data.drivers))
    return driven and item.type != "ARMATURE" and item.library is None


def key_what_is_driven(scene: Any) -> None:
    """Replaces constraints, drivers, strips and paths with a key for each frame."""
    driven = [item for item in scene.objects if is_driven(item)]
    if not driven:
        return
    current = scene.frame_current
    frames = sorted({*frames_of(scene), current})
    places: dict[str, list[Any]] = {item.name: [] for item in driven}
    for frame in frames:
        scene.frame_set(frame)
        for item in driven:
            places[item.name].append(item.matrix_world.copy())
    for item in driven:
        item.constraints.clear()
        item.animation_data_clear()
        item.parent = None
        item.rotation_mode = "QUATERNION"
        item.delta_location, item.delta_rotation_quaternion, item.delta_scale = (0, 0, 0), (1, 0, 0, 0), (1, 1, 1)
        moves = any(place != places[item.name][0] for place in places[item.name])
        for frame, place in zip(frames if moves else frames[:1], places[item.name]):
            item.location, turn, item.scale = place.decompose()
            item.rotation_quaternion = turn if turn.dot(item.rotation_quaternion) >= 0 else -turn
            for path in ("location", "rotation_quaternion", "scale") if moves else ():
                item.keyframe_insert(path, frame=frame)
    scene.frame_set(current)


def evaluated_mesh(item: Any) -> Any:
    graph = bpy.context.evaluated_depsgraph_get()
    return bpy.data.meshes.new_from_object(item.evaluated_get(graph), preserve_all_data_layers=True, depsgraph=graph)


def modified_shapes(item: Any) -> list[Any]:
    """The object's mesh under its modifiers: once for each shape key, or once."""
    if item.data.shape_keys is None:
        return [evaluated_mesh(item)]
    item.show_only_shape_key = True
    shapes = []
    for index in range(len(item.data.shape_keys.key_blocks)):
        item.active_shape_key_index = index
        shapes.append(evaluated_mesh(item))
    item.show_only_shape_key = False
    if any(len(shape.vertices) != len(shapes[0].vertices) for shape in shapes):
        warn(f'the shape keys of "{item.name}" hold still, since its modifiers give each of them other vertices.')
        return [evaluated_mesh(item)]
    return shapes


def take_shapes(item: Any, shapes: list[Any]) -> None:
    name, keys = item.data.name, item.data.shape_keys
    item.data = shapes[0]
    item.data.name = name
    for modifier in [each for each in item.modifiers if each.type != "ARMATURE"]:
        item.modifiers.remove(modifier)
    if len(shapes) == 1:
        return
    item.shape_key_clear()
    for block, shape in zip(keys.key_blocks, shapes):
        key = item.shape_key_add(name=block.name, from_mix=False)
        numbers = [0.0] * (3 * len(shape.vertices))
        shape.vertices.foreach_get("co", numbers)
        key.data.foreach_set("co", numbers)
        key.slider_min, key.slider_max, key.value = block.slider_min, block.slider_max, block.value
    if keys.animation_data and keys.animation_data.action:
        moved = item.data.shape_keys.animation_data_create()
        moved.action = keys.animation_data.action
        if hasattr(moved, "action_slot"):
            moved.action_slot = keys.animation_data.action_slot


def scattered_instances() -> list[tuple[Any, Any, Any]]:
    """What geometry nodes and particles scatter: for each its owner, its mesh and its place."""
    meshes: dict[int, Any] = {}
    found: list[tuple[Any, Any, Any]] = []
    for instance in bpy.context.evaluated_depsgraph_get().object_instances:
        owner = instance.parent.original if instance.is_instance else None
        if owner is None or owner.type != "MESH" or owner.instance_type != "NONE" or instance.object.type != "MESH":
            continue
        if len(found) == MOST_INSTANCES:
            warn(f"it scatters more than {MOST_INSTANCES:,} instances, and the rest are left out.")
            break
        key = instance.object.data.as_pointer()
        if key not in meshes:
            meshes[key] = bpy.data.meshes.new_from_object(instance.object)
        found.append((owner, meshes[key], instance.matrix_world.copy()))
    return found


def make_geometry_real(scene: Any) -> None:
    """Applies every modifier but armatures, and makes meshes of curves, text and instances."""
    objects = [item for item in bpy.data.objects if item.type == "MESH" and item.users]
    modified = [item for item in objects if any(m.show_viewport and m.type != "ARMATURE" for m in item.modifiers)]
    simulated = {"CLOTH", "SOFT_BODY", "FLUID", "OCEAN", "WAVE", "MESH_CACHE", "MESH_SEQUENCE_CACHE"}
    for item in modified:
        if item.rigid_body or any(modifier.type in simulated for modifier in item.modifiers):
            warn(f'the simulation of "{item.name}" holds still at frame {scene.frame_current}.')
    instances = scattered_instances()
    skins = [m for item in modified for m in item.modifiers if m.type == "ARMATURE" and m.show_viewport]
    for skin in skins:
        skin.show_viewport = False
    for item, shapes in [(item, modified_shapes(item)) for item in modified]:
        take_shapes(item, shapes)
    for skin in skins:
        skin.show_viewport = True
    for owner, mesh, place in instances:
        copy = bpy.data.objects.new(f"{owner.name} Instance", mesh)
        scene.collection.objects.link(copy)
        copy.parent = owner
        copy.matrix_parent_inverse = Matrix()
        copy.matrix_basis = owner.matrix_world.inverted_safe() @ place
        copy["burin_owner"] = owner.name
    convert_curves()


def convert_curves() -> None:
    layer = bpy.context.view_layer
    layer.update()
    curves = [item for item in layer.objects if item.type in {"CURVE", "SURFACE", "FONT", "META"} and not item.library]
    for item in layer.objects:
        item.hide_select = False
        item.hide_set(False)
        item.select_set(item in curves)
        if item.type in {"VOLUME", "GPENCIL", "GREASEPENCIL", "CURVES", "POINTCLOUD"} and not item.hide_render:
            warn(f'"{item.name}" is left out, since only surfaces can be hatched.')
    if curves:
        layer.objects.active = curves[0]
        bpy.ops.object.convert(target="MESH")


def prepare_lights_and_directions(scene: Any) -> None:
    for light in bpy.data.lights:
        if light.type == "AREA":
            light.type = "POINT"
    # The add-on stores directions in Blender's axes, and the exporter turns positions but not colours.
    for mesh in {item.data for item in scene.objects if item.type == "MESH"}:
        directions = mesh.color_attributes.get(DIRECTIONS)
        if directions is not None:
            numbers = [0.0] * (4 * len(directions.data))
            directions.data.foreach_get("color", numbers)
            numbers[1::4], numbers[2::4] = numbers[2::4], [1 - value for value in numbers[1::4]]
            directions.data.foreach_set("color", numbers)
            mesh.color_attributes.active_color = directions
            mesh.color_attributes.render_color_index = mesh.color_attributes.active_color_index
