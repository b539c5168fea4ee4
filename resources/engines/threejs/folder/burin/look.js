// The look of one export: its materials and its outlines.
import * as THREE from "three";
import { InkMaterial, PenMaterial } from "./ink_material.js";
import { OutlinePass } from "./outline_pass.js";
import { defaults } from "./shaders.js";
import { uniformsOf } from "./types.js";
import { white } from "./view_uniforms.js";

/** @typedef {import("./types.js").Uniforms} Uniforms */

/**
 * An address that ends in a slash.
 * @param {string | URL} folder
 */
export function folderAddress(folder) {
  const address = new URL(folder, document.baseURI);
  address.pathname = address.pathname.replace(/\/(look\.json)?$|$/, "/");
  return address;
}

/** @param {URL} address */
async function fetched(address) {
  const response = await fetch(address);
  if (!response.ok) {
    throw new Error(`${address}: ${response.status} ${response.statusText}`);
  }
  return response;
}

/**
 * Its bytes are numbers, which the browser must leave as they are.
 * @param {URL} address
 */
async function loadNumbers(address) {
  const blob = await (await fetched(address)).blob();
  const texture = new THREE.Texture(
    await createImageBitmap(blob, { premultiplyAlpha: "none", colorSpaceConversion: "none" }),
  );
  const sampling = { wrapS: THREE.RepeatWrapping, minFilter: THREE.LinearFilter, generateMipmaps: false };
  return Object.assign(texture, sampling, { flipY: false, needsUpdate: true });
}

export class Look {
  /**
   * Drives lines that boil or flow. While it is null, the clock does.
   * @type {number | null}
   */
  seconds = null;
  /** Settles when `dress` has all that the model needs. Until then its occlusion is that of the pose without a clip. */
  ready = Promise.resolve();
  #strokes;
  /** @type {URL | undefined} */
  #unreadPoses;
  /** @type {Map<string, InkMaterial>} */
  #shared = new Map();
  /** @type {Map<number, THREE.Material>} */
  #ofParts = new Map();

  /** @param {string | URL} folder Where look.json lies. */
  static async load(folder) {
    const base = folderAddress(folder);
    /** @type {import("./types.js").LookFile} */
    const file = await (await fetched(new URL("look.json", base))).json();
    const strokes = file.materials.map((material) =>
      material.hasStrokes ? loadNumbers(new URL(`strokes/${material.file}.png`, base)) : white,
    );
    const look = new Look(file, await Promise.all(strokes));
    look.#unreadPoses = file.hasPoses ? new URL("occlusion.png", base) : undefined;
    return look;
  }

  /**
   * @param {import("./types.js").LookFile} file
   * @param {THREE.Texture[]} strokes One for each material.
   */
  constructor(file, strokes) {
    this.file = file;
    this.#strokes = strokes;
    /** Ink, paper, outlines and shade, as in `uniforms.outline_width.value = 5`. */
    this.uniforms = uniformsOf({ light_sceneLights: 1, light_sceneAmbient: 1, ...file.values });
    this.uniforms.bulbs = { value: Array(16).fill(0) };
    this.uniforms.posedOcclusion = { value: white };
    /** The uniforms of each material, by its name. */
    this.materials = new Map(file.materials.map(({ name, values }) => [name, uniformsOf(values)]));
  }

  /**
   * A material for any mesh. Each call with one name gives the same; clone it to change it for one mesh.
   * @param {string} name
   */
  material(name = this.file.materials[0].name) {
    const { materials } = this.file;
    const found =
      materials.find((each) => each.name === name) ??
      materials.find((each) => each.name.toLowerCase() === name.toLowerCase() || each.file === name);
    if (!found) {
      throw new Error(`The look has no material "${name}". It has: ${[...this.materials.keys()].join(", ")}.`);
    }
    const material = this.#shared.get(found.name) ?? this.#inkOf(materials.indexOf(found), {});
    this.#shared.set(found.name, material);
    return material;
  }

