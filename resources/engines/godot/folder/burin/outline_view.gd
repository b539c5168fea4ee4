@tool
## The outlines of one viewport: a world of its own in which twins of the chosen meshes are recorded, and a quad
## in the game's world that draws the lines. None of it is a node, so the game's tree stays as it is.
extends RefCounted

const Subjects := preload("subjects.gd")
## By this the records' shader knows which camera it draws for.
const TRAITS_LAYER := 1 << 30


## A camera in the world of the twins, and its picture.
class Recorder:
	var viewport := RenderingServer.viewport_create()
	var camera := RenderingServer.camera_create()
	var uniform: StringName
	var _samples: int
	var _layer: int

	func _init(read_as: StringName, samples: int, layer: int) -> void:
		uniform = read_as
		_samples = samples
		_layer = layer

	func open(shown_in: Viewport, scenario: RID, environment: Environment) -> void:
		RenderingServer.camera_set_environment(camera, environment.get_rid())
		RenderingServer.viewport_set_scenario(viewport, scenario)
		RenderingServer.viewport_attach_camera(viewport, camera)
		RenderingServer.viewport_set_disable_2d(viewport, true)
		RenderingServer.viewport_set_use_hdr_2d(viewport, RenderingServer.get_rendering_device() != null)
		RenderingServer.viewport_set_update_mode(viewport, RenderingServer.VIEWPORT_UPDATE_ALWAYS)
		# Godot draws a viewport before its parent.
		RenderingServer.viewport_set_parent_viewport(viewport, shown_in.get_viewport_rid())
		RenderingServer.viewport_set_active(viewport, true)

	func follow(game: Camera3D, place: Transform3D, size: Vector2i) -> void:
		RenderingServer.viewport_set_size(viewport, _samples * size.x, _samples * size.y)
		RenderingServer.camera_set_transform(camera, place)
		RenderingServer.camera_set_cull_mask(camera, game.cull_mask & ~TRAITS_LAYER | _layer)
		RenderingServer.camera_set_use_vertical_aspect(camera, game.keep_aspect == Camera3D.KEEP_WIDTH)
		match game.projection:
			Camera3D.PROJECTION_PERSPECTIVE:
				RenderingServer.camera_set_perspective(camera, game.fov, game.near, game.far)
			Camera3D.PROJECTION_ORTHOGONAL:
				RenderingServer.camera_set_orthogonal(camera, game.size, game.near, game.far)
			_:
				RenderingServer.camera_set_frustum(camera, game.size, game.frustum_offset, game.near, game.far)


var _scenario := RenderingServer.scenario_create()
var _surfaces := Recorder.new(&"surfaces", 2, 0)
var _traits := Recorder.new(&"traits", 1, TRAITS_LAYER)
var _quad := RenderingServer.instance_create()
var _environment := Environment.new()
var _mesh := QuadMesh.new()
var _material := ShaderMaterial.new()
## For each subject: its twin, and what that was last told.
var _twins := {}
var _told_camera := []
var _told_values := {}


func _init(shown_in: Viewport, shader: Shader) -> void:
	_environment.background_mode = Environment.BG_COLOR
	_environment.background_color = Color.BLACK
	for recorder: Recorder in [_surfaces, _traits]:
		recorder.open(shown_in, _scenario, _environment)

	_material.shader = shader
	_material.render_priority = Material.RENDER_PRIORITY_MIN
	_mesh.size = Vector2(2, 2)
	_mesh.material = _material
	RenderingServer.instance_set_base(_quad, _mesh.get_rid())
	RenderingServer.instance_set_scenario(_quad, shown_in.find_world_3d().scenario)
	RenderingServer.instance_set_ignore_culling(_quad, true)
	RenderingServer.instance_geometry_set_cast_shadows_setting(_quad, RenderingServer.SHADOW_CASTING_SETTING_OFF)
	RenderingServer.instance_geometry_set_flag(_quad, RenderingServer.INSTANCE_FLAG_USE_BAKED_LIGHT, false)


func close() -> void:
	for twin: Array in _twins.values():
		RenderingServer.free_rid(twin[0])
	for rid: RID in [_quad, _surfaces.viewport, _surfaces.camera, _traits.viewport, _traits.camera, _scenario]:
		RenderingServer.free_rid(rid)


