@tool
## An editor plug-in that opens a level, shows a material in the inspector, and takes pictures.
extends EditorPlugin

const Pictures := preload("res://pictures.gd")


func _enter_tree() -> void:
	if DisplayServer.get_name() == "headless":
		return
	await _wait(20)
	while EditorInterface.get_resource_filesystem().is_scanning():
		await _wait(1)
	EditorInterface.open_scene_from_path("res://level.tscn")
	EditorInterface.set_main_screen_editor("3D")
	await _wait(10)
	var material: ShaderMaterial = load("res://art/ink/materials/material.tres")
	_check_properties(material)
	EditorInterface.edit_resource(material)
	await _wait(4)
	EditorInterface.get_inspector().propagate_call(&"unfold")
	await _wait(4)
	var rows := EditorInterface.get_inspector().find_children("*", "EditorProperty", true, false)
	if not rows.any(func(row: EditorProperty) -> bool: return row.get_edited_property() == &"material_tone" and row.label == "Tone"):
		push_error("The inspector has no row named Tone.")
	Pictures.hand_over("viewport", EditorInterface.get_editor_viewport_3d())
	Pictures.hand_over("window", get_tree().root)
	EditorInterface.save_scene()
	await _wait(4)
	get_tree().quit()


func _check_properties(material: ShaderMaterial) -> void:
	var list := material.get_property_list()
	var tone: Dictionary = list.filter(func(each: Dictionary) -> bool: return each.name == "material_tone")[0]
	if tone.hint != PROPERTY_HINT_RANGE or not list.any(func(each: Dictionary) -> bool:
			return each.name == "Tone" and each.usage & PROPERTY_USAGE_GROUP):
		push_error("The inspector lacks the tone's range or its group.")
	var copy: ShaderMaterial = material.duplicate()
	copy.set(&"material_tone", 0.25)
	copy.set_shader_parameter(&"material_rim", 0.75)
	if copy.get_shader_parameter(&"material_tone") != 0.25 or copy.get(&"material_rim") != 0.75:
		push_error("A property and its uniform differ.")


func _wait(frames: int) -> void:
	for frame in frames:
		await get_tree().process_frame
	RenderingServer.force_draw()
