"""Saves scene.blend in the current folder, and prints where Blender's camera sees the marker on some frames."""

import json
import sys
from pathlib import Path

import bpy
from bpy_extras.object_utils import world_to_camera_view

bpy.ops.wm.read_factory_settings(use_empty=False)
scene = bpy.context.scene
scene.render.resolution_x, scene.render.resolution_y = 480, 640
scene.frame_end = 12

cube = bpy.data.objects["Cube"]
cube.scale = (0.3, 0.3, 0.3)
cube.location = (0, 0, -2)
cube.shape_key_add(name="Basis")
cube.shape_key_add(name="Tall").data[0].co.z += 1
cube.modifiers.new("Row", "ARRAY").count = 3

bpy.ops.mesh.primitive_uv_sphere_add(radius=0.06, segments=16, ring_count=8, location=(0.5, 1, 1.2))
marker = bpy.context.object
marker.name = "Marker"
marker.keyframe_insert("location", frame=1)
marker.location.z = 1.5
marker.keyframe_insert("location", frame=8)

bpy.ops.mesh.primitive_cube_add(size=40)
bpy.context.object.name = "Collider"
bpy.context.object.hide_render = True
bpy.ops.object.text_add(location=(0, 0, -2.5))

camera = scene.camera
camera.data.shift_x, camera.data.shift_y = 0.1, -0.05
camera.constraints.new("DAMPED_TRACK").target = bpy.data.objects.new("Aim", None)
camera.constraints[0].track_axis = "TRACK_NEGATIVE_Z"
scene.collection.objects.link(camera.constraints[0].target)
camera.rotation_euler.y = 0.2
for frame, lens, x in ((1, 50, 7), (12, 65, 5)):
    camera.data.lens, camera.location.x = lens, x
    camera.data.keyframe_insert("lens", frame=frame)
    camera.keyframe_insert("location", frame=frame)

script = bpy.data.texts.new("autorun.py")
script.write(f"open({str(Path('ran.txt').resolve())!r}, 'w')")
script.use_module = True

seen = {}
for frame in (6, 12, 1):
    scene.frame_set(frame)
    place = world_to_camera_view(scene, camera, marker.matrix_world.translation)
    seen[frame] = [place.x * 480, (1 - place.y) * 640]
bpy.ops.wm.save_as_mainfile(filepath=str(Path("scene.blend").resolve()))
print("RESULT", json.dumps(seen))
sys.stdout.flush()
