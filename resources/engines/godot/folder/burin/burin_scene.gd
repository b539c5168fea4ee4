## Loads a scene from Burin and draws it in pen and ink for the current camera.
extends Node3D

const Buffers := preload("buffers.gd")
const Lamps := preload("lamps.gd")
const Outlines := preload("outlines.gd")
const Parts := preload("parts.gd")
const FOLDER := "res://burin/"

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

var _parts: Parts
var _lamps: Lamps
var _outlines: Outlines
var _page := ShaderMaterial.new()


func _ready() -> void:
	look = (load(FOLDER + "look.json") as JSON).data
	_outlines = Outlines.new(look, FOLDER)
	add_child(_outlines)
	_lamps = Lamps.new(look.lights, _outlines.first_lit_viewport())
	add_child(_lamps)
	lights = _lamps.lights
	_parts = Parts.new(_load_model(), look, FOLDER, _lamps.uniforms())
	_add_page()
	for key: String in look.values:
		set_look(key, look.values[key])
	for view: Dictionary in look.views:
		cameras.append(Camera3D.new())
		add_child(cameras[-1])
		aim(cameras[-1], view)
	RenderingServer.frame_pre_draw.connect(_prepare_frame)


func _process(delta: float) -> void:
	seconds += delta
	_parts.follow_morphs()


## Changes a value of look.values, as in set_look("outline_width", 5.0).
func set_look(key: String, value: Variant) -> void:
	look.values[key] = value
	for material: ShaderMaterial in _parts.inks + _outlines.materials + [_page]:
		material.set_shader_parameter(key, Lamps.vector_of(value) if value is Array else value)


## Gives a camera a view of the form that look.views has.
func aim(camera: Camera3D, view: Dictionary) -> void:
	var slope: float = tan(deg_to_rad(view.fieldOfView) / 2) / view.zoom
	var turn := Basis.from_euler(Vector3(-deg_to_rad(view.pitch), deg_to_rad(view.yaw), 0))
	var target := Lamps.vector_of(view.target)
	var bounds := _parts.bounds(global_transform.affine_inverse(), false)
	var reach := target.distance_to(bounds.get_center()) + bounds.size.length()
	# Without perspective, Burin also shows what lies behind the eye.
	var distance: float = reach if view.orthographic else view.distance
	camera.transform = Transform3D(turn, target + turn.z * distance)
	var near := maxf(0.01 * distance, 0.9 * (distance - reach))
	if view.orthographic:
		camera.set_orthogonal(2 * slope * view.distance, near, distance + reach)
	else:
		camera.set_perspective(rad_to_deg(2 * atan(slope)), near, distance + reach)


func _load_model() -> Node3D:
	# The line coordinates need all their bits.
	const NO_COMPRESSION := 64
	var document := GLTFDocument.new()
	var state := GLTFState.new()
	document.append_from_buffer(FileAccess.get_file_as_bytes(FOLDER + "scene.glb"), "", state, NO_COMPRESSION)
	var model: Node3D = document.generate_scene(state, 60, false, false)
	add_child(model)
	for found: AnimationPlayer in model.find_children("*", "AnimationPlayer", true, false):
		player = found
	for clip in state.get_animations():
		clips[clip.original_name] = clip.resource_name
		player.get_animation(clip.resource_name).loop_mode = Animation.LOOP_LINEAR
	return model


func _add_page() -> void:
	var quad := QuadMesh.new()
	quad.size = Vector2(2, 2)
	_page.shader = load(FOLDER + "shaders/background.gdshader")
	var page := MeshInstance3D.new()
	page.name = "Page"
	page.mesh = quad
	page.material_override = _page
	page.layers = 1 | Buffers.SHADING_LAYER
	page.cast_shadow = GeometryInstance3D.SHADOW_CASTING_SETTING_OFF
	page.custom_aabb = AABB(-Vector3.ONE * 1e9, Vector3.ONE * 2e9)
	add_child(page)


## Runs after all scripts and clips have moved things, so that shadows and outlines never lag.
func _prepare_frame() -> void:
	var camera := get_viewport().get_camera_3d() if is_inside_tree() else null
	if camera == null:
		return
	camera.cull_mask &= ~Buffers.HIDDEN_LAYERS
	_parts.follow_bones()
	var eye := camera.get_camera_transform()
	var bounds := _parts.bounds(Transform3D.IDENTITY, false)
	var in_view := (eye.affine_inverse() * bounds).grow(0.01 * bounds.size.length())
	var depth_range := Vector2(-in_view.end.z, -in_view.position.z)
	var turn := atan2(-eye.basis.x.z, eye.basis.x.x) if look.values.light_followCamera else 0.0
	_lamps.update(turn, bounds, _parts.bounds.bind(true), seconds, depth_range)
	_outlines.update(camera, depth_range, is_visible_in_tree())
