"""Burin's panel in the sidebar of the 3D view."""

import json
import os
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import bpy

from . import directions

bl_info = {
    "name": "Burin",
    "description": "Draw the scene in pen and ink",
    "blender": (3, 4, 0),
    "location": "3D View > Sidebar > Burin",
    "category": "Render",
}

# Written by `burin addon`.
SETTINGS = json.loads((Path(__file__).parent / "settings.json").read_text(encoding="utf-8"))
PRESETS = [("DEFAULT", "Default", "Burin's own choice for the model")]
PRESETS += [(name, name, "") for name in SETTINGS["presets"]]
PRESETS += [("FILE", "From File", "A look that was saved in Burin")]


def start_burin(context: Any, arguments: list[str], errors: Any = subprocess.DEVNULL) -> "subprocess.Popen[bytes]":
    addon = context.preferences.addons.get(__name__)
    program = bpy.path.abspath(addon.preferences.program) if addon else SETTINGS["program"]
    environment = {**os.environ, "BURIN_BLENDER": bpy.app.binary_path}
    try:
        return subprocess.Popen([program, *arguments], env=environment, stdin=subprocess.DEVNULL, stderr=errors)
    except OSError as error:
        raise RuntimeError(f"Burin could not be started ({error}). Set its path in the add-on's preferences.")


def save_copy(context: Any, folder: Path, only_selection: bool = False) -> Path:
    """Burin reads a copy, so that it sees unsaved work and the user's own file is left alone."""
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / ((Path(bpy.data.filepath).stem or "untitled") + (" selection" if only_selection else "") + ".blend")
    if only_selection:
        context.scene["burin_selection"] = {item.name: 1 for item in context.selected_objects}
    try:
        bpy.ops.wm.save_as_mainfile(filepath=str(path), copy=True, relative_remap=True, check_existing=False)
    finally:
        context.scene.pop("burin_selection", None)
    return path


class Job:
    """An operator that runs Burin while Blender stays awake. Escape cancels it."""

    report: Any
    doing = ""

    def arguments(self, context: Any, folder: Path) -> list[str]:
        raise NotImplementedError

    def finish(self, context: Any, folder: Path) -> str:
        raise NotImplementedError

    def execute(self, context: Any) -> set[str]:
        self.work = tempfile.TemporaryDirectory(prefix="burin-")
        try:
            with open(Path(self.work.name) / "errors.txt", "wb") as errors:
                self.process = start_burin(context, self.arguments(context, Path(self.work.name)), errors)
        except RuntimeError as error:
            self.work.cleanup()
            self.report({"ERROR"}, str(error))
            return {"CANCELLED"}
        if bpy.app.background:
            self.process.wait()
            return self.conclude(context)
        self.timer = context.window_manager.event_timer_add(0.2, window=context.window)
        context.window_manager.modal_handler_add(self)
        context.workspace.status_text_set(f"Burin is {self.doing}. Press Escape to cancel.")
        return {"RUNNING_MODAL"}

    def modal(self, context: Any, event: Any) -> set[str]:
        if event.type != "ESC" and self.process.poll() is None:
            return {"PASS_THROUGH"}
        if self.process.poll() is None:
            self.cancel(context)
            return {"CANCELLED"}
        self.stop_watching(context)
        return self.conclude(context)

    def cancel(self, context: Any) -> None:
        self.process.terminate()
        self.process.wait()
        self.stop_watching(context)
        self.work.cleanup()

    def stop_watching(self, context: Any) -> None:
        context.window_manager.event_timer_remove(self.timer)
        context.workspace.status_text_set(None)

    def conclude(self, context: Any) -> set[str]:
        with self.work:
            said = (Path(self.work.name) / "errors.txt").read_text(encoding="utf-8", errors="replace").strip()
            try:
                if self.process.returncode != 0:
                    raise RuntimeError(said or "Burin stopped without a word.")
                done = self.finish(context, Path(self.work.name))
            except RuntimeError as error:
                self.report({"ERROR"}, str(error))
                return {"CANCELLED"}
        self.report({"WARNING" if said else "INFO"}, f"{done} {said}".strip())
        return {"FINISHED"}


class BURIN_OT_open(bpy.types.Operator):  # type: ignore[misc]
    """Open the scene or the selection in Burin. If it is open there already, Burin offers to reload it"""

    bl_idname = "burin.open"
    bl_label = "Open in Burin"
    studios: dict[Path, "subprocess.Popen[bytes]"] = {}

    def execute(self, context: Any) -> set[str]:
        only_selection = context.scene.burin_scope == "SELECTION"
        if only_selection and not context.selected_objects:
            self.report({"ERROR"}, "Nothing is selected.")
            return {"CANCELLED"}
        # The copy outlives Blender, so that a saved Burin scene can still be reloaded from it.
        beside = Path(bpy.data.filepath).parent / "burin"
        folder = beside if bpy.data.filepath else Path(bpy.utils.user_resource("DATAFILES", path="burin"))
        try:
            path = save_copy(context, folder, only_selection)
            if path not in self.studios or self.studios[path].poll() is not None:
                self.studios[path] = start_burin(context, [str(path)])
        except (RuntimeError, OSError) as error:
            self.report({"ERROR"}, str(error))
            return {"CANCELLED"}
        return {"FINISHED"}


