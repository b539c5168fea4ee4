// What a mesh's shader must know of the picture and the geometry that it is about to draw.
import * as THREE from "three";

/** @typedef {import("./types.js").Uniforms} Uniforms */

export const white = new THREE.DataTexture(new Uint8Array([255, 255, 255, 255]));
white.needsUpdate = true;

const viewport = new THREE.Vector4();

/**
 * Sets uniforms between two draws with one material, which three.js would not otherwise notice.
 * @param {THREE.WebGLRenderer} renderer
 * @param {Uniforms} uniforms
 * @param {Record<string, unknown>} values
 */
export function changeUniforms(renderer, uniforms, values) {
  for (const [name, value] of Object.entries(values)) {
    const uniform = (uniforms[name] ??= { value: undefined });
    const old = uniform.value;
    const same = Array.isArray(value) ? value.every((each, at) => each === old?.[at]) : value === old;
    if (!same) {
      uniform.value = value;
      renderer.state.useProgram(/** @type {any} */ (null));
    }
  }
}

/**
 * @param {THREE.WebGLRenderer} renderer
 * @param {THREE.Camera} camera
 * @param {THREE.BufferGeometry} geometry
 */
export function viewValues(renderer, camera, geometry) {
  const has = (/** @type {string} */ name) => Number(geometry.hasAttribute(name));
  const periodsPerDiagonal = 64;
  const bakedSize = periodsPerDiagonal * (geometry.userData.burin?.linePeriod ?? 0);
  return {
    viewport: (camera.viewport ?? renderer.getCurrentViewport(viewport)).toArray(),
    lensSlope: Math.abs(camera.projectionMatrix.elements[5]),
    meshFacts: [has("color"), has("uv1"), has("texcoord_5"), bakedSize],
  };
}

/**
 * The uniforms that read a material's `map` and `alphaTest`.
 * @param {THREE.Material & {map?: THREE.Texture | null}} material
 */
export function mapValues({ map, alphaTest }) {
  if (map?.matrixAutoUpdate) {
    map.updateMatrix();
  }
  const [a, b, , c, d, , x, y] = (map ?? white).matrix.elements;
  return {
    baseTexture: map ?? white,
    baseIsLinear: map?.colorSpace === THREE.SRGBColorSpace,
    part_baseAxes: [a, b, c, d],
    part_baseShift: [x, y, map?.channel ?? 0, 0],
    part_shadow: [1, alphaTest, 0, 0],
  };
}

/** @type {WeakMap<THREE.Object3D, {frame: number, towards: THREE.Vector3}>} */
const keys = new WeakMap();

/**
 * The direction towards the scene's strongest sun.
 * @param {THREE.WebGLRenderer} renderer
 * @param {THREE.Object3D} scene
 */
export function keyLightOf(renderer, scene) {
  const key = keys.get(scene) ?? { frame: -1, towards: new THREE.Vector3(0, 1, 0) };
  keys.set(scene, key);
  if (key.frame !== renderer.info.render.frame) {
    key.frame = renderer.info.render.frame;
    let strongest = 0;
    scene.traverseVisible((light) => {
      if (light instanceof THREE.DirectionalLight && light.intensity > strongest) {
        strongest = light.intensity;
        light.getWorldPosition(key.towards).sub(light.target.getWorldPosition(new THREE.Vector3())).normalize();
      }
    });
  }
  return key.towards.toArray();
}
