// Burin's views as three.js cameras, and the way between two of them.
import * as THREE from "three";

/** @typedef {import("./types.js").View} View */

const { degToRad, lerp, smootherstep, euclideanModulo } = THREE.MathUtils;

/**
 * Half the height of what is seen at the target.
 * @param {View} view
 */
function halfHeight(view) {
  return (view.distance * Math.tan(degToRad(view.fieldOfView) / 2)) / view.zoom;
}

/**
 * @param {View} view
 * @param {number} aspect
 * @param {THREE.Box3} bounds What the depth range must hold.
 */
export function cameraOf(view, aspect, bounds) {
  const top = halfHeight(view);
  const camera = view.orthographic
    ? new THREE.OrthographicCamera(-top * aspect, top * aspect, top, -top)
    : new THREE.PerspectiveCamera(THREE.MathUtils.radToDeg(2 * Math.atan(top / view.distance)), aspect);
  camera.rotation.set(-degToRad(view.pitch), degToRad(view.yaw), 0, "YXZ");
  camera.position.fromArray(view.target);
  camera.translateZ(view.distance).updateMatrixWorld();

  const { min, max } = bounds.clone().applyMatrix4(camera.matrixWorldInverse);
  const slack = 0.01 * Math.max(max.z - min.z, 1e-3 * view.distance);
  const nearest = view.orthographic ? -Infinity : 0.01 * view.distance;
  camera.near = Math.max(-max.z - slack, nearest);
  camera.far = Math.max(-min.z + slack, 2 * nearest);
  camera.updateProjectionMatrix();
  return camera;
}

/**
 * @param {View} from
 * @param {View} to
 * @param {number} time From 0 to 1.
 * @returns {View}
 */
export function glide(from, to, time) {
  const eased = smootherstep(time, 0, 1);
  /** @type {(first: number, last: number) => number} */
  const byRatio = (first, last) => first * (last / first) ** eased;
  const [first, last] = [halfHeight(from), halfHeight(to)];
  const height = byRatio(first, last);
  // The target covers most of its way while the picture is wide, so it crosses the screen at an even pace.
  const travelled = Math.abs(last / first - 1) > 1e-3 ? (height - first) / (last - first) : eased;
  const way = Math.hypot(...from.target.map((start, axis) => to.target[axis] - start));
  const backing = (Math.max(way / 2 - Math.max(first, last), 0) / height) * 4 * eased * (1 - eased);
  return {
    ...(eased < 0.5 ? from : to),
    target: from.target.map((start, axis) => lerp(start, to.target[axis], travelled)),
    yaw: from.yaw + (euclideanModulo(to.yaw - from.yaw + 180, 360) - 180) * eased,
    pitch: lerp(from.pitch, to.pitch, eased),
    fieldOfView: lerp(from.fieldOfView, to.fieldOfView, eased),
    zoom: byRatio(from.zoom, to.zoom),
    distance: byRatio(from.distance, to.distance) * (1 + backing),
  };
}
