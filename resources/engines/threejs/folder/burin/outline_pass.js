// Outlines for EffectComposer.
import * as THREE from "three";
import { FullScreenQuad, Pass } from "three/addons/postprocessing/Pass.js";
import { InkMaterial } from "./ink_material.js";
import { Records } from "./records.js";
import { defaults, sources } from "./shaders.js";
import { uniformsOf } from "./types.js";
import { keyLightOf } from "./view_uniforms.js";

/** @param {THREE.DepthTexture} depthTexture */
function targetWith(depthTexture) {
  const filters = { minFilter: THREE.NearestFilter, magFilter: THREE.NearestFilter };
  return new THREE.WebGLRenderTarget(1, 1, { type: THREE.HalfFloatType, depthTexture, ...filters });
}

/**
 * @param {string} fragment
 * @param {import("./types.js").Uniforms} uniforms
 */
function coverWith(fragment, uniforms) {
  const shaders = { vertexShader: sources["screen.vert"], fragmentShader: sources[fragment] };
  return new THREE.ShaderMaterial({ ...shaders, uniforms, blending: THREE.NoBlending, depthFunc: THREE.AlwaysDepth });
}

export class OutlinePass extends Pass {
  /**
   * What gets outlines: the meshes with a material of this look and the selected objects, only the selected, or all
   * that is opaque.
   * @type {"materials" | "selected" | "everything"}
   */
  scope = "materials";
  /**
   * Their descendants count too.
   * @type {THREE.Object3D[]}
   */
  selectedObjects = [];
  /** Draws the page in place of the background. */
  paper = false;

  #look;
  #records = new Records();
  #recorded = targetWith(new THREE.DepthTexture(1, 1, THREE.FloatType));
  #lines = targetWith(new THREE.DepthTexture(1, 1));
  /** What is seen through in front of the lines. It is tested against their depth. */
  #veils = targetWith(new THREE.DepthTexture(1, 1));
  #finder;
  #blender = coverWith("blend.frag", {});
  #depthCopier = coverWith("depth.frag", {});
  #quad = new FullScreenQuad();

  /**
   * @param {import("./look.js").Look} look
   * @param {THREE.Scene} scene
   * @param {THREE.Camera} camera
   */
  constructor(look, scene, camera) {
    super();
    this.scene = scene;
    this.camera = camera;
    this.#look = look;
    this.#finder = coverWith("outline.frag", { ...uniformsOf(defaults), ...look.uniforms });
    this.#blender.depthTest = false;
  }

