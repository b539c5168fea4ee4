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
