@tool
## Keeps track of the meshes that get outlines, and gives each of their parts a number and a record.
extends RefCounted

const RECORD_SHADER := preload("shaders/record.gdshader")
## As many as the colours of a viewport can tell apart. 0 is nothing, and 1 whatever has no number of its own.
const NUMBER_COUNT := 960
## Godot does not announce a new material, so each frame looks at some of the meshes again.
const EXAMINED_EACH_FRAME := 100


class Subject:
	var node: GeometryInstance3D
	## All that its records depend on.
	var facts: Array
	var materials: Array[ShaderMaterial] = []
	var numbers: Array[int] = []


## By the id of their node.
var all := {}
## By number: the rest of the record that the outlines' shader describes.
var table: ImageTexture

var _is_outlined: Callable
var _known := {}
var _opaque_shaders := {}
var _new: Array = []
var _waiting: Array = []
var _image := Image.create_empty(NUMBER_COUNT, 1, false, Image.FORMAT_RGBAF)
## How many parts have each number.
var _users := PackedInt32Array()
var _boldest := Vector2.ONE
var _has_changed := false


## `is_outlined` takes a node and the material of one of its surfaces.
func _init(tree: SceneTree, is_outlined: Callable) -> void:
	_is_outlined = is_outlined
	_users.resize(NUMBER_COUNT)
	_image.set_pixel(1, 0, Color(1, 15 + 64 * 7, 63))
	table = ImageTexture.create_from_image(_image)
	tree.node_added.connect(_note)
	tree.root.find_children("*", "GeometryInstance3D", true, false).map(_note)


func examine_all() -> void:
	_new = _known.keys()


## The largest weight of any line, where creases have this share of the width.
func boldest(crease: float) -> float:
	return maxf(_boldest.x, _boldest.y * crease)


func update() -> void:
	if _waiting.is_empty():
		_waiting = _known.keys()
	var due := _new + _waiting.slice(-EXAMINED_EACH_FRAME)
	_new = []
	_waiting.resize(maxi(_waiting.size() - EXAMINED_EACH_FRAME, 0))
	for id: int in all:
		if not is_instance_id_valid(id) or not all[id].node.is_inside_tree():
			due.append(id)
	for id: int in due:
		_examine(id)
	if _has_changed:
		_has_changed = false
		table.update(_image)
		_boldest = Vector2.ONE
		for number in NUMBER_COUNT:
			var record := _image.get_pixel(number, 0) * signi(_users[number])
			_boldest = _boldest.max(Vector2(record.r, record.r * fmod(record.g, 64) / 15))


func _note(node: Node) -> void:
	if node is MeshInstance3D or node is MultiMeshInstance3D or node.is_class("CSGShape3D"):
		_known[node.get_instance_id()] = true
		_new.append(node.get_instance_id())


static func _materials_of(node: GeometryInstance3D) -> Array:
	var mesh: Mesh
	if node is MeshInstance3D:
		mesh = node.mesh
	elif node is MultiMeshInstance3D:
		mesh = node.multimesh.mesh if node.multimesh != null else null
	elif node.call(&"get_meshes"):
		mesh = node.call(&"get_meshes")[1]
	var materials := []
	for surface in mesh.get_surface_count() if mesh != null else 0:
		var own: Material = node.get_active_material(surface) if node is MeshInstance3D else mesh.surface_get_material(surface)
		materials.append(node.material_override if node.material_override != null else own)
	return materials


func _is_opaque(material: Material) -> bool:
	if material is BaseMaterial3D:
		return material.blend_mode == BaseMaterial3D.BLEND_MODE_MIX \
				and material.transparency in [BaseMaterial3D.TRANSPARENCY_DISABLED, BaseMaterial3D.TRANSPARENCY_ALPHA_SCISSOR]
	if material is ShaderMaterial and material.shader != null:
		var shader: Shader = material.shader
		if not _opaque_shaders.has(shader.get_instance_id()):
			_opaque_shaders[shader.get_instance_id()] = "ALPHA_SCISSOR" in shader.code or "ALPHA" not in shader.code
		return _opaque_shaders[shader.get_instance_id()]
	return true


