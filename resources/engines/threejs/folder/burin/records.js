// Sorts a scene for the outlines, and draws one sort of it at a time.
import * as THREE from "three";
import { InkMaterial } from "./ink_material.js";
import { defaults, sources } from "./shaders.js";
import { uniformsOf } from "./types.js";
import { changeUniforms, mapValues, viewValues, white } from "./view_uniforms.js";

/**
 * What gets outlines; what only hides them; what is seen through, and so tints them; what does neither.
 * @typedef {"chosen" | "solid" | "veil" | "clear"} Role
 */

/**
 * @typedef {object} Surface
 * @property {THREE.Material} material
 * @property {Role} role
 * @property {number[]} record As the shaders describe it.
 */

/** @typedef {THREE.Object3D & {material: THREE.Material | THREE.Material[]}} Drawable */

/** Half floats hold twice as many exactly. Past this they repeat, which can only cost a crease between two parts. */
const mostNumbers = 1023;
const unseen = new THREE.MeshBasicMaterial({ visible: false });
const depthOnly = new THREE.MeshBasicMaterial({ colorWrite: false });

/**
 * @param {THREE.Material} material
 * @returns {Role}
 */
function roleOf(material) {
  if (material instanceof THREE.MeshPhysicalMaterial && material.transmission > 0) {
    // Thick glass shifts what lies behind it, so outlines would stand beside that.
    return material.thickness > 0 ? "solid" : "clear";
  }
  if (!material.visible || material.transparent || !material.depthTest) {
    return material.visible && material.transparent ? "veil" : "clear";
  }
  return material.depthWrite ? "solid" : "clear";
}

/**
 * @param {THREE.Object3D} object
 * @param {THREE.Material} material
 * @param {number} number
 */
function recordOf(object, material, number) {
  const uniforms = material instanceof InkMaterial ? material.uniforms : {};
  const value = (/** @type {string} */ name) => uniforms[`material_${name}`]?.value;
  const tone = Math.max(value("tone") ?? 1, value("pattern") ? value("patternTone") : 0);
  const modelling = (value("modelling") ?? 0) * (value("shading") ?? 0);
  const { burinOutline = 1, burinCrease = 1, burinIntersection = 1 } = object.userData;
  const shading = Math.round(63 * tone) + 64 * Math.round(15 * modelling);
  const fine = Math.round(15 * Math.min(burinCrease, 4)) + 64 * Math.round(7 * Math.min(burinIntersection, 4));
  return [2 * (1 + (number % mostNumbers)), burinOutline, fine, shading];
}

export class Records {
  /** @type {Map<Drawable, Surface[]>} */
  #surfaces = new Map();
  /** One for each side that a material can show. */
  #materials = [THREE.FrontSide, THREE.BackSide, THREE.DoubleSide].map((side) => this.#recordMaterial(side));

  /**
   * @param {THREE.Scene} scene
   * @param {(object: THREE.Object3D, material: THREE.Material) => boolean} isChosen
   * @param {number} firstNumber The first that no part of the exported model has.
   */
  sort(scene, isChosen, firstNumber) {
    let count = firstNumber;
    /** @type {Map<unknown, number>} */
    const copies = new Map();
    this.#surfaces.clear();
    scene.traverseVisible((object) => {
      const drawable = /** @type {Drawable} */ (object);
      const number = count++;
      const surfaces = [drawable.material ?? []].flat().map((material) => {
        const solid = roleOf(material);
        const role = solid === "solid" && object instanceof THREE.Mesh && isChosen(object, material) ? "chosen" : solid;
        const part = material instanceof InkMaterial ? material.part : undefined;
        // Each further copy of the model counts on from the last.
        const copy = copies.get(part) ?? 0;
        copies.set(part, copy + 1);
        const own = part ? part.outlinedAs + copy * firstNumber : number;
        return { material, role, record: recordOf(object, material, own) };
      });
      if (surfaces.length > 0) {
        this.#surfaces.set(drawable, surfaces);
      }
    });
  }

  /** @param {Role} role */
  withRole(role) {
    return [...this.#surfaces.values()].flat().filter((surface) => surface.role === role);
  }

  /**
   * Draws the chosen as their records, what is solid as its depth alone, or the veils as they are.
   * @param {Role} role
   * @param {() => void} render
   */
  draw(role, render) {
    const drawn = this.withRole(role);
    const muted = role === "solid" ? drawn.map(({ material }) => material).filter((each) => each.colorWrite) : [];
    /** @type {(surface: Surface) => THREE.Material} */
    const standIn = ({ material, role: own }) => {
      const isGlass = material instanceof THREE.MeshPhysicalMaterial && material.transmission > 0;
      const drawnAs = role === "chosen" ? this.#materials[material.side] : isGlass ? depthOnly : material;
      return own === role ? drawnAs : unseen;
    };
    const originals = [...this.#surfaces].map(([object, surfaces]) => {
      const { material } = object;
      object.material = Array.isArray(material) ? surfaces.map(standIn) : standIn(surfaces[0]);
      return () => (object.material = material);
    });
    muted.forEach((material) => (material.colorWrite = false));
    try {
      if (drawn.length > 0) {
        render();
      }
    } finally {
      muted.forEach((material) => (material.colorWrite = true));
      originals.forEach((restore) => restore());
    }
  }

  dispose() {
    this.#materials.forEach((material) => material.dispose());
  }

  /** @param {THREE.Side} side */
  #recordMaterial(side) {
    const material = new THREE.ShaderMaterial({
      vertexShader: sources["ink.vert"],
      fragmentShader: sources["record.frag"],
      uniforms: uniformsOf({ ...defaults, baseTexture: white }),
      ...{ side, blending: THREE.NoBlending, clipping: true },
    });
    material.onBeforeRender = (renderer, _scene, camera, geometry, object, group) => {
      const surfaces = this.#surfaces.get(/** @type {Drawable} */ (object)) ?? [];
      const { material: source, record } = surfaces[/** @type {any} */ (group)?.materialIndex ?? 0];
      const values = mapValues(source);
      if (source instanceof InkMaterial && source.part) {
        for (const name of /** @type {const} */ (["part_baseAxes", "part_baseShift", "part_shadow"])) {
          values[name] = source.uniforms[name].value;
        }
      }
      changeUniforms(renderer, material.uniforms, { ...viewValues(renderer, camera, geometry), ...values, record });
    };
    return material;
  }
}
