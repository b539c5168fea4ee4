// Draws a scene from Burin in pen and ink.
import * as THREE from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { Lamps } from "./lamps.js";
import { uniformsOf } from "./look.js";
import { Outlines, searchFor } from "./outlines.js";
import { ScenePart } from "./parts.js";
import { Passes } from "./passes.js";

/** @typedef {THREE.PerspectiveCamera | THREE.OrthographicCamera} Camera */

/** Pixel sizes hold at this picture height and scale with it. */
const referenceHeight = 1080;

/** @param {URL} url */
async function fetchJson(url) {
  const response = await fetch(url);
  if (!response.ok) {
    throw new Error(`${url}: ${response.status} ${response.statusText}`);
  }
  return response.json();
}

export class Ink {
  #passes;
  #lamps;
  #outlines;
  /** @type {ScenePart[]} */
  #parts = [];
  /** Holds the marks, and the shading that outlines read. */
  #hatching = new THREE.WebGLRenderTarget(1, 1, { count: 2 });

  /**
   * @param {THREE.WebGLRenderer} renderer
   * @param {string | URL} folder Where scene.glb and look.json lie. It ends in a slash.
   */
  static async load(renderer, folder) {
    const base = new URL(folder, document.baseURI);
    const [gltf, look, shaders] = await Promise.all([
      new GLTFLoader().loadAsync(new URL("scene.glb", base).href),
      fetchJson(new URL("look.json", base)),
      fetchJson(new URL("shaders.json", import.meta.url)),
    ]);
    return new Ink(renderer, gltf, look, shaders);
  }

  /**
   * @param {THREE.WebGLRenderer} renderer
   * @param {{scene: THREE.Group, animations: THREE.AnimationClip[]}} gltf
   * @param {import("./look.js").Look} look
   * @param {Record<string, string>} shaders
   */
  constructor(renderer, gltf, look, shaders) {
    this.renderer = renderer;
    /** Move or animate it and its children, but add it to no other scene. */
    this.scene = gltf.scene;
    this.clips = gltf.animations;
    this.views = look.views;
    /** Changes to these show in the next frame. */
    this.lights = look.lights;
    /** The look, as in `uniforms.outline_width.value = 5`. */
    this.uniforms = uniformsOf({
      ...look.values,
      ...{ perspective: true, pixelSize: 1, pixelScale: 1, pixelOrigin: [0, 0], depthRange: [0, 1], seconds: 0 },
      ...{ sampleShift: [0, 0], worldFromView: new THREE.Matrix4() },
    });
    /** The uniforms of each material, by its name. */
    this.materials = new Map(look.materials.map(({ name, values }) => [name, uniformsOf(values)]));

    this.#passes = new Passes(renderer, shaders, this.uniforms);
    this.#lamps = new Lamps(look.lights, this.#passes);
    this.#outlines = new Outlines(look.parts, this.#passes);
    const materialUniforms = [...this.materials.values()];
    this.scene.traverse((object) => {
      if (object instanceof THREE.Mesh) {
        this.#parts.push(new ScenePart(object, look, materialUniforms, this.#passes, this.#lamps.defines));
      }
    });
  }

  /**
   * The box around the scene, or around what casts shadows.
   * @param {THREE.Matrix4} frameFromWorld
   */
  bounds(frameFromWorld = new THREE.Matrix4(), castersOnly = false) {
    const [whole, matrix] = [new THREE.Box3(), new THREE.Matrix4()];
    this.scene.updateMatrixWorld();
    for (const part of this.#parts) {
      if (part.facts.castsShadow || !castersOnly) {
        whole.union(part.box().applyMatrix4(matrix.multiplyMatrices(frameFromWorld, part.mesh.matrixWorld)));
      }
    }
    return whole;
  }

  /**
   * Fills the renderer's current target with the drawing.
   * @param {Camera} camera
   * @param {number} seconds Drives lines that boil or flow.
   */
  render(camera, seconds = 0) {
    const { renderer } = this;
    const target = renderer.getRenderTarget();
    const { width, height } = target ?? renderer.domElement;
    const size = new THREE.Vector2(width, height);
    const { autoClear } = renderer;
    const [clearColor, clearAlpha] = [renderer.getClearColor(new THREE.Color()), renderer.getClearAlpha()];
    renderer.autoClear = false;
    camera.updateWorldMatrix(true, false);
    this.uniforms.seconds.value = seconds;

    this.#drawShadows(camera);
    const radius = this.#outlines.radius(size.y / referenceHeight);
    // Hatching smooths itself, and an outline hides the stairs of a silhouette. Without one it takes supersampling.
    this.#drawHatching(camera, size.clone().multiplyScalar(radius < 0.6 ? 2 : 1));
    this.#setCamera(camera, size);
    const page = { marks: this.#hatching.texture, pictureSize: size, paper: [...this.uniforms.paper_color.value, 1] };
    if (radius > 0) {
      this.#outlines.record(size, () => this.#draw("geometry", camera));
      Object.assign(page, this.#outlines.find(size, radius, this.#hatching));
    }
    const defines = { OUTLINED: radius > 0, SUPERSAMPLED: radius < 0.6, SEED_REACH: searchFor(radius).taps };
    this.#passes.cover("page/compose.frag", target, page, defines);

    renderer.autoClear = autoClear;
    renderer.setClearColor(clearColor, clearAlpha);
  }

  /**
   * Writes the scene's depth, so that other objects can then be drawn among it with `autoClear` off.
   * @param {Camera} camera
   */
  renderDepth(camera) {
    const { autoClear } = this.renderer;
    this.renderer.autoClear = false;
    this.renderer.state.buffers.depth.setMask(true);
    this.renderer.clearDepth();
    this.#draw("depth", camera);
    this.renderer.autoClear = autoClear;
  }

  dispose() {
    [...this.#parts, this.#passes, this.#lamps, this.#outlines, this.#hatching].forEach((owner) => owner.dispose());
  }

  /**
   * @param {import("./parts.js").PassName} pass
   * @param {THREE.Camera} camera
   */
  #draw(pass, camera) {
    for (const part of this.#parts) {
      part.mesh.material = part.materials[pass];
    }
    this.renderer.render(this.scene, camera);
  }

  /** @param {Camera} camera */
  #drawShadows(camera) {
    const [rightX, , rightZ] = camera.matrixWorld.elements;
    this.#lamps.update(
      this.uniforms.light_followCamera.value ? Math.atan2(-rightZ, rightX) : 0,
      this.bounds(),
      (frame) => this.bounds(frame, true),
      (lightCamera) => this.#draw("shadow", lightCamera),
    );
  }

  /**
   * @param {Camera} camera
   * @param {THREE.Vector2} size
   */
  #drawHatching(camera, size) {
    this.#setCamera(camera, size);
    this.#hatching.setSize(size.x, size.y);
    this.#passes.clear(this.#hatching);
    this.#passes.cover("page/background.frag", this.#hatching);
    this.#draw("depth", camera);
    this.#draw("ink", camera);
  }

  /**
   * @param {Camera} camera
   * @param {THREE.Vector2} size
   */
  #setCamera(camera, size) {
    const { uniforms } = this;
    uniforms.perspective.value = camera instanceof THREE.PerspectiveCamera;
    uniforms.pixelSize.value = 2 / (camera.projectionMatrix.elements[5] * size.y);
    uniforms.pixelScale.value = size.y / referenceHeight;
    uniforms.pixelOrigin.value = [-size.x / 2, -size.y / 2];
    uniforms.depthRange.value = [camera.near, camera.far];
    uniforms.worldFromView.value.copy(camera.matrixWorld);
  }
}