## With `has_rivals`, the quad shows only to a camera that stands exactly where this one does.
func update(camera: Camera3D, subjects: Dictionary, values: Dictionary, has_rivals: bool) -> void:
	_follow_camera(camera, has_rivals)
	if values != _told_values:
		_told_values = values
		for uniform: StringName in values:
			_material.set_shader_parameter(uniform, values[uniform])
	for subject: Subjects.Subject in _twins.keys():
		if not is_instance_valid(subject.node) or subjects.get(subject.node.get_instance_id()) != subject:
			RenderingServer.free_rid(_twins[subject][0])
			_twins.erase(subject)
	for subject: Subjects.Subject in subjects.values():
		if not _twins.has(subject):
			_twins[subject] = [_twin_of(subject), []]
		_follow(subject.node, _twins[subject])


func _follow_camera(camera: Camera3D, has_rivals: bool) -> void:
	var shown_in := camera.get_viewport()
	var size := (shown_in.get_texture().get_size() * shown_in.scaling_3d_scale).max(Vector2(2, 2))
	var place := camera.get_camera_transform().orthonormalized()
	var projection := camera.get_camera_projection()
	var state := [size, place, projection, camera.cull_mask, shown_in.mesh_lod_threshold, has_rivals]
	if state == _told_camera:
		return
	_told_camera = state
	for recorder: Recorder in [_surfaces, _traits]:
		recorder.follow(camera, place, size)
		var picture := RenderingServer.viewport_get_texture(recorder.viewport)
		RenderingServer.material_set_param(_material.get_rid(), recorder.uniform, picture)
	RenderingServer.instance_set_layer_mask(_quad, camera.cull_mask)
	var slack := 1e-5 * (10 + place.origin.length()) if has_rivals else -1.0
	_material.set_shader_parameter(&"cameraPlace", Vector4(place.origin.x, place.origin.y, place.origin.z, slack))
	_material.set_shader_parameter(&"cameraHeading", Vector4(place.basis.z.x, place.basis.z.y, place.basis.z.z, projection.y.y))
	_material.set_shader_parameter(&"cameraSize", size.floor())


func _twin_of(subject: Subjects.Subject) -> RID:
	var node := subject.node
	var twin := RenderingServer.instance_create2(node.get_base(), _scenario)
	RenderingServer.instance_geometry_set_lod_bias(twin, node.lod_bias)
	RenderingServer.instance_set_custom_aabb(twin, node.custom_aabb)
	RenderingServer.instance_geometry_set_visibility_range(twin, node.visibility_range_begin, node.visibility_range_end,
			node.visibility_range_begin_margin, node.visibility_range_end_margin, RenderingServer.VISIBILITY_RANGE_FADE_DISABLED)
	if node is MultiMeshInstance3D:
		RenderingServer.instance_geometry_set_material_override(twin, subject.materials[subject.facts[0][0]].get_rid())
	else:
		for surface in subject.materials.size():
			RenderingServer.instance_set_surface_override_material(twin, surface, subject.materials[surface].get_rid())
	return twin


## Tells the twin only of a change, or the editor would never rest.
static func _follow(node: GeometryInstance3D, twin: Array) -> void:
	var skin: SkinReference = node.get_skin_reference() if node is MeshInstance3D else null
	var state := [node.get_global_transform_interpolated(), node.is_visible_in_tree(), node.layers,
			skin.get_skeleton() if skin != null else RID()]
	for shape: int in node.get_blend_shape_count() if node is MeshInstance3D else 0:
		state.append(node.get_blend_shape_value(shape))
	if state != twin[1]:
		twin[1] = state
		RenderingServer.instance_set_transform(twin[0], state[0])
		RenderingServer.instance_set_visible(twin[0], state[1])
		RenderingServer.instance_set_layer_mask(twin[0], state[2])
		RenderingServer.instance_attach_skeleton(twin[0], state[3])
		for shape in state.size() - 4:
			RenderingServer.instance_set_blend_shape_weight(twin[0], shape, state[4 + shape])
