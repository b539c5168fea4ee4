// The exported scene's lights as those of three.js, with shadows that fit the model.
import * as THREE from "three";

const sunSide = 2048;
const bulbSide = 1024;
const upwards = new THREE.Vector3(0, 1, 0);

/**
 * Sizes come in steps and the middle sits on a texel, so that still shadows do not crawl while something moves.
 * Returns the size of a texel.
 * @param {THREE.DirectionalLight} sun
 * @param {THREE.Vector3} towards
 * @param {(frameFromWorld: THREE.Matrix4) => THREE.Box3} casterBox
 * @param {number} reach Of all that takes shadows.
 */
function aimSun(sun, towards, casterBox, reach) {
  const { camera } = sun.shadow;
  camera.up.copy(Math.abs(towards.y) < 0.9 ? upwards : new THREE.Vector3(1, 0, 0));
  const axes = new THREE.Matrix4().lookAt(towards, new THREE.Vector3(), camera.up);
  const box = casterBox(axes.clone().transpose());
  const size = box.getSize(new THREE.Vector3());
  const needed = 0.52 * Math.max(size.x, size.y, 1e-3 * size.z, 1e-9);
  const step = 2 ** Math.floor(Math.log2(needed)) / 4;
  const radius = Math.ceil(needed / step) * step;
  const texel = (2 * radius) / sunSide;
  const depth = 0.5 * size.z + 0.1 * radius;
  box.getCenter(sun.target.position).divideScalar(texel).round().multiplyScalar(texel).applyMatrix4(axes);
  sun.position.copy(sun.target.position).addScaledVector(towards, depth);
  const far = 2 * depth + Math.min(reach, 20 * radius);
  Object.assign(camera, { left: -radius, right: radius, top: radius, bottom: -radius, near: 0, far });
  sun.shadow.bias = -texel / far;
  return texel;
}

export class Lamps extends THREE.Group {
  #look;
  #lights;

  /** @param {import("./look.js").Look} look */
  constructor(look) {
    super();
    this.#look = look;
    this.#lights = look.file.lights.map(({ isPoint }) => {
      // The materials let a bulb fall off as Burin does.
      const light = isPoint ? new THREE.PointLight(0xffffff, 1, 0, 0) : new THREE.DirectionalLight();
      light.shadow.mapSize.setScalar(isPoint ? bulbSide : sunSide);
      this.add(light, light instanceof THREE.DirectionalLight ? light.target : light);
      return light;
    });
  }

  /**
   * @param {number} turn Of directional lights about the vertical, in radians.
   * @param {THREE.Box3} bounds Of the whole scene.
   * @param {(frameFromWorld: THREE.Matrix4) => THREE.Box3} casterBox
   */
  update(turn, bounds, casterBox) {
    const { uniforms, file } = this.#look;
    const sphere = bounds.getBoundingSphere(new THREE.Sphere());
    this.#lights.forEach((light, index) => {
      const facts = file.lights[index];
      const place = new THREE.Vector3().fromArray(facts.place);
      const radius = 0.7 + 5 * uniforms.light_shadowSoftness.value;
      let texel;
      if (light instanceof THREE.DirectionalLight) {
        texel = aimSun(light, place.normalize().applyAxisAngle(upwards, turn), casterBox, 2 * sphere.radius);
      } else {
        const reach = Math.max(place.distanceTo(sphere.center) + sphere.radius, 1e-9);
        light.position.copy(place);
        Object.assign(light.shadow.camera, { near: 0.004 * reach, far: 1.01 * reach });
        uniforms.bulbs.value.splice(4 * index, 4, ...place, facts.range);
        texel = reach / bulbSide;
      }
      light.shadow.camera.updateProjectionMatrix();
      // Lifting a point off its surface by the filter's reach is what prevents acne.
      Object.assign(light.shadow, { radius, normalBias: texel * (radius + 1.5) });
      Object.assign(light, { intensity: Math.PI * facts.intensity, castShadow: facts.castsShadows });
    });
  }

  dispose() {
    this.#lights.forEach((light) => light.dispose());
  }
}
