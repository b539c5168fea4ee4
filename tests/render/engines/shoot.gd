## Takes the pictures that shots.json asks for from the project's main scene, and hands them to the page.
extends Node


func _ready() -> void:
	RenderingServer.render_loop_enabled = false
	await get_tree().process_frame
	# Makes Godot parse the shaders that this scene does not use, too.
	for file in DirAccess.get_files_at("res://burin/shaders"):
		if (load("res://burin/shaders/" + file) as Shader).get_shader_uniform_list().is_empty():
			push_error(file + " does not compile.")
	var scene := get_tree().current_scene.get_node("BurinScene")
	scene.set_process(false)
	for shot: Dictionary in JSON.parse_string(FileAccess.get_file_as_string("res://shots.json")):
		var names: Array = scene.look.views.map(func(view: Dictionary) -> String: return view.name)
		scene.cameras[maxi(names.find(shot.view), 0)].make_current()
		if shot.clip:
			scene.player.active = true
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
		var picture := get_viewport().get_texture().get_image().save_png_to_buffer()
		JavaScriptBridge.eval("pictures.push('%s')" % Marshalls.raw_to_base64(picture), true)
