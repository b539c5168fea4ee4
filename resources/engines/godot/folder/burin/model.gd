@tool
## Gives each part of scene.glb, at or below this node, its material with the part's own colour and maps.
extends Node3D

## Shader uniforms, by the imported material's properties that fill them.
const TEXTURES := {
	&"albedo_texture": &"baseTexture",
	&"normal_texture": &"normalTexture",
	&"ao_texture": &"occlusionTexture",
	&"roughness_texture": &"finishTexture",
	&"emission_texture": &"emissionTexture",
}

## The materials of the parts, each with the one in the folder `materials` that it is a copy of.
var inks := {}

## What those sources held when they were last copied.
var _copied := {}
var _mipmapped := {}
## The node that the clips move through the table of occlusion, if there is one.
var _pointer: Node3D
var _told_pose := -1.0


static func value_of(uniform: String, value: Variant) -> Variant:
	if value is not Array:
		return value
	if value.size() == 4:
		return Vector4(value[0], value[1], value[2], value[3])
	return Color(value[0], value[1], value[2]) if uniform.to_lower().ends_with("color") else Vector3(value[0], value[1], value[2])


## Puts a material on all meshes from `burin bake` at or below a node, fitted to the size of each.
static func dress_baked(root: Node, material: ShaderMaterial) -> void:
	for node: Node in [root] + root.find_children("*", "MeshInstance3D", true, false):
		if node is MeshInstance3D and node.mesh != null:
			node.material_override = material.duplicate()
			node.material_override.set_shader_parameter(&"mesh_bakedSize", node.mesh.get_aabb().size.length())


func _ready() -> void:
	var folder := (get_script() as Script).resource_path.get_base_dir()
	var look: Dictionary = (load(folder.path_join("look.json")) as JSON).data
	for node: Node in [self] + find_children("*", "MeshInstance3D", true, false):
		for surface: int in node.mesh.get_surface_count() if node is MeshInstance3D and node.mesh != null else 0:
			_dress(node, surface, look, folder)
	set_process(Engine.is_editor_hint())
	_pointer = find_child("BurinOcclusion", true, false)
	if _pointer != null and look.hasPoses:
		var table: Texture2D = load(folder.path_join("occlusion.tres"))
		for ink: ShaderMaterial in inks:
			ink.set_shader_parameter(&"posedOcclusion", table)
		RenderingServer.frame_pre_draw.connect(_follow_pose)


func _process(_delta: float) -> void:
	follow_sources()


## Shows what has changed in the folder `materials` since. The editor does this by itself.
func follow_sources() -> void:
	for source: ShaderMaterial in _copied:
		var values := _values_of(source)
		for uniform: StringName in values:
			if values[uniform] != _copied[source][uniform]:
				for ink: ShaderMaterial in inks:
					if inks[ink] == source:
						ink.set_shader_parameter(uniform, values[uniform])
		_copied[source] = values


## Each clip keeps the pointer at its own place on a circle. While clips are blended it lies within, and says nothing.
func _follow_pose() -> void:
	var place := _pointer.position if is_instance_valid(_pointer) else Vector3.ZERO
	if place.y != _told_pose and Vector2(place.x, place.z).length() > 0.9999:
		_told_pose = place.y
		for ink: ShaderMaterial in inks:
			RenderingServer.material_set_param(ink.get_rid(), &"scene_pose", place.y)


static func _values_of(material: ShaderMaterial) -> Dictionary:
	var values := {}
	for uniform: Dictionary in material.shader.get_shader_uniform_list():
		values[StringName(uniform.name)] = material.get_shader_parameter(uniform.name)
	return values


func _dress(object: MeshInstance3D, surface: int, look: Dictionary, folder: String) -> void:
	var imported := object.mesh.surface_get_material(surface) as BaseMaterial3D
	var number := imported.resource_name.get_slice(" ", 0) if imported != null else ""
	var present := object.get_surface_override_material(surface)
	var is_users := present != null and not present.has_meta(&"burin_outlined_as")
	if is_users or not number.is_valid_int() or number.to_int() >= look.parts.size():
		return
	var part: Dictionary = look.parts[number.to_int()]
	var file: String = "materials/" + look.materials[part.material].file if part.kind == "hatched" else part.kind
	var source: ShaderMaterial = load(folder.path_join(file + ".tres"))
	var ink: ShaderMaterial = source.duplicate()
	for entry: Dictionary in part.values:
		ink.set_shader_parameter(entry.name, value_of(entry.name, entry.value))
	for property: StringName in TEXTURES:
		if imported.get(property) != null:
			ink.set_shader_parameter(TEXTURES[property], _with_mipmaps(imported.get(property)))
	ink.set_meta(&"burin_outlined_as", int(part.outlinedAs))
	object.set_surface_override_material(surface, ink)
	for weight: String in ["outline", "crease", "intersection"]:
		object.set_meta("burin_" + weight, object.get_meta("burin_" + weight, part[weight]))
	if not part.castsShadow:
		object.cast_shadow = GeometryInstance3D.SHADOW_CASTING_SETTING_OFF
	inks[ink] = source
	if not _copied.has(source):
		_copied[source] = _values_of(source)


func _with_mipmaps(texture: Texture2D) -> Texture2D:
	if not _mipmapped.has(texture):
		var image := texture.get_image()
		var needs_them := image != null and not image.has_mipmaps() and not image.is_compressed()
		if needs_them:
			image.generate_mipmaps()
		_mipmapped[texture] = ImageTexture.create_from_image(image) if needs_them else texture
	return _mipmapped[texture]
