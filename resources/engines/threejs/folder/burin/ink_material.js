// The materials that hatch a mesh, and that draw the lines and the glass of the exported model.
import * as THREE from "three";
import { poseOf } from "./parts.js";
import { sources } from "./shaders.js";
import { changeUniforms, keyLightOf, mapValues, viewValues, white } from "./view_uniforms.js";

/** @typedef {import("./types.js").Uniforms} Uniforms */

/**
 * three.js dims a light by its shadow, but a shadow only darkens Burin's tone so far. It also looks shadows up just off
 * the front of a surface, where the back of a sheet would find its own.
 */
function lightsWithShadowsApart() {
  const dimming = /directLight\.color \*= \(/g;
  if (!dimming.test(THREE.ShaderChunk.lights_fragment_begin)) {
    throw new Error(`Burin cannot find the shadows in the shaders of three.js r${THREE.REVISION}.`);
  }
  return THREE.ShaderChunk.lights_fragment_begin
    .replace(dimming, "unshadowed = (")
    .replace(/v(Directional|Point)ShadowCoord\[ i \]/g, (place, kind) => {
      const light = kind.toLowerCase();
      return `${place} + ${light}ShadowMatrix[ i ] * toSeenSide * ${light}LightShadow.shadowNormalBias`;
    });
}

/**
 * Newer revisions of three.js keep the environment in a cube map, and have dropped the chunk that read its atlas.
 * @param {string} include
 * @param {string} chunk
 */
function includeIfPresent(include, chunk) {
  return chunk in THREE.ShaderChunk ? include : "";
}

/** It is a standard material only so that three.js hands it the scene's environment. */
export class InkMaterial extends THREE.MeshStandardMaterial {
  /**
   * The look that it is from.
   * @type {import("./look.js").Look | undefined}
   */
  look;
  style = "contour";
  /**
   * As in `uniforms.material_tone.value = 0.6`.
   * @type {Uniforms}
   */
  uniforms = {};
  /**
   * For the material of one part of the exported model.
   * @type {import("./types.js").Part | undefined}
   */
  part;

  /** @param {THREE.WebGLProgramParametersWithUniforms} shader */
  onBeforeCompile(shader) {
    Object.assign(shader.uniforms, this.uniforms);
    shader.vertexShader = sources["ink.vert"];
    shader.fragmentShader = sources[`${this.style}.frag`]
      .replace("#include <lights_fragment_begin>", lightsWithShadowsApart)
      .replace(/#include <(cube_uv_reflection_fragment)>/, includeIfPresent);
  }

  customProgramCacheKey() {
    return `${import.meta.url} ${this.style}`;
  }

  /**
   * @param {THREE.WebGLRenderer} renderer
   * @param {THREE.Scene} _scene
   * @param {THREE.Camera} camera
   * @param {THREE.BufferGeometry} geometry
   * @param {THREE.Object3D} object
   */
  onBeforeRender(renderer, _scene, camera, geometry, object) {
    const hasPoses = this.part && this.uniforms.posedOcclusion.value !== white;
    const moves = this.uniforms.material_boil.value + this.uniforms.material_flow.value > 0;
    changeUniforms(renderer, this.uniforms, {
      ...viewValues(renderer, camera, geometry),
      ...(this.part ? { baseIsLinear: false } : mapValues(this)),
      scene_pose: hasPoses ? poseOf(object) : -1,
      seconds: moves ? (this.look?.seconds ?? (performance.now() / 1000) % 3600) : 0,
    });
  }

  /**
   * The copy shares the look's uniforms, and has its own of all others.
   * @param {InkMaterial} source
   */
  copy(source) {
    super.copy(source);
    const own = Object.entries(source.uniforms).map(([name, { value }]) => [name, { value }]);
    const uniforms = { ...Object.fromEntries(own), ...source.look?.uniforms };
    return Object.assign(this, { look: source.look, style: source.style, part: source.part, uniforms });
  }
}

export class PenMaterial extends THREE.ShaderMaterial {
  /**
   * @param {"lines" | "glass"} kind
   * @param {Uniforms} uniforms
   */
  constructor(kind = "lines", uniforms = {}) {
    super({
      vertexShader: sources[kind === "lines" ? "lines.vert" : "ink.vert"],
      fragmentShader: sources[`${kind}.frag`],
      uniforms: { ...THREE.UniformsUtils.clone(THREE.UniformsLib.fog), ...uniforms },
      ...{ side: THREE.DoubleSide, transparent: true, depthWrite: false, fog: true, clipping: true },
    });
  }

  /**
   * @param {THREE.WebGLRenderer} renderer
   * @param {THREE.Scene} scene
   * @param {THREE.Camera} camera
   * @param {THREE.BufferGeometry} geometry
   */
  onBeforeRender(renderer, scene, camera, geometry) {
    changeUniforms(renderer, this.uniforms, {
      ...viewValues(renderer, camera, geometry),
      toKey: keyLightOf(renderer, scene),
      blendsLinearly: renderer.getRenderTarget() !== null,
    });
  }
}
