@tool
## The game's ambient light and lamps, as the shaders read them. It is gathered once a frame for all materials.
extends RefCounted

const MOST_LAMPS := 8

## The ambient level, the number of lamps, and the number of those without shadows.
static var light := Vector4.ZERO
static var lamps := PackedVector4Array()
## Towards the strongest sun.
static var key := Vector3.UP

static var _moment := Vector2i(-1, -1)
static var _is_watching := false
## The ids of all lights and cameras in the tree.
static var _lights := {}
static var _cameras := {}
static var _sky_levels := {}


static func update() -> void:
	var tree := Engine.get_main_loop() as SceneTree
	var moment := Vector2i(Engine.get_process_frames(), Engine.get_frames_drawn())
	if tree == null or moment == _moment:
		return
	_moment = moment
	if not _is_watching:
		_is_watching = true
		tree.node_added.connect(_note)
		for type: String in ["Light3D", "Camera3D"]:
			tree.root.find_children("*", type, true, false).map(_note)
	var all_cameras := cameras()
	if all_cameras:
		_gather_lamps(all_cameras[0])
		light.x = _ambient_level(all_cameras[0])


## Those that draw now, with the main one first.
static func cameras() -> Array[Camera3D]:
	var found: Array[Camera3D] = []
	if Engine.is_editor_hint():
		for index in 4:
			var viewport: SubViewport = Engine.get_singleton(&"EditorInterface").get_editor_viewport_3d(index)
			if viewport != null and (viewport.get_parent() as Control).is_visible_in_tree():
				found.append(viewport.get_camera_3d())
		return found
	for camera: Camera3D in _living(_cameras):
		var viewport := camera.get_viewport()
		var rests: bool = viewport is SubViewport and viewport.render_target_update_mode == SubViewport.UPDATE_DISABLED
		if viewport.get_camera_3d() == camera and not rests:
			found.insert(0 if viewport == camera.get_tree().root else found.size(), camera)
	return found


static func _note(node: Node) -> void:
	if node is Light3D:
		_lights[node.get_instance_id()] = true
	elif node is Camera3D:
		_cameras[node.get_instance_id()] = true


static func _living(ids: Dictionary) -> Array[Node]:
	var nodes: Array[Node] = []
	for id: int in ids.keys():
		var node := instance_from_id(id) as Node
		if node != null and node.is_inside_tree():
			nodes.append(node)
		else:
			ids.erase(id)
	return nodes


static func _brightness(color: Color) -> float:
	return color.srgb_to_linear().get_luminance()


static func _gather_lamps(camera: Camera3D) -> void:
	var ranked := []
	for lamp: Light3D in _living(_lights):
		var is_sun := lamp is DirectionalLight3D
		if is_sun and lamp.sky_mode == DirectionalLight3D.SKY_MODE_SKY_ONLY:
			continue
		if lamp.is_visible_in_tree() and lamp.light_energy > 0 and lamp.get_world_3d() == camera.get_world_3d():
			ranked.append([-lamp.light_energy if is_sun else lamp.global_position.distance_to(camera.global_position), lamp])
	ranked.sort_custom(func(left: Array, right: Array) -> bool: return left[0] < right[0])
	var kept := ranked.slice(0, MOST_LAMPS).map(func(entry: Array) -> Light3D: return entry[1])
	if kept:
		key = kept[0].global_basis.z.normalized() if kept[0] is DirectionalLight3D else Vector3.UP
	# The last lamp's shadows are the truest, so the strongest sun comes last.
	kept.reverse()
	var plain := kept.filter(func(lamp: Light3D) -> bool: return not lamp.shadow_enabled)
	lamps.clear()
	for lamp: Light3D in plain + kept.filter(func(each: Light3D) -> bool: return each.shadow_enabled):
		var is_sun := lamp is DirectionalLight3D
		var back := lamp.global_basis.z.normalized()
		var place := back if is_sun else lamp.global_position
		var cone := cos(deg_to_rad(lamp.get_param(Light3D.PARAM_SPOT_ANGLE))) if lamp is SpotLight3D else -2.0
		lamps.append(Vector4(place.x, place.y, place.z, 0 if is_sun else 1))
		lamps.append(Vector4(_brightness(lamp.light_color) * lamp.light_energy, lamp.get_param(Light3D.PARAM_RANGE),
				lamp.get_param(Light3D.PARAM_ATTENUATION), lamp.get_meta(&"burin_range", -1.0)))
		lamps.append(Vector4(-back.x, -back.y, -back.z, cone))
	lamps.resize(3 * MOST_LAMPS)
	light.y = kept.size()
	light.z = plain.size()


static func _ambient_level(camera: Camera3D) -> float:
	var world := camera.get_world_3d()
	var environment := camera.environment
	for other: Environment in [world.environment, world.fallback_environment]:
		environment = environment if environment else other
	if environment == null or environment.ambient_light_source == Environment.AMBIENT_SOURCE_DISABLED:
		return 0.0
	var source := environment.ambient_light_source
	var own := _brightness(environment.ambient_light_color) * environment.ambient_light_energy
	if source == Environment.AMBIENT_SOURCE_COLOR:
		return own
	if source == Environment.AMBIENT_SOURCE_SKY or environment.background_mode == Environment.BG_SKY:
		var sky := _sky_level(environment.sky) * environment.background_energy_multiplier
		return lerpf(own, sky, environment.ambient_light_sky_contribution)
	var is_own_color := environment.background_mode == Environment.BG_COLOR
	var color := environment.background_color if is_own_color else RenderingServer.get_default_clear_color()
	return _brightness(color) * environment.background_energy_multiplier


static func _sky_level(sky: Sky) -> float:
	if sky == null or sky.sky_material == null:
		return 0.0
	if sky.sky_material is ProceduralSkyMaterial:
		var made := sky.sky_material as ProceduralSkyMaterial
		var above := lerpf(_brightness(made.sky_top_color), _brightness(made.sky_horizon_color), 0.25)
		var below := lerpf(_brightness(made.ground_bottom_color), _brightness(made.ground_horizon_color), 0.1)
		return (0.6 * above * made.sky_energy_multiplier + 0.4 * below * made.ground_energy_multiplier) * made.energy_multiplier
	# Reading any other sky back stalls the graphics card, so it is done once, when the sky has been drawn.
	var id := sky.sky_material.get_instance_id()
	var known: Vector2 = _sky_levels.get(id, Vector2.ZERO) + Vector2(0, 1)
	if known.y == 3:
		var picture := RenderingServer.sky_bake_panorama(sky.get_rid(), 1.0, true, Vector2i(8, 4))
		for index in 32 if picture != null else 0:
			known.x += picture.get_pixel(index & 7, index >> 3).get_luminance() / 32
	_sky_levels[id] = known
	return known.x