  /**
   * @param {THREE.WebGLRenderer} renderer
   * @param {THREE.WebGLRenderTarget | null} writeBuffer
   * @param {THREE.WebGLRenderTarget} readBuffer
   */
  render(renderer, writeBuffer, readBuffer) {
    const { scene } = this;
    const { width, height } = readBuffer;
    const kept = { autoClear: renderer.autoClear, background: scene.background, ...renderer.shadowMap };
    const [clearColor, clearAlpha] = [renderer.getClearColor(new THREE.Color()), renderer.getClearAlpha()];
    renderer.autoClear = renderer.shadowMap.autoUpdate = renderer.shadowMap.needsUpdate = false;
    renderer.setClearColor(0, 0);
    scene.background = null;
    try {
      this.#records.sort(scene, this.#chooser());
      this.#record(renderer, width, height);
      this.#drawLines(renderer, width, height);
      const hasVeils = this.#drawVeils(renderer, width, height);
      const textures = { picture: readBuffer.texture, lines: this.#lines.texture, veils: this.#veils.texture };
      this.#cover(renderer, this.#blender, this.renderToScreen ? null : writeBuffer, { ...textures, hasVeils });
    } finally {
      renderer.autoClear = kept.autoClear;
      Object.assign(renderer.shadowMap, { autoUpdate: kept.autoUpdate, needsUpdate: kept.needsUpdate });
      renderer.setClearColor(clearColor, clearAlpha);
      scene.background = kept.background;
    }
  }

  dispose() {
    const targets = [this.#recorded, this.#lines, this.#veils];
    [...targets, this.#records, this.#finder, this.#blender, this.#depthCopier].forEach((each) => each.dispose());
  }

  /** @returns {(object: THREE.Object3D, material: THREE.Material) => boolean} */
  #chooser() {
    const selected = new Set();
    this.selectedObjects.forEach((root) => root.traverse((object) => selected.add(object)));
    return (object, material) =>
      this.scope === "everything" ||
      selected.has(object) ||
      (this.scope === "materials" && material instanceof InkMaterial && material.look === this.#look);
  }

  /**
   * @param {THREE.WebGLRenderer} renderer
   * @param {number} width
   * @param {number} height
   */
  #record(renderer, width, height) {
    const { scene, camera } = this;
    const projection = camera.projectionMatrix.clone();
    this.#recorded.setSize(2 * width, 2 * height);
    renderer.setRenderTarget(this.#recorded);
    renderer.state.buffers.depth.setMask(true);
    renderer.clear();
    // The first of each pixel's four samples lies at its centre.
    camera.projectionMatrix.premultiply(new THREE.Matrix4().makeTranslation(-0.5 / width, -0.5 / height, 0));
    try {
      this.#records.draw("solid", () => renderer.render(scene, camera));
      this.#records.draw("chosen", () => renderer.render(scene, camera));
    } finally {
      camera.projectionMatrix.copy(projection);
    }
  }

  /**
   * @param {THREE.WebGLRenderer} renderer
   * @param {number} width
   * @param {number} height
   */
  #drawLines(renderer, width, height) {
    const { scene, camera } = this;
    const { fog } = scene;
    const crease = this.#look.uniforms.outline_crease.value;
    const weights = this.#records.records.map(([outline, fine]) => outline * Math.max(((fine % 64) / 15) * crease, 1));
    const isLogarithmic = renderer.capabilities.logarithmicDepthBuffer && camera instanceof THREE.PerspectiveCamera;
    this.#lines.setSize(width, height);
    this.#cover(renderer, this.#finder, this.#lines, {
      records: this.#recorded.texture,
      depths: this.#recorded.depthTexture,
      parts: this.#records.table,
      viewFromClip: camera.projectionMatrix.clone().invert(),
      worldFromView: camera.matrixWorld,
      keyAndBoldest: [...keyLightOf(renderer, scene), weights.reduce((most, weight) => Math.max(most, weight), 0)],
      logDepthRange: isLogarithmic ? Math.log2(camera.far + 1) : 0,
      fogColorAndDensity: [...(fog?.color.toArray() ?? [0, 0, 0]), fog instanceof THREE.FogExp2 ? fog.density : 0],
      fogRange: fog instanceof THREE.Fog ? [fog.near, fog.far] : [1e30, 2e30],
      outline_paper: this.paper,
    });
  }

  /**
   * Returns whether there are any.
   * @param {THREE.WebGLRenderer} renderer
   * @param {number} width
   * @param {number} height
   */
  #drawVeils(renderer, width, height) {
    this.#records.draw("veil", () => {
      this.#veils.setSize(width, height);
      const depths = this.#lines.depthTexture;
      this.#cover(renderer, this.#depthCopier, this.#veils, { depths });
      renderer.render(this.scene, this.camera);
    });
    return this.#records.withRole("veil").length > 0;
  }

  /**
   * @param {THREE.WebGLRenderer} renderer
   * @param {THREE.ShaderMaterial} material
   * @param {THREE.WebGLRenderTarget | null} target
   * @param {Record<string, unknown>} values
   */
  #cover(renderer, material, target, values) {
    for (const [name, value] of Object.entries(values)) {
      (material.uniforms[name] ??= { value }).value = value;
    }
    renderer.setRenderTarget(target);
    this.#quad.material = material;
    this.#quad.render(renderer);
  }
}
