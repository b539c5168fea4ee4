## Gives each mesh its hatching, and a twin that only the cameras of shadows and outlines see.
extends RefCounted

const Bones := preload("bones.gd")
const Buffers := preload("buffers.gd")
const Lamps := preload("lamps.gd")
## Past this, ids repeat, which can only cost a crease between two parts.
const MOST_IDS := 3599

## A copy of its material for each part of each object.
var inks := []

var _model: Node3D
var _look: Dictionary
var _folder: String
var _shared_uniforms: Dictionary
var _twins: Array[MeshInstance3D] = []
var _mipmapped := {}
var _bones := {}
var _variants := {}


func _init(model: Node3D, look: Dictionary, folder: String, shared_uniforms: Dictionary) -> void:
	_model = model
	_look = look
	_folder = folder
	_shared_uniforms = shared_uniforms
	for object: MeshInstance3D in model.find_children("*", "MeshInstance3D", true, false):
		_dress(object)


## The box around the scene, or around what casts shadows.
func bounds(frame_from_world: Transform3D, casters_only: bool) -> AABB:
	var whole := AABB()
	var is_first := true
	for twin in _twins:
		if casters_only and twin.layers & Buffers.SHADOW_LAYER == 0:
			continue
		var box: AABB = _bones[twin].box if _bones.has(twin) else twin.get_aabb()
		box = frame_from_world * twin.global_transform * box
		whole = box if is_first else whole.merge(box)
		is_first = false
	return whole


func follow_morphs() -> void:
	for twin in _twins:
		for shape in twin.get_blend_shape_count():
			twin.set_blend_shape_value(shape, (twin.get_parent() as MeshInstance3D).get_blend_shape_value(shape))


func follow_bones() -> void:
	for bones: Bones in _bones.values():
		bones.update()


func _dress(object: MeshInstance3D) -> void:
	var twin := MeshInstance3D.new()
	twin.mesh = object.mesh
	twin.cast_shadow = GeometryInstance3D.SHADOW_CASTING_SETTING_OFF
	object.add_child(twin)
	object.layers = 1 | Buffers.SHADING_LAYER
	if object.skin != null:
		twin.skin = object.skin
		twin.skeleton = twin.get_path_to(object.get_node(object.skeleton))
	_twins.append(twin)

	for surface in object.mesh.get_surface_count():
		var imported: BaseMaterial3D = object.mesh.surface_get_material(surface)
		var index := imported.resource_name.get_slice(" ", 0).to_int()
		var part: Dictionary = _look.parts[index]
		if object.skin != null and surface == 0:
			_bones[twin] = Bones.new(object.get_node(object.skeleton), object.skin, part.boneBoxes)
		var ink: ShaderMaterial = load(_folder + "materials/" + _look.materials[part.material].file + ".tres").duplicate()
		var record := ShaderMaterial.new()
		var defines := "#define SKINNED\n" if object.skin != null else ""
		defines += "#define CUT_OUT\n" if part.alphaCutoff > 0 else ""
		record.shader = _variant(load(_folder + "shaders/record.gdshader"), defines)
		defines += "#define OVERLAPS\n" if part.overlaps else ""
		ink.shader = _variant(ink.shader, defines + _ink_defines(ink))
		var uniforms := _shared_uniforms.merged({
			"partId": int(part.outlinedAs) % MOST_IDS + 1,
			"partPeriods": Vector2(part.periods[0], part.periods[1]),
			"partDiagonal": part.diagonal * _model.global_basis.x.length(),
			"partSpacing": part.fixedSpacing,
			"partPatternSpace": part.patternSpace,
			"partColor": Lamps.vector_of(part.color),
			"partIsPicture": part.picture,
			"boneAxes": _bones[twin].texture if object.skin != null else null,
			"partTakesShadow": part.takesShadow,
			"baseTexture": _with_mipmaps(imported.albedo_texture),
			"alphaCutoff": part.alphaCutoff,
		})
		for key: String in uniforms:
			ink.set_shader_parameter(key, uniforms[key])
		for key: String in ["partId", "boneAxes", "baseTexture", "alphaCutoff", "lampRows"]:
			record.set_shader_parameter(key, uniforms[key])
		object.set_surface_override_material(surface, ink)
		twin.set_surface_override_material(surface, record)
		twin.layers = Buffers.RECORD_LAYER | (Buffers.SHADOW_LAYER if part.castsShadow else 0)
		inks.append(ink)


func _ink_defines(ink: ShaderMaterial) -> String:
	var defines := "#define PATTERNED\n" if ink.get_shader_parameter("material_pattern") else ""
	if ink.get_shader_parameter("material_bite") or ink.get_shader_parameter("material_specks"):
		defines += "#define ETCHED\n"
	for index: int in _look.lights.size():
		if _look.lights[index].castsShadows:
			defines += "#define SHADOW_MAP_%d\n" % index
	return defines


func _variant(shader: Shader, defines: String) -> Shader:
	var key := [shader, defines]
	if defines and not _variants.has(key):
		_variants[key] = Shader.new()
		_variants[key].code = defines + shader.code
	return _variants.get(key, shader)


func _with_mipmaps(texture: Texture2D) -> Texture2D:
	if texture != null and not _mipmapped.has(texture):
		var image := texture.get_image()
		image.generate_mipmaps()
		_mipmapped[texture] = ImageTexture.create_from_image(image)
	return _mipmapped.get(texture)
