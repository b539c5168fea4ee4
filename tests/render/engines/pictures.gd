## Hands pictures to the test: through the page on the web, and else as files beside the project.
extends RefCounted


static func hand_over(name: String, viewport: Viewport) -> void:
	var picture := viewport.get_texture().get_image()
	if OS.has_feature("web"):
		JavaScriptBridge.eval("pictures['%s'] = '%s'" % [name, Marshalls.raw_to_base64(picture.save_png_to_buffer())], true)
	else:
		picture.save_png(ProjectSettings.globalize_path("res://").path_join("../" + name + ".png"))


static func finish(tree: SceneTree) -> void:
	if OS.has_feature("web"):
		JavaScriptBridge.eval("window.isDone = true", true)
	else:
		tree.quit()
