## A small game that uses two exports as a user would. game_pictures.h describes it, and game_checks.h judges
## its pictures.
extends Node3D

const Pictures := preload("pictures.gd")

var _environment := Environment.new()
var _sun := DirectionalLight3D.new()
var _lamp := OmniLight3D.new()


func _add(mesh: Mesh, material: Material, place: Vector3) -> MeshInstance3D:
	var object := MeshInstance3D.new()
	object.mesh = mesh
	object.material_override = material
	object.position = place
	add_child(object)
	return object


static func _box(size: Vector3) -> BoxMesh:
	var mesh := BoxMesh.new()
	mesh.size = size
	return mesh


static func _ball(radius: float) -> SphereMesh:
	var mesh := SphereMesh.new()
	mesh.radius = radius
	mesh.height = 2 * radius
	return mesh


## Unshaded, since the Mobile renderer rounds light otherwise once it has specialised a shader, at a time of its own.
static func _paint(color: Color) -> StandardMaterial3D:
	var material := StandardMaterial3D.new()
	material.albedo_color = color
	material.shading_mode = BaseMaterial3D.SHADING_MODE_UNSHADED
	material.transparency = BaseMaterial3D.TRANSPARENCY_ALPHA if color.a < 1 else BaseMaterial3D.TRANSPARENCY_DISABLED
	return material


static func _camera_in(parent: Node, yaw: float) -> Camera3D:
	var camera := Camera3D.new()
	camera.fov = 30
	camera.transform = Transform3D(Basis(Vector3.UP, deg_to_rad(yaw)), Vector3(0, 1.5, 0)).translated_local(Vector3(0, 0, 10))
	parent.add_child(camera)
	return camera


func _shoot(picture: String, frames := 1) -> void:
	for frame in frames:
		await get_tree().process_frame
		await get_tree().process_frame
		RenderingServer.force_draw()
	Pictures.hand_over(picture, get_viewport())


func _add_surroundings() -> void:
	_environment.background_mode = Environment.BG_SKY
	_environment.sky = Sky.new()
	_environment.sky.radiance_size = Sky.RADIANCE_SIZE_32
	_environment.sky.sky_material = ProceduralSkyMaterial.new()
	_environment.ambient_light_source = Environment.AMBIENT_SOURCE_COLOR
	_environment.ambient_light_color = Color.WHITE
	_environment.ambient_light_energy = 0.1
	_environment.reflected_light_source = Environment.REFLECTION_SOURCE_DISABLED
	var world := WorldEnvironment.new()
	world.environment = _environment
	add_child(world)
	_sun.basis = Basis.looking_at(-Vector3(0, 1, 1))
	_sun.light_energy = 0.6
	_sun.shadow_enabled = true
	_sun.directional_shadow_mode = DirectionalLight3D.SHADOW_ORTHOGONAL
	_sun.directional_shadow_max_distance = 16
	_sun.sky_mode = DirectionalLight3D.SKY_MODE_LIGHT_ONLY
	add_child(_sun)
	_lamp.position = Vector3(0, 0.5, 2)
	_lamp.light_energy = 0.6
	add_child(_lamp)


func _add_character() -> Node3D:
	var character: Node3D = load("res://art/ink/model.tscn").instantiate()
	var facts: Dictionary = JSON.parse_string(FileAccess.get_file_as_string("res://shot.json"))
	character.scale = Vector3.ONE * facts.scale
	character.position = Vector3(facts.place[0], facts.place[1], facts.place[2])
	add_child(character)
	return character


func _add_tile() -> GridMap:
	var block := _box(Vector3.ONE * 0.8)
	block.material = _paint(Color.WHITE)
	var tiles := GridMap.new()
	tiles.mesh_library = MeshLibrary.new()
	tiles.mesh_library.create_item(0)
	tiles.mesh_library.set_item_mesh(0, block)
	tiles.transform = Transform3D(Basis(Vector3.UP, PI / 4), Vector3(2.6, 3.3, 0)).translated_local(-tiles.cell_size / 2)
	tiles.set_cell_item(Vector3i.ZERO, 0)
	add_child(tiles)
	return tiles


