// Sorts a scene for the outlines, and draws one sort of it at a time.
import * as THREE from "three";
import { InkMaterial } from "./ink_material.js";
import { defaults, sources } from "./shaders.js";
import { uniformsOf } from "./types.js";
import { changeUniforms, mapValues, viewValues, white } from "./view_uniforms.js";

/**
 * What gets outlines; what only hides them; what is drawn again over them, such as glass;
 * what does neither.
 * @typedef {"chosen" | "solid" | "veil" | "clear"} Role
 */

/**
 * @typedef {object} Surface
 * @property {THREE.Material} material
 * @property {Role} role
 * @property {number} number Of its part, if it is chosen.
 */

/** @typedef {THREE.Object3D & {material: THREE.Material | THREE.Material[]}} Drawable */

/** Half floats hold twice as many exactly. 0 is nothing. */
const numberCount = 1024;
const unseen = new THREE.MeshBasicMaterial({ visible: false });
const depthOnly = new THREE.MeshBasicMaterial({ colorWrite: false });

/**
 * @param {THREE.Object3D} object
 * @param {THREE.Material} material
 * @returns {Role}
 */
function roleOf(object, material) {
  if (material instanceof THREE.MeshPhysicalMaterial && material.transmission > 0) {
    // Thick glass shifts what lies behind it, so outlines would stand beside that.
    return material.thickness > 0 ? "solid" : "clear";
  }
  // Points and lines are sized in pixels, so they would shrink in the records, which have twice as many.
  const isSizedInPixels = object instanceof THREE.Points || object instanceof THREE.Line;
  const isOverlay = !material.depthTest && object.renderOrder > 0;
  if (material.transparent || isSizedInPixels || isOverlay) {
    return material.visible ? "veil" : "clear";
  }
  return material.visible && material.depthTest && material.depthWrite ? "solid" : "clear";
}

/**
 * As the shaders describe it, without the number.
 * @param {THREE.Object3D} object
 * @param {THREE.Material} material
 */
function recordOf(object, material) {
  const uniforms = material instanceof InkMaterial ? material.uniforms : {};
  const value = (/** @type {string} */ name) => uniforms[`material_${name}`]?.value;
  const tone = Math.max(value("tone") ?? 1, value("pattern") ? value("patternTone") : 0);
  const modelling = (value("modelling") ?? 0) * (value("shading") ?? 0);
  const { burinOutline = 1, burinCrease = 1, burinIntersection = 1 } = object.userData;
  const shading = Math.round(63 * tone) + 64 * Math.round(15 * modelling);
  const fine = Math.round(15 * Math.min(burinCrease, 4)) + 64 * Math.round(7 * Math.min(burinIntersection, 4));
  return [burinOutline, fine, shading];
}

export class Records {
  /**
   * By the number of their part.
   * @type {number[][]}
   */
  records = [];
  #values = new Float32Array(4 * numberCount);
  /** The same, for the shader. */
  table = new THREE.DataTexture(this.#values, numberCount, 1, THREE.RGBAFormat, THREE.FloatType);
  /** @type {Map<Drawable, Surface[]>} */
  #surfaces = new Map();
  /** One for each side that a material can show. */
  #materials = [THREE.FrontSide, THREE.BackSide, THREE.DoubleSide].map((side) => this.#recordMaterial(side));

  /**
   * @param {THREE.Scene} scene
   * @param {(object: THREE.Object3D, material: THREE.Material) => boolean} isChosen
   */
  sort(scene, isChosen) {
    /** @type {Map<unknown, number>} */
    const copies = new Map();
    /** @type {Map<string, number>} */
    const numbers = new Map();
    this.#surfaces.clear();
    this.records = [[0, 0, 0]];
    scene.traverseVisible((object) => {
      const drawable = /** @type {Drawable} */ (object);
      const surfaces = [drawable.material ?? []].flat().map((material) => {
        const role = roleOf(object, material);
        if (role !== "solid" || !(object instanceof THREE.Mesh) || !isChosen(object, material)) {
          return { material, role, number: 0 };
        }
        const part = material instanceof InkMaterial ? material.part : undefined;
        const copy = copies.get(part) ?? 0;
        copies.set(part, copy + 1);
        // Parts of one copy of the model that no line divides have the same number.
        const name = part ? `${part.outlinedAs} ${copy}` : `${object.id}`;
        const number = numbers.get(name) ?? this.#takeNumber(recordOf(object, material), numbers.size);
        numbers.set(name, number);
        return { material, role: /** @type {Role} */ ("chosen"), number };
      });
      if (surfaces.length > 0) {
        this.#surfaces.set(drawable, surfaces);
      }
    });
    this.records.forEach((record, number) => this.#values.set(record, 4 * number));
    this.table.needsUpdate = true;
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
    [...this.#materials, this.table].forEach((each) => each.dispose());
  }

  /**
   * When all are taken, parts with the same record share one, which can only cost a line where they touch.
   * @param {number[]} record
   * @param {number} count Of the parts before it.
   */
  #takeNumber(record, count) {
    if (this.records.length < numberCount) {
      return this.records.push(record) - 1;
    }
    const numberAt = (/** @type {number} */ step) => 1 + ((count + step) % (numberCount - 1));
    const isLike = (/** @type {number[]} */ other) => other.every((value, index) => value === record[index]);
    const steps = this.records.findIndex((_, step) => isLike(this.records[numberAt(step)]));
    return numberAt(Math.max(steps, 0));
  }

  /** @param {THREE.Side} side */
  #recordMaterial(side) {
    const material = new THREE.ShaderMaterial({
      vertexShader: sources["ink.vert"],
      fragmentShader: sources["record.frag"],
      uniforms: uniformsOf({ ...defaults, baseTexture: white, posedOcclusion: white }),
      ...{ side, blending: THREE.NoBlending, clipping: true },
    });
    material.onBeforeRender = (renderer, _scene, camera, geometry, object, group) => {
      const surfaces = this.#surfaces.get(/** @type {Drawable} */ (object)) ?? [];
      const { material: source, number } = surfaces[/** @type {any} */ (group)?.materialIndex ?? 0];
      const values = mapValues(source);
      if (source instanceof InkMaterial && source.part) {
        for (const name of /** @type {const} */ (["part_baseAxes", "part_baseShift", "part_shadow"])) {
          values[name] = source.uniforms[name].value;
        }
      }
      Object.assign(values, viewValues(renderer, camera, geometry), { partNumber: number });
      changeUniforms(renderer, material.uniforms, values);
    };
    return material;
  }
}
