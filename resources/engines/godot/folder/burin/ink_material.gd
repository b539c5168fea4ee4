@tool
## A material from Burin. Godot shows a shader neither its ambient light nor all its lamps at once, so this does.
extends ShaderMaterial

const Surroundings := preload("surroundings.gd")

## Drives lines that boil or flow. While it is negative, the game's clock does.
var seconds := -1.0

var _told_light := Vector4.INF
var _told_lamps := PackedVector4Array()


func _init() -> void:
	RenderingServer.frame_pre_draw.connect(_follow_surroundings)


## The export that it belongs to. The outlines know a material from Burin by this method.
func burin_folder() -> String:
	return (get_script() as Script).resource_path.get_base_dir()


func _follow_surroundings() -> void:
	Surroundings.update()
	var light := Surroundings.light
	if get_shader_parameter(&"material_boil") or get_shader_parameter(&"material_flow"):
		light.w = seconds if seconds >= 0 else fmod(Time.get_ticks_msec() / 1000.0, 3600)
	# Past the resource, so that the editor saves none of it.
	if light != _told_light or Surroundings.lamps != _told_lamps:
		_told_light = light
		_told_lamps = Surroundings.lamps.duplicate()
		RenderingServer.material_set_param(get_rid(), &"scene_light", light)
		RenderingServer.material_set_param(get_rid(), &"scene_lamps", _told_lamps)
		RenderingServer.material_set_param(get_rid(), &"scene_key", Surroundings.key)
