// Hands the lights to the shaders, and draws their shadow maps. The rows are described in the shaders.
import * as THREE from "three";

/** @typedef {(frameFromWorld: THREE.Matrix4) => THREE.Box3} BoxFinder */

const sunSide = 2048;
const bulbSide = 1024;
/** As shares of a bulb's reach. */
const bulbNear = 0.004;
const bulbFar = 1.01;
const upwards = new THREE.Vector3(0, 1, 0);

/** @param {import("./look.js").Light} light */
function shadowMapFor(light) {
  const [width, height] = light.isPoint ? [3 * bulbSide, 2 * bulbSide] : [sunSide, sunSide];
  const depthTexture = new THREE.DepthTexture(width, height);
  depthTexture.compareFunction = THREE.LessEqualCompare;
  depthTexture.minFilter = depthTexture.magFilter = THREE.LinearFilter;
  return new THREE.WebGLRenderTarget(width, height, { depthTexture, format: THREE.RedFormat });
}

/**
 * Sizes come in steps and the middle sits on a texel, so that still shadows do not crawl while something moves.
 * @param {THREE.Vector3} towards
 * @param {BoxFinder} casterBox
 */
function sunCamera(towards, casterBox) {
  const right = towards.clone().cross(Math.abs(towards.y) < 0.9 ? upwards : new THREE.Vector3(1, 0, 0)).normalize();
  const axes = new THREE.Matrix4().makeBasis(right, towards.clone().cross(right), towards);
  const box = casterBox(axes.clone().transpose());
  const size = box.getSize(new THREE.Vector3());
  const needed = 0.52 * Math.max(size.x, size.y, 1e-3 * size.z, 1e-9);
  const step = 2 ** Math.floor(Math.log2(needed)) / 4;
  const radius = Math.ceil(needed / step) * step;
  const texel = (2 * radius) / sunSide;
  const depth = 0.5 * size.z + 0.1 * radius;
  const camera = new THREE.OrthographicCamera(-radius, radius, radius, -radius, -depth, depth);
  box.getCenter(camera.position).divideScalar(texel).round().multiplyScalar(texel).applyMatrix4(axes);
  camera.setRotationFromMatrix(axes);
  camera.updateMatrixWorld();
  return camera;
}

export class Lamps {
  /**
   * @param {import("./look.js").Light[]} lights
   * @param {import("./passes.js").Passes} passes
   */
  constructor(lights, passes) {
    this.lights = lights;
    this.passes = passes;
    this.rows = new Float32Array(80);
    this.maps = lights.map((light) => (light.castsShadows ? shadowMapFor(light) : null));
    /** @type {Record<string, number | boolean>} */
    this.defines = { LIGHT_COUNT: lights.length };
    passes.uniforms.lampRows = { value: this.rows };
    const stretch = bulbFar / (bulbFar - bulbNear);
    passes.uniforms.bulbDepthTerms = { value: [stretch, -stretch * bulbNear] };
    this.maps.forEach((map, index) => {
      this.defines[`SHADOW_MAP_${index}`] = map !== null;
      passes.uniforms[`shadowMap${index}`] = { value: map?.depthTexture };
    });
  }

  /**
   * @param {number} turn Of directional lights about the vertical, in radians.
   * @param {THREE.Box3} bounds Of the whole scene.
   * @param {BoxFinder} casterBox
   * @param {(camera: THREE.Camera) => void} drawCasters
   */
  update(turn, bounds, casterBox, drawCasters) {
    this.lights.forEach((light, index) => {
      const place = new THREE.Vector3().fromArray(light.place);
      if (!light.isPoint) {
        place.normalize().applyAxisAngle(upwards, turn);
      }
      const map = this.maps[index];
      let shadow = { texel: 0, mapFromWorld: new THREE.Matrix4() };
      if (map) {
        this.passes.clear(map);
        shadow = light.isPoint
          ? this.#drawBulb(map, place, bounds, drawCasters)
          : this.#drawSun(sunCamera(place, casterBox), drawCasters);
      }
      const matrixRows = shadow.mapFromWorld.transpose().elements.slice(0, 12);
      const power = [light.intensity, light.range, shadow.texel, 0];
      this.rows.set([...place, Number(light.isPoint), ...power, ...matrixRows], 20 * index);
    });
  }

  dispose() {
    this.maps.forEach((map) => map?.dispose());
  }

  /**
   * @param {THREE.OrthographicCamera} camera
   * @param {(camera: THREE.Camera) => void} drawCasters
   */
  #drawSun(camera, drawCasters) {
    drawCasters(camera);
    const mapFromWorld = new THREE.Matrix4().makeScale(0.5, 0.5, 0.5).setPosition(0.5, 0.5, 0.5);
    mapFromWorld.multiply(camera.projectionMatrix).multiply(camera.matrixWorldInverse);
    return { texel: (2 * camera.right) / sunSide, mapFromWorld };
  }

  /**
   * @param {THREE.WebGLRenderTarget} map
   * @param {THREE.Vector3} place
   * @param {THREE.Box3} bounds
   * @param {(camera: THREE.Camera) => void} drawCasters
   */
  #drawBulb(map, place, bounds, drawCasters) {
    const sphere = bounds.getBoundingSphere(new THREE.Sphere());
    const reach = Math.max(place.distanceTo(sphere.center) + sphere.radius, 1e-9);
    const camera = new THREE.PerspectiveCamera(90, 1, bulbNear * reach, bulbFar * reach);
    camera.position.copy(place);
    for (let face = 0; face < 6; face++) {
      const [axis, row] = [face % 3, Math.floor(face / 3)];
      camera.up.set(0, Number(axis !== 1), Number(axis === 1));
      camera.lookAt(new THREE.Vector3().setComponent(axis, (1 - 2 * row) * reach).add(place));
      map.viewport.set(axis * bulbSide, row * bulbSide, bulbSide, bulbSide);
      this.passes.renderer.setRenderTarget(map);
      drawCasters(camera);
    }
    const mapFromWorld = new THREE.Matrix4().makeScale(1 / reach, 1 / reach, 1 / reach);
    return { texel: 2 / bulbSide, mapFromWorld: mapFromWorld.setPosition(place.clone().divideScalar(-reach)) };
  }
}
