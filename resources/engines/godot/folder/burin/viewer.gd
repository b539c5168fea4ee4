## Shows the views and plays the clips. A game replaces this script.
extends Node3D

const BurinScene := preload("burin_scene.gd")
const DEGREES_PER_PIXEL := 0.25

var _view_index := 0
var _clip_index := 0
var _orbit := Vector2.ZERO

@onready var _scene: BurinScene = $BurinScene


func _ready() -> void:
	_show_view(0)
	_play_clip(0)


func _unhandled_input(event: InputEvent) -> void:
	if event.is_action_pressed("ui_right"):
		_show_view(_view_index + 1)
	elif event.is_action_pressed("ui_left"):
		_show_view(_view_index - 1)
	elif event.is_action_pressed("ui_cancel"):
		_show_view(0)
	elif event is InputEventKey and event.pressed and event.keycode == KEY_C:
		_play_clip(_clip_index + 1)
	elif event is InputEventMouseMotion and event.button_mask == MOUSE_BUTTON_MASK_LEFT:
		_orbit_to(_orbit + event.relative * DEGREES_PER_PIXEL)
	elif event is InputEventMouseMotion and event.button_mask == MOUSE_BUTTON_MASK_RIGHT and _scene.lights:
		var light := _scene.lights[0]
		light.transform = light.transform.rotated(Vector3.UP, deg_to_rad(event.relative.x * DEGREES_PER_PIXEL))


func _show_view(index: int) -> void:
	_view_index = posmod(index, _scene.cameras.size())
	_orbit_to(Vector2.ZERO)
	_scene.cameras[_view_index].make_current()


func _orbit_to(degrees: Vector2) -> void:
	var view: Dictionary = _scene.look.views[_view_index].duplicate()
	var limits := Vector2(view.yawLimit, view.pitchLimit)
	_orbit = degrees.clamp(-limits, limits)
	view.yaw -= _orbit.x
	view.pitch = clampf(view.pitch + _orbit.y, -90, 90)
	_scene.aim(_scene.cameras[_view_index], view)


func _play_clip(index: int) -> void:
	if _scene.clips:
		_clip_index = index % _scene.clips.size()
		_scene.player.play(_scene.clips.values()[_clip_index])