class BURIN_OT_render(Job, bpy.types.Operator):  # type: ignore[misc]
    """Draw the active camera's view into the output folder, at the scene's resolution"""

    bl_idname = "burin.render"
    bl_label = "Render with Burin"
    doing = "drawing"

    def arguments(self, context: Any, folder: Path) -> list[str]:
        scene, render = context.scene, context.scene.render
        if scene.camera is None:
            raise RuntimeError("The scene has no active camera.")
        width, height = (max(side * render.resolution_percentage // 100, 1)
                         for side in (render.resolution_x, render.resolution_y))
        frames = f"{scene.frame_start}-{scene.frame_end}:{scene.frame_step}"
        stem = os.path.abspath(bpy.path.abspath(render.filepath) + "burin-")
        self.output = Path(stem + "####.png")
        try:
            self.output.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise RuntimeError(f"The output folder cannot be made ({error}). Choose another.")
        arguments = ["render", str(save_copy(context, folder)), f"--output={self.output}", f"--size={width}x{height}",
                     f"--view={scene.camera.name}", f"--fps={render.fps / render.fps_base}",
                     f"--frames={frames if scene.burin_frames == 'RANGE' else scene.frame_current}"]
        if scene.burin_preset != "DEFAULT":
            from_file = scene.burin_preset == "FILE"
            arguments.append(f"--preset={bpy.path.abspath(scene.burin_look) if from_file else scene.burin_preset}")
        self.still = None if scene.burin_frames == "RANGE" else f"{stem}{scene.frame_current:04}.png"
        return arguments + (["--model-lights"] if scene.burin_lights else [])

    def finish(self, context: Any, folder: Path) -> str:
        if self.still is not None:
            bpy.data.images.load(self.still, check_existing=True).reload()
        return f"Burin wrote {self.still or self.output}."


class BURIN_OT_directions(Job, bpy.types.Operator):  # type: ignore[misc]
    """Store the directions of a saved Burin scene in the objects of the same names, as a colour attribute"""

    bl_idname = "burin.directions"
    bl_label = "Bring Directions Back"
    bl_options = {"UNDO"}
    doing = "baking the directions"

    def arguments(self, context: Any, folder: Path) -> list[str]:
        if not context.scene.burin_file:
            raise RuntimeError("Choose the scene that you saved in Burin.")
        source = os.path.abspath(bpy.path.abspath(context.scene.burin_file))
        return ["bake", source, f"--output={folder / 'baked.glb'}"]

    def finish(self, context: Any, folder: Path) -> str:
        if context.mode != "OBJECT":
            bpy.ops.object.mode_set(mode="OBJECT")
        count = directions.bring_back(folder / "baked.glb", context.scene)
        if count == 0:
            raise RuntimeError("No object of the Burin scene has the name of a mesh here.")
        return f'{count} of the meshes now have the attribute "{directions.NAME}".'


class BURIN_PT_panel(bpy.types.Panel):  # type: ignore[misc]
    bl_label = "Burin"
    bl_space_type = "VIEW_3D"
    bl_region_type = "UI"
    bl_category = "Burin"

    def draw(self, context: Any) -> None:
        scene, layout = context.scene, self.layout
        layout.row().prop(scene, "burin_scope", expand=True)
        layout.operator("burin.open", icon="WINDOW")
        layout.separator()
        layout.row().prop(scene, "burin_frames", expand=True)
        layout.prop(scene, "burin_preset")
        if scene.burin_preset == "FILE":
            layout.prop(scene, "burin_look")
        layout.prop(scene, "burin_lights")
        layout.operator("burin.render", icon="RENDER_STILL")
        layout.separator()
        layout.prop(scene, "burin_file")
        layout.operator("burin.directions", icon="IMPORT")


class BurinPreferences(bpy.types.AddonPreferences):  # type: ignore[misc]
    bl_idname = __name__
    program: bpy.props.StringProperty(  # type: ignore[valid-type]
        name="Burin", subtype="FILE_PATH", default=SETTINGS["program"])  # noqa: F821

    def draw(self, context: Any) -> None:
        self.layout.prop(self, "program")


CLASSES = (BurinPreferences, BURIN_OT_open, BURIN_OT_render, BURIN_OT_directions, BURIN_PT_panel)
PROPERTIES = {
    "burin_scope": bpy.props.EnumProperty(name="Open", items=[("SCENE", "Scene", ""), ("SELECTION", "Selection", "")]),
    "burin_frames": bpy.props.EnumProperty(name="Draw", items=[("FRAME", "Frame", ""), ("RANGE", "Range", "")]),
    "burin_preset": bpy.props.EnumProperty(name="Preset", items=PRESETS),
    "burin_look": bpy.props.StringProperty(name="Look", subtype="FILE_PATH"),
    "burin_lights": bpy.props.BoolProperty(name="Scene's Lights", description="Use them in place of Burin's"),
    "burin_file": bpy.props.StringProperty(name="Scene", subtype="FILE_PATH", description="As saved in Burin"),
}


def register() -> None:
    for each in CLASSES:
        bpy.utils.register_class(each)
    for name, setting in PROPERTIES.items():
        setattr(bpy.types.Scene, name, setting)


def unregister() -> None:
    for name in PROPERTIES:
        delattr(bpy.types.Scene, name)
    for each in reversed(CLASSES):
        bpy.utils.unregister_class(each)
