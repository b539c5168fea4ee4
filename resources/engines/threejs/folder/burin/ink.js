// Draws a whole scene from Burin: its model, with its own lights and outlines, on its page.
import * as THREE from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { Lamps } from "./lamps.js";
import { folderAddress, Look } from "./look.js";
import { posedBox } from "./parts.js";

/** @typedef {THREE.PerspectiveCamera | THREE.OrthographicCamera} Camera */

export class Ink {
  #look;
  #lamps;
  #outlines;
  #stage = new THREE.Scene();
  /** @type {THREE.Mesh<THREE.BufferGeometry, THREE.Material>[]} */
  #meshes = [];
  #hatching = new THREE.WebGLRenderTarget(1, 1, { type: THREE.HalfFloatType });

  /**
   * @param {THREE.WebGLRenderer} renderer
   * @param {string | URL} folder Where scene.glb and look.json lie.
   */
  static async load(renderer, folder) {
    const model = new GLTFLoader().loadAsync(new URL("scene.glb", folderAddress(folder)).href);
    const [gltf, look] = await Promise.all([model, Look.load(folder)]);
    const ink = new Ink(renderer, gltf, look);
    await look.ready;
    return ink;
  }

  /**
   * @param {THREE.WebGLRenderer} renderer
   * @param {{scene: THREE.Group, animations: THREE.AnimationClip[]}} gltf
   * @param {Look} look
   */
  constructor(renderer, gltf, look) {
    this.renderer = renderer;
    /** Move or animate it and its children, but add it to no other scene. */
    this.scene = look.dress(gltf.scene);
    this.clips = gltf.animations;
    this.views = look.file.views;
    /** Changes to these show in the next frame. */
    this.lights = look.file.lights;
    /** The look, as in `uniforms.outline_width.value = 5`. */
    this.uniforms = look.uniforms;
    /** The uniforms of each material, by its name. */
    this.materials = look.materials;

    this.#look = look;
    this.#lamps = new Lamps(look);
    this.#stage.add(this.scene, this.#lamps);
    this.#outlines = look.outlinePass(this.#stage, new THREE.Camera());
    this.#outlines.paper = true;
    this.scene.traverse((object) => {
      if (object instanceof THREE.Mesh) {
        object.frustumCulled = !(object instanceof THREE.SkinnedMesh);
        this.#meshes.push(object);
      }
    });
  }

  /**
   * The box around the scene, or around what casts shadows and is no backdrop.
   * @param {THREE.Matrix4} frameFromWorld
   */
  bounds(frameFromWorld = new THREE.Matrix4(), castersOnly = false) {
    const [whole, matrix] = [new THREE.Box3(), new THREE.Matrix4()];
    this.scene.updateMatrixWorld();
    for (const mesh of this.#meshes) {
      const part = mesh.userData.burinPart;
      if (!castersOnly || (mesh.castShadow && !part.isBackdrop)) {
        whole.union(posedBox(mesh, part).applyMatrix4(matrix.multiplyMatrices(frameFromWorld, mesh.matrixWorld)));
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
    const { renderer, uniforms } = this;
    const target = renderer.getRenderTarget();
    const { width, height } = target ?? renderer.domElement;
    camera.updateWorldMatrix(true, false);
    const [rightX, , rightZ] = camera.matrixWorld.elements;
    const turn = uniforms.light_followCamera.value ? Math.atan2(-rightZ, rightX) : 0;
    this.#lamps.update(turn, this.bounds(), (frame) => this.bounds(frame, true));
    this.#look.seconds = seconds;
    const [red, green, blue] = uniforms.paper_color.value;
    this.#stage.background = new THREE.Color().setRGB(red, green, blue, THREE.SRGBColorSpace);
    this.#outlines.camera = camera;

    // Hatching smooths itself, and an outline hides the stairs of a silhouette.
    const samples = uniforms.outline_width.value * height < 1300 ? 4 : 0;
    if (samples !== this.#hatching.samples) {
      this.#hatching.dispose();
      this.#hatching.samples = samples;
    }
    this.#hatching.setSize(width, height);
    const [{ toneMapping }, { enabled }] = [renderer, renderer.shadowMap];
    renderer.toneMapping = THREE.NoToneMapping;
    renderer.shadowMap.enabled = true;
    renderer.setRenderTarget(this.#hatching);
    renderer.render(this.#stage, camera);
    this.#outlines.render(renderer, target, this.#hatching);
    renderer.toneMapping = toneMapping;
    renderer.shadowMap.enabled = enabled;
  }

  /**
   * Writes the scene's depth, so that other objects can then be drawn among it with `autoClear` off.
   * @param {Camera} camera
   */
  renderDepth(camera) {
    const { renderer } = this;
    const { autoClear } = renderer;
    renderer.autoClear = false;
    renderer.state.buffers.depth.setMask(true);
    renderer.clearDepth();
    this.#meshes.forEach((mesh) => (mesh.material.colorWrite = false));
    renderer.render(this.scene, camera);
    this.#meshes.forEach((mesh) => (mesh.material.colorWrite = true));
    renderer.autoClear = autoClear;
  }

  dispose() {
    for (const mesh of this.#meshes) {
      const { uniforms } = /** @type {THREE.ShaderMaterial} */ (mesh.material);
      Object.values(uniforms).forEach(({ value }) => value instanceof THREE.Texture && value.dispose());
      mesh.geometry.dispose();
    }
    [this.#look, this.#lamps, this.#outlines, this.#hatching].forEach((owner) => owner.dispose());
  }
}
