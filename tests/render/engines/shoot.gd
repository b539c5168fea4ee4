## Takes the picture that shot.json asks for from an export's viewer.
extends Node

const Pictures := preload("pictures.gd")


func _ready() -> void:
	RenderingServer.render_loop_enabled = false
	await get_tree().process_frame
	# Makes Godot parse the shaders that this scene does not use, too.
	for file in DirAccess.get_files_at("res://burin/shaders"):
		if file.ends_with(".gdshader") and (load("res://burin/shaders/" + file) as Shader).get_shader_uniform_list().is_empty():
			push_error(file + " does not compile.")
	var scene := get_tree().current_scene.get_node("BurinScene")
	var shot: Dictionary = JSON.parse_string(FileAccess.get_file_as_string("res://shot.json"))
	scene.set_process(false)
	scene.cameras[0].make_current()
	if shot.clip:
		scene.player.play(scene.clips[shot.clip])
		scene.player.seek(shot.time, true)
		scene.player.pause()
	elif scene.player:
		scene.player.active = false
	scene.seconds = shot.time
	scene._process(0)
	await get_tree().process_frame
	await get_tree().process_frame
	# A single frame, so that a buffer which lags behind the camera shows.
	RenderingServer.force_draw()
	Pictures.hand_over("viewer", get_viewport())
	Pictures.finish(get_tree())
