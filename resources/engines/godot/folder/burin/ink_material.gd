@tool
## A material from Burin. Godot shows a shader neither its ambient light nor all its lamps at once, so this does.
## It also offers each uniform as a property, which the inspector shows under a short name.
extends ShaderMaterial

const Surroundings := preload("surroundings.gd")

## Drives lines that boil or flow. While it is negative, the game's clock does.
var seconds := -1.0

var _told_light := Vector4.INF
var _told_lamps := PackedVector4Array()
var _listed_shader: Shader
## The uniforms that a user may set, by their group and then by their name.
var _groups := {}


func _init() -> void:
	RenderingServer.frame_pre_draw.connect(_follow_surroundings)


func _get_property_list() -> Array[Dictionary]:
	var list: Array[Dictionary] = []
	for title: String in _uniform_groups():
		var names: Array = _groups[title].keys()
		var prefix := (names[0] as String).get_slice("_", 0) + "_"
		var is_shared := names.all(func(each: String) -> bool: return each.begins_with(prefix))
		list.append({name = title, type = TYPE_NIL, usage = PROPERTY_USAGE_GROUP, hint_string = prefix if is_shared else ""})
		for uniform: Dictionary in _groups[title].values():
			list.append(uniform.merged({usage = PROPERTY_USAGE_EDITOR}, true))
	return list


func _get(property: StringName) -> Variant:
	if not _is_uniform(property):
		return null
	var value: Variant = get_shader_parameter(property)
	return value if value != null else _property_get_revert(property)


func _set(property: StringName, value: Variant) -> bool:
	if _is_uniform(property):
		set_shader_parameter(property, value)
	return _is_uniform(property)


func _property_can_revert(property: StringName) -> bool:
	return _is_uniform(property)


func _property_get_revert(property: StringName) -> Variant:
	return RenderingServer.shader_get_parameter_default(shader.get_rid(), property) if _is_uniform(property) else null


## The export that it belongs to. The outlines know a material from Burin by this method.
func burin_folder() -> String:
	return (get_script() as Script).resource_path.get_base_dir()


func _uniform_groups() -> Dictionary:
	if shader != _listed_shader:
		_listed_shader = shader
		_groups = {}
		var title := ""
		for entry: Dictionary in shader.get_shader_uniform_list(true) if shader != null else []:
			if entry.usage & PROPERTY_USAGE_GROUP:
				title = (entry.name as String).get_slice("::", 1).replace("_", " ")
			elif title and title != "Set by scripts":
				_groups.get_or_add(title, {})[entry.name] = entry
	return _groups


func _is_uniform(property: String) -> bool:
	return _uniform_groups().values().any(func(group: Dictionary) -> bool: return group.has(property))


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
