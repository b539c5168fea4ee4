## Hands the lights to the shaders, which describe the rows, and draws their shadow maps.
## Godot's own light cannot serve, since a surface must be hatched once for the sum of all lights.
extends Node3D

const Buffers := preload("buffers.gd")
const SUN_SIDE := 2048
const BULB_SIDE := 1024

var lights: Array[Light3D] = []

var _facts: Array
var _maps: Array[Viewport] = []
## For each light, the cameras of its shadow map.
var _cameras: Array[Array] = []
var _rows := Image.create_empty(21, 1, false, Image.FORMAT_RGBAF)
var _texture := ImageTexture.create_from_image(_rows)


static func vector_of(numbers: Array) -> Vector3:
	return Vector3(numbers[0], numbers[1], numbers[2])


## Looks against the direction.
static func _axes_towards(direction: Vector3) -> Basis:
	var right := direction.cross(Vector3.UP if absf(direction.y) < 0.9 else Vector3.RIGHT).normalized()
	return Basis(right, direction.cross(right), direction)


## The shadow maps go into `holder`, so that they are drawn before it.
func _init(facts: Array, holder: Viewport) -> void:
	name = "Lamps"
	_facts = facts
	for fact: Dictionary in facts:
		var light: Light3D = OmniLight3D.new() if fact.isPoint else DirectionalLight3D.new()
		if fact.isPoint:
			light.position = vector_of(fact.place)
		else:
			light.basis = _axes_towards(vector_of(fact.place).normalized())
		light.light_energy = fact.intensity
		add_child(light)
		lights.append(light)
		_add_map(fact, holder)


func uniforms() -> Dictionary:
	var values := {"lampRows": _texture}
	for index in _maps.size():
		if _maps[index] != null:
			values["shadowMap%d" % index] = _maps[index].get_texture()
	return values


## `turn` is that of directional lights about the vertical. `caster_box` gives the casters' box in a frame.
func update(turn: float, bounds: AABB, caster_box: Callable, seconds: float, depth_range: Vector2) -> void:
	for index in lights.size():
		var light := lights[index]
		var is_bulb := light is OmniLight3D
		var place := light.global_position if is_bulb else light.global_basis.z.normalized().rotated(Vector3.UP, turn)
		var texel := 0.0
		if _maps[index] != null:
			texel = _aim_bulb(index, place, bounds) if is_bulb else _aim_sun(index, place, caster_box)
		var energy := light.light_energy if light.visible else 0.0
		_rows.set_pixel(5 * index, 0, Color(place.x, place.y, place.z, float(is_bulb)))
		_rows.set_pixel(5 * index + 1, 0, Color(energy, _facts[index].range, texel, 0))
	_rows.set_pixel(20, 0, Color(lights.size(), seconds, depth_range.x, depth_range.y))
	_texture.update(_rows)


func _add_map(fact: Dictionary, holder: Viewport) -> void:
	var cameras := []
	var map: Viewport = null
	if fact.castsShadows and fact.isPoint:
		map = Buffers.add_canvas(holder, Vector2i(3, 2) * BULB_SIDE)
		for face in 6:
			cameras.append(Buffers.add_camera(map, Buffers.SHADOW_LAYER, Vector2i.ONE * BULB_SIDE))
			var picture := TextureRect.new()
			picture.texture = cameras[-1].get_parent().get_texture()
			picture.texture_filter = CanvasItem.TEXTURE_FILTER_NEAREST
			picture.position = Vector2(face % 3, 1 if face < 3 else 0) * BULB_SIDE
			map.add_child(picture)
	elif fact.castsShadows:
		cameras.append(Buffers.add_camera(holder, Buffers.SHADOW_LAYER, Vector2i.ONE * SUN_SIDE))
		map = cameras[0].get_parent()
	_cameras.append(cameras)
	_maps.append(map)


## Sizes come in steps and the middle sits on a texel, so that still shadows do not crawl while something moves.
func _aim_sun(index: int, direction: Vector3, caster_box: Callable) -> float:
	var axes := _axes_towards(direction)
	var box: AABB = caster_box.call(Transform3D(axes.transposed()))
	var needed: float = 0.52 * max(box.size.x, box.size.y, 1e-3 * box.size.z, 1e-4)
	var step := pow(2, floorf(log(needed) / log(2))) / 4
	var radius := ceilf(needed / step) * step
	var texel := 2 * radius / SUN_SIDE
	var depth := box.size.z + 0.2 * radius
	var eye := Transform3D(axes, axes * (box.get_center().snappedf(texel) + Vector3(0, 0, depth / 2)))
	_cameras[index][0].set_orthogonal(2 * radius, 0.01 * radius, depth)
	Buffers.place(_cameras[index][0], eye)
	var map_from_eye := Transform3D(Basis.from_scale(Vector3(0.5 / radius, 0.5 / radius, -1 / depth)), Vector3(0.5, 0.5, 0))
	_set_matrix(index, map_from_eye * eye.inverse())
	return texel


func _aim_bulb(index: int, place: Vector3, bounds: AABB) -> float:
	var reach := 1.01 * (place.distance_to(bounds.get_center()) + bounds.size.length() / 2)
	for face in 6:
		var forward := Vector3.ZERO
		forward[face % 3] = 1 if face < 3 else -1
		var camera: Camera3D = _cameras[index][face]
		camera.set_perspective(90, 0.004 * reach, reach)
		Buffers.place(camera, Transform3D(Basis.looking_at(forward, Vector3.BACK if face % 3 == 1 else Vector3.UP), place))
	_set_matrix(index, Transform3D(Basis.from_scale(Vector3.ONE / reach), -place / reach))
	return 2.0 / BULB_SIDE


func _set_matrix(index: int, matrix: Transform3D) -> void:
	for row in 3:
		var axes := matrix.basis
		_rows.set_pixel(5 * index + 2 + row, 0, Color(axes.x[row], axes.y[row], axes.z[row], matrix.origin[row]))
