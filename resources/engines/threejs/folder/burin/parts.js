// The meshes of the scene, each with a material for every pass.
import * as THREE from "three";
import { uniformsOf } from "./look.js";

/** @typedef {import("./look.js").Uniforms} Uniforms */
/** @typedef {THREE.Mesh<THREE.BufferGeometry, THREE.Material>} Mesh */
/** @typedef {"shadow" | "depth" | "geometry" | "ink"} PassName */

const screenMapping = 2;
/** Ids have 16 bits in the geometry buffer, and 0 is the background. */
export const mostPartIds = 65535;

export class ScenePart {
  /**
   * @param {Mesh} mesh As the glTF loader made it.
   * @param {import("./look.js").Look} look
   * @param {Uniforms[]} materialUniforms
   * @param {import("./passes.js").Passes} passes
   * @param {Record<string, number | boolean>} lightDefines
   */
  constructor(mesh, look, materialUniforms, passes, lightDefines) {
    const index = parseInt(mesh.material.name, 10);
    this.mesh = mesh;
    this.facts = look.parts[index];
    mesh.frustumCulled = !(mesh instanceof THREE.SkinnedMesh);

    const texture = /** @type {THREE.MeshStandardMaterial} */ (mesh.material).map;
    this.texture = texture;
    if (texture) {
      // Tones are taken from sRGB values.
      texture.colorSpace = THREE.NoColorSpace;
    }
    const { style, values } = look.materials[this.facts.material];
    const uniforms = {
      ...materialUniforms[this.facts.material],
      ...uniformsOf({
        partFacts: [
          (this.facts.outlinedAs % mostPartIds) + 1,
          Number(this.facts.takesShadow),
          this.facts.diagonal,
          this.facts.patternSpace,
        ],
        linePeriods: this.facts.periods,
        fixedSpacing: this.facts.fixedSpacing,
        baseColor: this.facts.color,
        baseTexture: texture,
        alphaCutoff: this.facts.alphaCutoff,
      }),
    };
    const holes = { CUT_OUT: this.facts.alphaCutoff > 0 };
    const features = {
      ...lightDefines,
      MODELLED: values.material_modelling !== 0,
      OVERLAPS: this.facts.overlaps,
      PATTERNED: values.material_pattern !== 0,
      ETCHED: values.material_bite !== 0 || values.material_specks !== 0,
      SCREEN_MAPPED: values.material_mapping === screenMapping,
      TEXTURED: texture !== null,
      PICTURE: this.facts.picture && texture !== null,
    };
    /** @type {(fragment: string, options: THREE.ShaderMaterialParameters) => THREE.ShaderMaterial} */
    const material = (fragment, options) =>
      passes.material("surface/mesh.vert", fragment, { uniforms, defines: holes, ...options });
    const offset = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 4 };
    /** @type {Record<PassName, THREE.ShaderMaterial>} */
    this.materials = {
      shadow: material("surface/depth.frag", { colorWrite: false, visible: this.facts.castsShadow, ...offset }),
      depth: material("surface/depth.frag", { colorWrite: false }),
      geometry: material("surface/geometry.frag", {}),
      ink: material(`styles/${style}`, { defines: features, depthFunc: THREE.EqualDepth, depthWrite: false }),
    };
  }

  /** The box around the mesh as it is posed, in its own space. */
  box() {
    const { mesh } = this;
    if (!(mesh instanceof THREE.SkinnedMesh)) {
      return mesh.geometry.boundingBox?.clone() ?? new THREE.Box3();
    }
    const [whole, box, matrix] = [new THREE.Box3(), new THREE.Box3(), new THREE.Matrix4()];
    const { bones, boneInverses } = mesh.skeleton;
    for (const { joint, min, max } of this.facts.boneBoxes) {
      matrix.multiplyMatrices(mesh.bindMatrixInverse, bones[joint].matrixWorld).multiply(boneInverses[joint]);
      whole.union(box.setFromArray([...min, ...max]).applyMatrix4(matrix));
    }
    return whole;
  }

  dispose() {
    Object.values(this.materials).forEach((material) => material.dispose());
    this.mesh.geometry.dispose();
    this.texture?.dispose();
  }
}