static func _number_of(material: Material, uniform: StringName, otherwise: float) -> float:
	var value: Variant = material.get_shader_parameter(uniform) if material is ShaderMaterial else null
	return otherwise if value == null else float(value)


static func _record_of(node: Node, material: Material) -> Color:
	var tone := _number_of(material, &"material_tone", 1)
	if _number_of(material, &"material_pattern", 0) > 0:
		tone = maxf(tone, _number_of(material, &"material_patternTone", 0))
	var modelling := _number_of(material, &"material_modelling", 0) * _number_of(material, &"material_shading", 0)
	var crease := roundf(15 * clampf(node.get_meta(&"burin_crease", 1.0), 0, 4))
	var intersection := roundf(7 * clampf(node.get_meta(&"burin_intersection", 1.0), 0, 4))
	return Color(node.get_meta(&"burin_outline", 1.0), crease + 64 * intersection, roundf(63 * tone) + 64 * roundf(15 * modelling))


func _examine(id: int) -> void:
	var node := instance_from_id(id) as GeometryInstance3D
	var facts := []
	var materials := []
	if node == null or not node.is_inside_tree():
		_known.erase(id)
	elif node.cast_shadow != GeometryInstance3D.SHADOW_CASTING_SETTING_SHADOWS_ONLY and node.transparency == 0:
		materials = _materials_of(node)
	for surface in materials.size():
		var material: Material = materials[surface]
		if _is_outlined.call(node, material) and _is_opaque(material):
			facts.append([surface, material, _record_of(node, material), node.get_base()])
	if facts == (all[id].facts if all.has(id) else []):
		return
	for number: int in all[id].numbers if all.has(id) else []:
		_users[number] -= 1
	all.erase(id)
	_has_changed = true
	if facts:
		all[id] = _subject_of(node, materials.size(), facts)


func _subject_of(node: GeometryInstance3D, surface_count: int, facts: Array) -> Subject:
	var subject := Subject.new()
	subject.node = node
	subject.facts = facts
	for surface in surface_count:
		subject.materials.append(ShaderMaterial.new())
		subject.materials[-1].shader = RECORD_SHADER
	var numbers := {}
	for fact: Array in facts:
		var material: Material = fact[1]
		# Parts of the exported model that no line divides have the same one.
		var wanted: int = material.get_meta(&"burin_outlined_as", -1) if material != null else -1
		if wanted < 0 or not numbers.has(wanted):
			numbers[wanted] = _take_number(wanted + 2, fact[2])
			subject.numbers.append(numbers[wanted])
		var record := subject.materials[fact[0]]
		record.set_shader_parameter(&"partNumber", numbers[wanted])
		if material is BaseMaterial3D and material.transparency == BaseMaterial3D.TRANSPARENCY_ALPHA_SCISSOR:
			record.set_shader_parameter(&"baseTexture", material.albedo_texture)
			record.set_shader_parameter(&"part_shadow", Vector4(1, material.alpha_scissor_threshold, 0, 0))
		elif material != null and material.has_method(&"burin_folder"):
			for uniform: StringName in [&"baseTexture", &"part_shadow", &"part_baseAxes", &"part_baseShift"]:
				record.set_shader_parameter(uniform, material.get_shader_parameter(uniform))
	return subject


## When all are taken, parts with the same record share one, which can only cost a crease between them.
func _take_number(wanted: int, record: Color) -> int:
	var number := wanted if wanted >= 2 and wanted < NUMBER_COUNT and _users[wanted] == 0 else _users.find(0, 2)
	if number >= 0:
		_image.set_pixel(number, 0, record)
	else:
		number = 1
		for step in NUMBER_COUNT:
			var other := (absi(wanted) + all.size() + step) % NUMBER_COUNT
			if _image.get_pixel(other, 0).is_equal_approx(record):
				number = other
				break
	_users[number] += 1
	return number
