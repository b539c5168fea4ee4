@tool
## The whole scene from Burin: the model, its outlines, its lights and a camera for each view.
extends Node3D

const Model := preload("model.gd")
const Outlines := preload("outlines.gd")

## Draws the page in place of the game's sky, and shuts out its ambient light, so that the picture is Burin's own.
@export var paper := false:
	set(value):
		paper = value
		_show_paper()

## Drives lines that boil or flow.
var seconds := 0.0
## The contents of look.json.
var look: Dictionary
## Move and turn these, or change their energy.
var lights: Array[Light3D] = []
## One for each view, in the order of look.views.
var cameras: Array[Camera3D] = []
## Null if there are no clips.
var player: AnimationPlayer
## The names that clips have in the player, by those that they have in Burin.
var clips := {}

var _model: Model
var _outlines: Outlines
var _suns := Node3D.new()
var _world := WorldEnvironment.new()
## Around the model as it was loaded, and around all but its backdrops, in this node's space.
var _bounds := AABB()
var _subject := AABB()


static func _vector_of(numbers: Array) -> Vector3:
	return Vector3(numbers[0], numbers[1], numbers[2])


func _init() -> void:
	add_child(_suns)
	add_child(_world)


func _ready() -> void:
	var folder := (get_script() as Script).resource_path.get_base_dir()
	look = (load(folder.path_join("look.json")) as JSON).data.duplicate(true)
	_add_model(folder.path_join("scene.glb"))
	_outlines = (load(folder.path_join("outlines.tscn")) as PackedScene).instantiate()
	add_child(_outlines)
	for facts: Dictionary in look.lights:
		_add_light(facts)
	for view: Dictionary in look.views:
		cameras.append(Camera3D.new())
		add_child(cameras[-1])
		aim(cameras[-1], view)
	_show_paper()


func _process(delta: float) -> void:
	seconds += delta
	for ink: ShaderMaterial in _model.inks:
		ink.set(&"seconds", seconds)
	var camera := get_viewport().get_camera_3d()
	if camera == null or Engine.is_editor_hint():
		return
	var eye := global_transform.affine_inverse() * camera.global_transform
	_suns.rotation.y = atan2(-eye.basis.x.z, eye.basis.x.x) if look.values.light_followCamera else 0.0
	_suns.force_update_transform()
	var seen_from := camera.global_transform.affine_inverse() * global_transform
	var subject := seen_from * _subject
	# Shadows fall beyond the subject on a large floor, and a clip moves things out of the bounds.
	var reach := minf(1.5 * subject.size.length() - subject.position.z, subject.size.z / 4 - (seen_from * _bounds).position.z)
	for light in lights:
		light.force_update_transform()
		if light is DirectionalLight3D:
			light.directional_shadow_max_distance = maxf(reach, 2 * camera.near)


## Changes a value of look.values, as in set_look("outline_width", 5.0).
func set_look(key: String, value: Variant) -> void:
	look.values[key] = value
	if _outlines.pen.resource_path:
		_outlines.pen = _outlines.pen.duplicate()
	if value is Vector3:
		value = [value.x, value.y, value.z]
	for material: ShaderMaterial in _model.inks.keys() + [_outlines.pen]:
		material.set_shader_parameter(key, Model.value_of(key, value))
	_show_paper()


## Gives a camera a view of the form that look.views has.
func aim(camera: Camera3D, view: Dictionary) -> void:
	var slope: float = tan(deg_to_rad(view.fieldOfView) / 2) / view.zoom
	var turn := Basis.from_euler(Vector3(-deg_to_rad(view.pitch), deg_to_rad(view.yaw), 0))
	var target := _vector_of(view.target)
	var reach := target.distance_to(_bounds.get_center()) + _bounds.size.length()
	# Without perspective, Burin also shows what lies behind the eye.
	var distance: float = reach if view.orthographic else view.distance
	camera.transform = Transform3D(turn, target + turn.z * distance)
	var near := maxf(0.01 * distance, 0.9 * (distance - reach))
	if view.orthographic:
		camera.set_orthogonal(2 * slope * view.distance, near, distance + reach)
	else:
		camera.set_perspective(rad_to_deg(2 * atan(slope)), near, distance + reach)


## A project that the editor has not opened yet has no imported model.
static func _load_model(path: String) -> Node3D:
	const KEEP_PRECISION_AND_NAMES := 64
	var settings := ConfigFile.new()
	settings.load(path + ".import")
	if FileAccess.file_exists(settings.get_value("remap", "path", "")):
		return (load(path) as PackedScene).instantiate()
	var document := GLTFDocument.new()
	var state := GLTFState.new()
	state.handle_binary_image = GLTFState.HANDLE_BINARY_EMBED_AS_UNCOMPRESSED
	document.append_from_buffer(FileAccess.get_file_as_bytes(path), "", state, KEEP_PRECISION_AND_NAMES)
	return document.generate_scene(state, 60, false, false)


func _add_model(path: String) -> void:
	_model = Model.new()
	_model.add_child(_load_model(path))
	add_child(_model)
	_bounds = AABB(_vector_of(look.bounds[0]), Vector3.ZERO).expand(_vector_of(look.bounds[1]))
	_subject = AABB(_vector_of(look.subject[0]), Vector3.ZERO).expand(_vector_of(look.subject[1]))
	for found: AnimationPlayer in _model.find_children("*", "AnimationPlayer", true, false):
		player = found
	for clip: Array in look.clips:
		if player != null and player.has_animation(clip[1]):
			clips[clip[0]] = clip[1]
			player.get_animation(clip[1]).loop_mode = Animation.LOOP_LINEAR


func _add_light(facts: Dictionary) -> void:
	var place := _vector_of(facts.place)
	var light: Light3D = OmniLight3D.new() if facts.isPoint else DirectionalLight3D.new()
	light.light_energy = facts.intensity
	light.shadow_enabled = facts.castsShadows
	light.shadow_blur = 0.5 + 2.5 * look.values.light_shadowSoftness
	if light is OmniLight3D:
		light.position = place
		# The materials let it fall off as Burin does.
		light.set_meta(&"burin_range", facts.range)
		light.omni_attenuation = 0
		light.omni_range = 4 * (place.distance_to(_subject.get_center()) + _subject.size.length())
		light.shadow_bias = 0.004 * _subject.size.length()
		add_child(light)
	else:
		light.basis = Basis.looking_at(-place, Vector3.UP if absf(place.y) < 0.9 else Vector3.RIGHT)
		light.directional_shadow_mode = DirectionalLight3D.SHADOW_ORTHOGONAL
		light.directional_shadow_fade_start = 1
		light.directional_shadow_pancake_size = _subject.size.length()
		light.shadow_bias = 0.03
		_suns.add_child(light)
	lights.append(light)


func _show_paper() -> void:
	if _outlines == null:
		return
	_outlines.paper = paper
	_world.environment = Environment.new() if paper else null
	if paper:
		_world.environment.background_mode = Environment.BG_COLOR
		_world.environment.background_color = _outlines.pen.get_shader_parameter(&"paper_color")
		_world.environment.ambient_light_source = Environment.AMBIENT_SOURCE_DISABLED