  /**
   * A pass for EffectComposer, between RenderPass and OutputPass.
   * @param {THREE.Scene} scene
   * @param {THREE.Camera} camera
   */
  outlinePass(scene, camera) {
    return new OutlinePass(this, scene, camera);
  }

  /**
   * Gives each part of the export's scene.glb its material, with the part's own colour and maps.
   * @template {THREE.Object3D} Model
   * @param {Model} model As the glTF loader made it.
   */
  dress(model) {
    if (this.#unreadPoses) {
      this.ready = loadNumbers(this.#unreadPoses).then((table) => {
        this.uniforms.posedOcclusion.value = Object.assign(table, { format: THREE.RedFormat });
      });
      this.#unreadPoses = undefined;
    }
    model.traverse((mesh) => {
      const isImported = mesh instanceof THREE.Mesh && !mesh.userData.burinPart;
      const index = isImported ? parseInt(mesh.material.name, 10) : NaN;
      const part = this.file.parts[index];
      if (part && mesh instanceof THREE.Mesh) {
        this.#ofParts.set(index, this.#ofParts.get(index) ?? this.#materialOfPart(part, mesh.material));
        mesh.material = this.#ofParts.get(index);
        mesh.castShadow = part.kind === "hatched" && part.castsShadow;
        mesh.receiveShadow = true;
        const weights = { burinOutline: part.outline, burinCrease: part.crease, burinIntersection: part.intersection };
        Object.assign(mesh.userData, { burinPart: part, ...weights });
      }
    });
    return model;
  }

  dispose() {
    const own = [...this.#shared.values(), ...this.#ofParts.values(), ...this.#strokes];
    own.push(this.uniforms.posedOcclusion.value);
    own.filter((each) => each !== white).forEach((each) => each.dispose());
  }

  /**
   * @param {number} index
   * @param {Record<string, unknown>} own
   */
  #inkOf(index, own) {
    const { name, style } = this.file.materials[index];
    const maps = ["base", "normal", "occlusion", "finish", "emission"].map((map) => [`${map}Texture`, white]);
    const perDraw = { viewport: null, lensSlope: 1, meshFacts: null, seconds: 0, baseIsLinear: false };
    const uniforms = {
      ...uniformsOf({ ...defaults, ...Object.fromEntries(maps), ...perDraw, strokeTexture: this.#strokes[index] }),
      ...this.uniforms,
      ...this.materials.get(name),
      ...uniformsOf(own),
    };
    const material = new InkMaterial({ name, side: THREE.DoubleSide, shadowSide: THREE.BackSide });
    return Object.assign(material, { look: this, style, uniforms });
  }

  /**
   * @param {import("./types.js").Part} part
   * @param {THREE.MeshStandardMaterial} imported
   */
  #materialOfPart(part, imported) {
    const values = Object.fromEntries(part.values.map(({ name, value }) => [name, value]));
    if (part.kind !== "hatched") {
      return new PenMaterial(part.kind, { ...uniformsOf({ ...defaults, ...values }), ...this.uniforms });
    }
    const { map, normalMap, aoMap, roughnessMap, emissiveMap, alphaTest } = imported;
    /** Tones are taken from sRGB values. @type {(texture: THREE.Texture | null) => THREE.Texture} */
    const raw = (texture) => (texture ? Object.assign(texture, { colorSpace: THREE.NoColorSpace }) : white);
    const material = this.#inkOf(part.material, {
      ...values,
      ...{ baseTexture: raw(map), normalTexture: raw(normalMap), occlusionTexture: raw(aoMap) },
      ...{ finishTexture: raw(roughnessMap), emissionTexture: raw(emissiveMap) },
    });
    // Shadows take their holes from the last two.
    return Object.assign(material, { part, shadowSide: THREE.DoubleSide, map, alphaTest });
  }
}
