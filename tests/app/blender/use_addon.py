"""Installs burin.zip from the current folder and presses its three buttons on the open file."""

import json
import os
from pathlib import Path

import bpy

folder = Path.cwd()
bpy.ops.preferences.addon_install(filepath=str(folder / "burin.zip"))
bpy.ops.preferences.addon_enable(module="burin")
scene = bpy.context.scene

scene.render.filepath = f"{folder}/out/"
scene.render.resolution_percentage = 25
scene.frame_end = 2
scene.burin_frames = "RANGE"
scene.burin_preset = bpy.types.Scene.bl_rna.properties["burin_preset"].enum_items[1].identifier
rendered = bpy.ops.burin.render()

scene.burin_file = str(folder / "painted.burin")
brought = bpy.ops.burin.directions()
color = list(bpy.data.objects["Cube"].data.color_attributes["Burin Directions"].data[0].color)

# A stand-in for the studio, which would want a display.
studio = folder / "studio.sh"
studio.write_text('#!/bin/sh\nprintf %s "$1" > opened.txt\n')
studio.chmod(0o755)
bpy.context.preferences.addons["burin"].preferences.program = str(studio)
for item in scene.objects:
    item.select_set(item.name == "Cube")
scene.burin_scope = "SELECTION"
opened = bpy.ops.burin.open()
os.wait()

print("RESULT", json.dumps({"outcomes": [*rendered, *brought, *opened], "color": color, "file": bpy.data.filepath}))
