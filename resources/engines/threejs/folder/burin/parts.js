// Measures the exported model as it is posed.
import * as THREE from "three";

/**
 * The box around a mesh, in its own space. three.js would skin every vertex to find it.
 * @param {THREE.Mesh} mesh
 * @param {import("./types.js").Part} part
 */
export function posedBox(mesh, part) {
  if (!(mesh instanceof THREE.SkinnedMesh)) {
    return mesh.geometry.boundingBox?.clone() ?? new THREE.Box3();
  }
  const [whole, box, matrix] = [new THREE.Box3(), new THREE.Box3(), new THREE.Matrix4()];
  const { bones, boneInverses } = mesh.skeleton;
  for (const { joint, min, max } of part.boneBoxes) {
    matrix.multiplyMatrices(mesh.bindMatrixInverse, bones[joint].matrixWorld).multiply(boneInverses[joint]);
    whole.union(box.setFromArray([...min, ...max]).applyMatrix4(matrix));
  }
  return whole;
}

/** @type {WeakMap<THREE.Object3D, THREE.Object3D | undefined>} */
const pointers = new WeakMap();

/**
 * The row in the table of occlusion for a part of the model, or -1. Each clip moves a node of the model up through its
 * rows, at its own place on a circle. While clips are blended that node lies within, and the last row holds.
 * @param {THREE.Object3D} mesh
 * @returns {number}
 */
export function poseOf(mesh) {
  if (!pointers.has(mesh)) {
    let found;
    for (let above = mesh.parent; above && !found; above = above.parent) {
      found = above.children.find(({ name }) => name === "BurinOcclusion");
    }
    pointers.set(mesh, found);
  }
  const pointer = pointers.get(mesh);
  if (pointer && Math.hypot(pointer.position.x, pointer.position.z) > 0.9999) {
    pointer.userData.burinPose = pointer.position.y;
  }
  return pointer?.userData.burinPose ?? -1;
}
