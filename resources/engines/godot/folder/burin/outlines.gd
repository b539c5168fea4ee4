## Finds edges in buffers of depths, normals and ids, spreads them to the width of the pen, and draws them on top.
extends CanvasLayer

const Buffers := preload("buffers.gd")
const Parts := preload("parts.gd")
## Along each side of a pixel, in the buffers.
const SAMPLES := 2
## Two strides along each axis carry an edge this many pixels.
const LONGEST_REACH := 24
## Up to this reach, one step along each axis is enough.
const MOST_TAPS := 6
const LAPLACIAN_DETECTOR := 1

var materials := []

var _look: Dictionary
var _mend: ShaderMaterial
var _boldest := Vector2.ZERO
var _canvases: Array[SubViewport] = []
var _depth: Camera3D
var _normals: Camera3D
var _shading: Camera3D


func _init(look: Dictionary, folder: String) -> void:
	name = "Outlines"
	# Above the 3D picture and below the game's own 2D.
	layer = -1
	_look = look
	var finder := "laplacian" if look.values.outline_detector == LAPLACIAN_DETECTOR else "find"
	_mend = Buffers.add_cover(self, load(folder + "shaders/mend.gdshader"))
	var copy := BackBufferCopy.new()
	copy.copy_mode = BackBufferCopy.COPY_MODE_VIEWPORT
	add_child(copy)
	# From the last step to the first, each within the one that reads it.
	var holder: Node = self
	materials.append(Buffers.add_cover(self, load(folder + "shaders/compose.gdshader")))
	for step: String in ["spread", "spread", "spread", "smooth", finder]:
		holder = Buffers.add_canvas(holder, Vector2i(2, 2))
		_canvases.append(holder)
		materials[-1].set_shader_parameter("seeds", holder.get_texture())
		materials.append(Buffers.add_cover(holder, load(folder + "shaders/" + step + ".gdshader")))
	_depth = _add_source(holder, "geometry", Buffers.RECORD_LAYER)
	_normals = _add_source(holder, "normals", Buffers.RECORD_LAYER | Buffers.NORMAL_LAYER)
	_shading = _add_source(holder, "shading", Buffers.SHADING_LAYER)
	materials[-1].set_shader_parameter("parts", _weights())


## The viewport that is drawn before all others that need the shadow maps.
func first_lit_viewport() -> Viewport:
	return _shading.get_parent()


func update(camera: Camera3D, depth_range: Vector2, shown: bool) -> void:
	var values: Dictionary = _look.values
	var size := Vector2i(camera.get_viewport().get_texture().get_size())
	var pixel_scale := size.y / 1080.0
	var radius: float = 0.5 * values.outline_width * pixel_scale * maxf(_boldest.x, _boldest.y * values.outline_crease)
	visible = shown and radius > 0
	for canvas in _canvases:
		_set_up(canvas, size, visible)
	_follow(_depth, camera, size * SAMPLES, visible)
	_follow(_normals, camera, size * SAMPLES, visible)
	_follow(_shading, camera, size, visible and (values.outline_reverse or values.outline_fade > 0))

	var reach := clampi(int(radius + 1.325), 3, LONGEST_REACH)
	var taps := reach if reach <= MOST_TAPS else 3
	var stride := ceili((reach - taps) / 3.0)
	for step: int in 4:
		materials[step].set_shader_parameter("seedReach", 0 if stride == 0 and step in [1, 2] else taps)
	materials[1].set_shader_parameter("stride", Vector2i(0, stride))
	materials[2].set_shader_parameter("stride", Vector2i(stride, 0))
	materials[3].set_shader_parameter("stride", Vector2i(1, 0))
	var uniforms := {
		"perspective": camera.projection != Camera3D.PROJECTION_ORTHOGONAL,
		"pixelSize": 2 / (camera.get_camera_projection().y.y * size.y),
		"pixelScale": pixel_scale,
		"depthRange": depth_range,
		"pictureSize": Vector2(size),
		"paper": Vector4(values.paper_color[0], values.paper_color[1], values.paper_color[2], 1),
		"creaseCosine": cos(deg_to_rad(values.outline_creaseAngle)),
		"seedUnits": Vector2(pow(2, ceilf(log((reach + 3) / 1023.0) / log(2))), radius / 511),
	}
	for material: ShaderMaterial in materials:
		for key: String in uniforms:
			material.set_shader_parameter(key, uniforms[key])


func _add_source(holder: Node, uniform: String, layers: int) -> Camera3D:
	var camera := Buffers.add_camera(holder, layers, Vector2i(2, 2))
	for reader: ShaderMaterial in [materials[-1], _mend]:
		reader.set_shader_parameter(uniform, camera.get_parent().get_texture())
	return camera


## By id, 256 to a row: the weights of silhouettes and creases.
func _weights() -> Texture2D:
	var image := Image.create_empty(256, 16, false, Image.FORMAT_RGBAF)
	for index: int in _look.parts.size():
		var part: Dictionary = _look.parts[index]
		var id := index % Parts.MOST_IDS + 1
		image.set_pixel(id & 255, id >> 8, Color(part.outline, part.crease, 0))
		_boldest = _boldest.max(Vector2(part.outline, part.outline * part.crease))
	return ImageTexture.create_from_image(image)


func _set_up(viewport: SubViewport, size: Vector2i, needed: bool) -> void:
	viewport.size = size
	viewport.render_target_update_mode = SubViewport.UPDATE_ALWAYS if needed else SubViewport.UPDATE_DISABLED


func _follow(follower: Camera3D, camera: Camera3D, size: Vector2i, needed: bool) -> void:
	_set_up(follower.get_parent(), size, needed)
	for property: String in ["projection", "keep_aspect", "fov", "size", "frustum_offset", "near", "far"]:
		follower.set(property, camera.get(property))
	Buffers.place(follower, camera.get_camera_transform())
