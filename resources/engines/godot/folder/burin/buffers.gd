## Viewports that hold numbers, not pictures.
extends RefCounted

const SHADING_LAYER := 1 << 16
const NORMAL_LAYER := 1 << 17
const RECORD_LAYER := 1 << 18
const SHADOW_LAYER := 1 << 19
const HIDDEN_LAYERS := SHADING_LAYER | NORMAL_LAYER | RECORD_LAYER | SHADOW_LAYER


## Adds a viewport and returns its camera. Godot draws a viewport before the one that holds it.
static func add_camera(parent: Node, layers: int, size: Vector2i) -> Camera3D:
	var viewport := _add_viewport(parent, size)
	var camera := Camera3D.new()
	camera.cull_mask = layers
	# The game's own tone mapping and glow must not touch the numbers.
	camera.environment = Environment.new()
	camera.environment.background_mode = Environment.BG_COLOR
	camera.environment.background_color = Color.WHITE
	camera.attributes = CameraAttributesPractical.new()
	viewport.add_child(camera)
	return camera


static func add_canvas(parent: Node, size: Vector2i) -> SubViewport:
	var viewport := _add_viewport(parent, size)
	viewport.disable_3d = true
	viewport.transparent_bg = true
	return viewport


static func add_cover(parent: Node, shader: Shader) -> ShaderMaterial:
	var cover := ColorRect.new()
	cover.material = ShaderMaterial.new()
	cover.material.shader = shader
	cover.mouse_filter = Control.MOUSE_FILTER_IGNORE
	# Larger than any viewport, since a control that follows its size is a frame late.
	cover.size = Vector2.ONE * 16384
	parent.add_child(cover)
	return cover.material


## Takes effect in the frame that is about to be drawn.
static func place(camera: Camera3D, where: Transform3D) -> void:
	camera.global_transform = where
	camera.force_update_transform()


static func _add_viewport(parent: Node, size: Vector2i) -> SubViewport:
	var viewport := SubViewport.new()
	viewport.size = size
	viewport.render_target_update_mode = SubViewport.UPDATE_ALWAYS
	viewport.positional_shadow_atlas_size = 0
	viewport.mesh_lod_threshold = 0
	parent.add_child(viewport)
	return viewport
