@tool
## Draws outlines for every camera that looks into this world, the editor's too. Hide it to turn them off.
## A node's metadata burin_outline, burin_crease and burin_intersection multiply the widths of those lines.
extends Node3D

const OutlineView := preload("outline_view.gd")
const Subjects := preload("subjects.gd")
const Surroundings := preload("surroundings.gd")

enum Scope {
	BURIN_MATERIALS, ## What has a material from Burin, and the chosen nodes.
	CHOSEN_ONLY, ## Only the chosen nodes.
	EVERYTHING, ## All that is opaque.
}

## What gets outlines.
@export var scope := Scope.BURIN_MATERIALS:
	set(value):
		scope = value
		_choose_again()
## These and all below them get outlines, whatever their material. So do the nodes of the group burin_outlined.
@export var chosen: Array[Node3D] = []:
	set(value):
		chosen = value
		_choose_again()
## Draws the page in place of the sky.
@export var paper := false
## The width and the colours of the lines, and the ruling of the page.
@export var pen: ShaderMaterial

var _subjects: Subjects
var _views := {}


func _enter_tree() -> void:
	add_to_group(_group_of(_folder()))
	_subjects = Subjects.new(get_tree(), _is_outlined)
	RenderingServer.frame_pre_draw.connect(_prepare_frame)


func _exit_tree() -> void:
	RenderingServer.frame_pre_draw.disconnect(_prepare_frame)
	for view: OutlineView in _views.values():
		view.close()
	_views.clear()
	_subjects = null


static func _group_of(folder: String) -> String:
	return "_burin_outlines " + folder


func _folder() -> String:
	return (get_script() as Script).resource_path.get_base_dir()


func _choose_again() -> void:
	if _subjects != null:
		_subjects.examine_all()


func _is_outlined(node: Node3D, material: Material) -> bool:
	if node.get_world_3d() != get_world_3d():
		return false
	var ancestor: Node = node
	while ancestor != null and not (ancestor.is_in_group(&"burin_outlined") or (ancestor is Node3D and ancestor in chosen)):
		ancestor = ancestor.get_parent()
	if ancestor != null or scope != Scope.BURIN_MATERIALS:
		return ancestor != null or scope == Scope.EVERYTHING
	if material == null or not material.has_method(&"burin_folder"):
		return false
	# Another export's materials are left to its own outlines, if the game has those.
	var folder: String = material.call(&"burin_folder")
	return folder == _folder() or not get_tree().has_group(_group_of(folder)) \
			or get_tree().get_first_node_in_group(_group_of(folder)) == null


## Runs after all scripts and clips have moved things, so that outlines never lag.
func _prepare_frame() -> void:
	Surroundings.update()
	var cameras := Surroundings.cameras().filter(func(camera: Camera3D) -> bool:
		return pen != null and is_visible_in_tree() and camera.get_world_3d() == get_world_3d())
	var ids := cameras.map(func(camera: Camera3D) -> int: return camera.get_viewport().get_instance_id())
	for id: int in _views.keys():
		if id not in ids:
			_views[id].close()
			_views.erase(id)
	if not cameras:
		return
	_subjects.update()
	var key := Surroundings.key
	var values := {
		&"parts": _subjects.table,
		&"outlinesEverything": scope == Scope.EVERYTHING,
		&"keyAndBoldest": Vector4(key.x, key.y, key.z, _subjects.boldest(pen.get_shader_parameter(&"outline_crease"))),
	}
	for uniform: Dictionary in pen.shader.get_shader_uniform_list():
		if "_" in uniform.name:
			values[StringName(uniform.name)] = pen.get_shader_parameter(uniform.name)
	values[&"outline_paper"] = paper or values[&"outline_paper"]
	for index in cameras.size():
		if not _views.has(ids[index]):
			_views[ids[index]] = OutlineView.new(cameras[index].get_viewport(), pen.shader)
		_views[ids[index]].update(cameras[index], _subjects.all, values, cameras.size() > 1 or Engine.is_editor_hint())
