"""Blender's side of freestyle.sh: blender -b --factory-startup -P freestyle.py -- MODEL.obj OUT.png"""

import sys

import bpy  # type: ignore[import]


def render_outlines(model: str, output: str) -> None:
    scene = bpy.context.scene
    bpy.data.objects.remove(bpy.data.objects["Cube"])
    bpy.ops.wm.obj_import(filepath=model)
    bpy.ops.view3d.camera_to_view_selected()
    scene.render.engine = "CYCLES"
    scene.cycles.samples = 1
    scene.cycles.use_denoising = False
    scene.render.use_freestyle = True
    scene.render.resolution_x, scene.render.resolution_y, scene.render.resolution_percentage = 1920, 1080, 100
    scene.render.filepath = output
    bpy.ops.render.render(write_still=True)


render_outlines(*sys.argv[sys.argv.index("--") + 1:])
