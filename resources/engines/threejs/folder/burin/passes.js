// Runs Burin's shaders.
import * as THREE from "three";

/** @typedef {import("./look.js").Uniforms} Uniforms */

export class Passes {
  /**
   * @param {THREE.WebGLRenderer} renderer
   * @param {Record<string, string>} shaders
   * @param {Uniforms} uniforms Those that all materials share.
   */
  constructor(renderer, shaders, uniforms) {
    this.renderer = renderer;
    this.shaders = shaders;
    this.uniforms = uniforms;
    /** @type {Map<string, THREE.ShaderMaterial>} */
    this.screenMaterials = new Map();
    const corners = new THREE.Float32BufferAttribute([-1, -1, 0, 3, -1, 0, -1, 3, 0], 3);
    this.screen = new THREE.Mesh(new THREE.BufferGeometry().setAttribute("position", corners));
    this.screen.frustumCulled = false;
    this.anyCamera = new THREE.Camera();
  }

  /**
   * @param {string} vertex
   * @param {string} fragment
   * @param {THREE.ShaderMaterialParameters} options
   */
  material(vertex, fragment, options) {
    return new THREE.ShaderMaterial({
      glslVersion: THREE.GLSL3,
      vertexShader: this.shaders[vertex],
      fragmentShader: this.shaders[fragment],
      side: THREE.DoubleSide,
      blending: THREE.NoBlending,
      ...options,
      uniforms: { ...this.uniforms, ...options.uniforms },
    });
  }

  /**
   * Runs a shader on every pixel of a target.
   * @param {string} fragment
   * @param {THREE.WebGLRenderTarget | null} target
   * @param {Record<string, unknown>} values
   * @param {Record<string, number | boolean>} defines
   */
  cover(fragment, target, values = {}, defines = {}) {
    const key = fragment + JSON.stringify(defines);
    const material =
      this.screenMaterials.get(key) ?? this.material("page/screen.vert", fragment, { defines, depthTest: false });
    this.screenMaterials.set(key, material);
    for (const [name, value] of Object.entries(values)) {
      (material.uniforms[name] ??= { value }).value = value;
    }
    this.screen.material = material;
    this.renderer.setRenderTarget(target);
    this.renderer.render(this.screen, this.anyCamera);
  }

  /**
   * @param {THREE.WebGLRenderTarget} target
   * @param {number} green A whole number, for a target of integers.
   */
  clear(target, green = 0) {
    this.renderer.setRenderTarget(target);
    this.renderer.setClearColor(new THREE.Color(0, green, 0), 0);
    this.renderer.clear();
  }

  dispose() {
    this.screenMaterials.forEach((material) => material.dispose());
    this.screen.geometry.dispose();
  }
}