func _ready() -> void:
	RenderingServer.render_loop_enabled = false
	_add_surroundings()
	_camera_in(self, 0)
	var ink: Material = load("res://art/ink/materials/white.tres")
	_add(_ball(1), ink, Vector3(-3, 1.5, 0))
	var wall := _add(_box(Vector3(1.4, 3, 0.1)), _paint(Color(0.8, 0.3, 0.2)), Vector3(-3.3, 1.5, 1.5))
	_add(_box(Vector3(2, 2, 1)), ink, Vector3(0, 1, -0.5))
	_add(_box(Vector3(1, 0.05, 0.6)), _paint(Color(0.3, 0.7, 0.3)), Vector3(-0.5, 2.4, 0.8))
	_add(_box(Vector3(0.8, 1, 0.02)), _paint(Color(0.2, 0.4, 1, 0.5)), Vector3(1, 1.5, 1))
	_add(_ball(0.5), load("res://second/materials/gray.tres"), Vector3(1, 3.2, 0))
	var crowd := MultiMeshInstance3D.new()
	crowd.multimesh = MultiMesh.new()
	crowd.multimesh.transform_format = MultiMesh.TRANSFORM_3D
	crowd.multimesh.mesh = _ball(0.4)
	crowd.multimesh.instance_count = 2
	for index in 2:
		crowd.multimesh.set_instance_transform(index, Transform3D(Basis(Vector3.BACK, index * PI / 2), Vector3(index - 2, 3.4, 0)))
	crowd.material_override = ink
	add_child(crowd)
	var character := _add_character()
	var baked: Node3D = load("res://baked.glb").instantiate()
	baked.scale = Vector3.ONE * 0.4
	baked.position = Vector3(-3, 3.6, 0)
	add_child(baked)
	load("res://art/ink/model.gd").dress_baked(baked, ink)
	await _shoot("bare", 2)

	var outlines: Node3D = load("res://art/ink/outlines.tscn").instantiate()
	add_child(outlines)
	var second_outlines: Node3D = load("res://second/outlines.tscn").instantiate()
	add_child(second_outlines)
	await _shoot("outlined")
	await _vary_light()
	outlines.scope = outlines.Scope.CHOSEN_ONLY
	outlines.chosen = [wall] as Array[Node3D]
	await _shoot("chosen")
	var tiles := _add_tile()
	outlines.scope = outlines.Scope.EVERYTHING
	await _shoot("everything", 2)
	tiles.free()
	outlines.scope = outlines.Scope.BURIN_MATERIALS
	outlines.chosen = [] as Array[Node3D]
	outlines.paper = true
	await _shoot("paper")
	outlines.paper = false
	await _show_effects([outlines, second_outlines])
	await _split_screen()
	await _vary_view()
	var player: AnimationPlayer = character.find_children("*", "AnimationPlayer", true, false)[0]
	player.play("Flex")
	player.seek(1, true)
	player.pause()
	await _shoot("posed")
	Pictures.finish(get_tree())


func _vary_light() -> void:
	_lamp.shadow_enabled = true
	await _shoot("lampShadows")
	_lamp.shadow_enabled = false
	_lamp.visible = false
	await _shoot("sun")
	_sun.visible = false
	await _shoot("dark")
	_environment.ambient_light_energy = 0.7
	await _shoot("ambient")
	_environment.ambient_light_energy = 0.1
	_sun.visible = true
	_lamp.visible = true
	_environment.fog_enabled = true
	_environment.fog_light_color = Color(0, 1, 0)
	_environment.fog_density = 0.3
	await _shoot("fog")
	_environment.fog_enabled = false


func _vary_view() -> void:
	var second := SubViewport.new()
	second.size = get_viewport().get_texture().get_size()
	second.render_target_update_mode = SubViewport.UPDATE_ALWAYS
	add_child(second)
	_camera_in(second, 180)
	await _shoot("firstCamera")
	Pictures.hand_over("secondCamera", second)
	second.size = Vector2i(400, 400)
	await _shoot("firstCamera")
	Pictures.hand_over("resized", second)
	second.free()
	get_viewport().msaa_3d = Viewport.MSAA_4X
	get_viewport().use_taa = RenderingServer.get_current_rendering_method() == "forward_plus"
	await _shoot("smoothed", 4)
	get_viewport().msaa_3d = Viewport.MSAA_DISABLED
	get_viewport().use_taa = false


func _add_particle(parent: Node, color: Color, place: Vector3) -> void:
	var particles := GPUParticles3D.new()
	particles.draw_pass_1 = QuadMesh.new()
	particles.draw_pass_1.size = Vector2(0.3, 0.3)
	particles.material_override = _paint(color)
	particles.process_material = ParticleProcessMaterial.new()
	particles.process_material.gravity = Vector3.ZERO
	particles.cast_shadow = GeometryInstance3D.SHADOW_CASTING_SETTING_OFF
	particles.amount = 1
	particles.lifetime = 600
	particles.preprocess = 0.2
	particles.position = place
	parent.add_child(particles)


func _show_effects(outlines: Array[Node3D]) -> void:
	var effects := Node3D.new()
	add_child(effects)
	_add_particle(effects, Color(1, 1, 0, 0.6), Vector3(-0.9, 1.32, 1))
	_add_particle(effects, Color(1, 1, 0, 0.6), Vector3(3.8, 3.3, 0))
	_add_particle(effects, Color.CYAN, Vector3(0.94, 0.51, 1))
	var bar := ColorRect.new()
	bar.color = Color.MAGENTA
	bar.position = get_viewport().get_camera_3d().unproject_position(Vector3(-1.9, 0.45, 0))
	bar.size = Vector2(80, 27)
	effects.add_child(bar)
	await _shoot("effects", 3)
	outlines[0].paper = true
	await _shoot("paperEffects")
	outlines[0].paper = false
	for each in outlines:
		each.hide()
	await _shoot("bareEffects")
	for each in outlines:
		each.show()
	effects.free()


func _split_screen() -> void:
	var halves := Node.new()
	add_child(halves)
	for side in 2:
		var frame := SubViewportContainer.new()
		var half := SubViewport.new()
		half.size = get_viewport().get_texture().get_size() * Vector2(0.5, 1)
		frame.position.x = side * half.size.x
		frame.add_child(half)
		halves.add_child(frame)
		_camera_in(half, 180 * side)
	get_viewport().disable_3d = true
	await _shoot("split")
	get_viewport().disable_3d = false
	halves.free()
