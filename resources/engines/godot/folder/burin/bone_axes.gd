## Hands a skin's matrices to the shaders, which bend the line gradients with them.
extends RefCounted

var texture: ImageTexture

var _skeleton: Skeleton3D
var _skin: Skin
var _image: Image


func _init(skeleton: Skeleton3D, skin: Skin) -> void:
	_skeleton = skeleton
	_skin = skin
	_image = Image.create_empty(3, skin.get_bind_count(), false, Image.FORMAT_RGBAF)
	texture = ImageTexture.create_from_image(_image)


func update() -> void:
	for bind in _skin.get_bind_count():
		var bone_name := _skin.get_bind_name(bind)
		var bone := _skeleton.find_bone(bone_name) if bone_name else _skin.get_bind_bone(bind)
		var axes := _skeleton.get_bone_global_pose(bone).basis * _skin.get_bind_pose(bind).basis
		for axis in 3:
			_image.set_pixel(axis, bind, Color(axes[axis].x, axes[axis].y, axes[axis].z))
	texture.update(_image)
