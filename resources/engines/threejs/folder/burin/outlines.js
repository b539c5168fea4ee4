// Finds edges in a buffer of depths, normals and ids, and spreads them to the width of the pen.
import * as THREE from "three";
import { mostPartIds } from "./parts.js";

/** Along each side of a pixel, in the geometry buffer. */
const samples = 2;
const laplacianDetector = 1;

/**
 * @param {THREE.PixelFormat} format
 * @param {boolean} depthBuffer
 */
function integerTarget(format, depthBuffer) {
  const filters = { minFilter: THREE.NearestFilter, magFilter: THREE.NearestFilter };
  return new THREE.WebGLRenderTarget(1, 1, { format, type: THREE.UnsignedIntType, depthBuffer, ...filters });
}

/**
 * How many pixels an outline extends from its edge, and how many of them a pass reads to either side.
 * @param {number} radius
 */
export function searchFor(radius) {
  const reach = Math.max(Math.floor(radius + 1.325), 3);
  return { reach, taps: reach <= 6 ? reach : 3 };
}

/**
 * With three taps each way, strides of 1, 7 and 49 reach 3, 24 and 171 pixels. The last vertical step is left to the
 * page.
 * @param {number} reach
 * @param {number} taps
 */
function stridesFor(reach, taps) {
  const lengths = [1];
  for (let reached = taps, last = 1; reached < reach; reached += 3 * last) {
    last = Math.min(7 * last, Math.floor((reach - reached - 1) / 3) + 1);
    lengths.push(last);
  }
  return [...lengths.map((length) => [length, 0]), ...lengths.slice(1).reverse().map((length) => [0, length])];
}

export class Outlines {
  /**
   * @param {import("./look.js").Part[]} parts
   * @param {import("./passes.js").Passes} passes
   */
  constructor(parts, passes) {
    this.parts = parts;
    this.passes = passes;
    this.geometry = integerTarget(THREE.RGIntegerFormat, true);
    this.seeds = integerTarget(THREE.RedIntegerFormat, false);
    this.spare = integerTarget(THREE.RedIntegerFormat, false);
    this.mended = new THREE.WebGLRenderTarget(1, 1, { depthBuffer: false });

    const rows = Math.ceil((parts.length + 1) / 256);
    const weights = new Float32Array(rows * 256 * 2);
    parts.forEach((part, index) => weights.set([part.outline, part.crease], 2 * ((index % mostPartIds) + 1)));
    this.weights = new THREE.DataTexture(weights, 256, rows, THREE.RGFormat, THREE.FloatType);
    this.weights.needsUpdate = true;
  }

  /**
   * The radius of the boldest line, in pixels.
   * @param {number} pixelScale
   */
  radius(pixelScale) {
    const { outline_crease: crease, outline_width: width } = this.passes.uniforms;
    const weights = this.parts.map((part) => part.outline * Math.max(part.crease * crease.value, 1));
    const boldest = weights.reduce((most, weight) => Math.max(most, weight), 0);
    return 0.5 * boldest * width.value * pixelScale;
  }

  /**
   * @param {THREE.Vector2} size
   * @param {() => void} drawGeometry
   */
  record(size, drawGeometry) {
    this.geometry.setSize(size.x * samples, size.y * samples);
    // No nearness, no id, and a normal that faces the eye.
    this.passes.clear(this.geometry, 0x8080);
    // The first sample of each pixel lies at its centre, where the hatching was drawn.
    this.passes.uniforms.sampleShift.value = [size.x, size.y].map((side) => (1 - samples) / (side * samples));
    drawGeometry();
    this.passes.uniforms.sampleShift.value = [0, 0];
  }

  /**
   * Returns the uniforms with which the page draws the outlines.
   * @param {THREE.Vector2} size
   * @param {number} radius
   * @param {THREE.WebGLRenderTarget} hatching Holds the marks and their shading.
   */
  find(size, radius, hatching) {
    const { outline_detector: detector, outline_creaseAngle: angle } = this.passes.uniforms;
    const { reach, taps } = searchFor(radius);
    const seedUnits = [2 ** Math.ceil(Math.log2((reach + 3) / 1023)), radius / 511];
    const geometry = this.geometry.texture;
    [this.seeds, this.spare, this.mended].forEach((target) => target.setSize(size.x, size.y));

    this.passes.clear(this.seeds);
    const creaseCosine = Math.cos(THREE.MathUtils.degToRad(angle.value));
    this.passes.cover(
      detector.value === laplacianDetector ? "outline/laplacian.frag" : "outline/find.frag",
      this.seeds,
      { geometry, shading: hatching.textures[1], parts: this.weights, creaseCosine, seedUnits },
      { SAMPLES: samples },
    );
    this.#refine("outline/smooth.frag", { seedUnits });
    for (const stride of stridesFor(reach, taps)) {
      this.#refine("outline/spread.frag", { seedUnits, stride }, { SEED_REACH: taps });
    }

    let marks = hatching.texture;
    if (hatching.width === size.x) {
      this.passes.cover("outline/mend.frag", this.mended, { geometry, marks });
      marks = this.mended.texture;
    }
    return { seeds: this.seeds.texture, seedUnits, marks };
  }

  dispose() {
    [this.geometry, this.seeds, this.spare, this.mended, this.weights].forEach((resource) => resource.dispose());
  }

  /**
   * @param {string} shader
   * @param {Record<string, unknown>} values
   * @param {Record<string, number>} defines
   */
  #refine(shader, values, defines = {}) {
    this.passes.cover(shader, this.spare, { seeds: this.seeds.texture, ...values }, defines);
    [this.seeds, this.spare] = [this.spare, this.seeds];
  }
}
