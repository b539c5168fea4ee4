## Follows the bones of one object: shaders bend its line gradients with them, and shadow maps fit its pose.
extends RefCounted

const Lamps := preload("lamps.gd")

## A row of three axes for each joint.
var texture: ImageTexture
## Around the posed mesh, in the skeleton's space.
var box: AABB

var _skeleton: Skeleton3D
var _skin: Skin
var _joint_boxes := {}
var _image: Image


func _init(skeleton: Skeleton3D, skin: Skin, bone_boxes: Array) -> void:
	_skeleton = skeleton
	_skin = skin
	for entry: Dictionary in bone_boxes:
		_joint_boxes[int(entry.joint)] = AABB(Lamps.vector_of(entry.min), Vector3.ZERO).expand(Lamps.vector_of(entry.max))
	_image = Image.create_empty(3, skin.get_bind_count(), false, Image.FORMAT_RGBAF)
	texture = ImageTexture.create_from_image(_image)
	update()


func update() -> void:
	var is_first := true
	for joint: int in _joint_boxes:
		var bone_name := _skin.get_bind_name(joint)
		var bone := _skeleton.find_bone(bone_name) if bone_name else _skin.get_bind_bone(joint)
		var matrix := _skeleton.get_bone_global_pose(bone) * _skin.get_bind_pose(joint)
		for axis in 3:
			_image.set_pixel(axis, joint, Color(matrix.basis[axis].x, matrix.basis[axis].y, matrix.basis[axis].z))
		box = matrix * _joint_boxes[joint] if is_first else box.merge(matrix * _joint_boxes[joint])
		is_first = false
	texture.update(_image)
