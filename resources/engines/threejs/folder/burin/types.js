// The shape of look.json.

/** @typedef {Record<string, number | boolean | number[]>} Values By the name of their uniform. */
/** @typedef {Record<string, import("three").IUniform>} Uniforms */

/**
 * @typedef {object} Light
 * @property {boolean} isPoint
 * @property {number[]} place The position of a point light, or the direction towards any other.
 * @property {number} intensity
 * @property {number} range
 * @property {boolean} castsShadows
 */

/**
 * @typedef {object} Part One part of one object. Its glTF material's name starts with its index.
 * @property {"hatched" | "glass" | "lines"} kind
 * @property {number} material
 * @property {{name: string, value: number[]}[]} values The uniforms in which it differs from its material.
 * @property {{joint: number, min: number[], max: number[]}[]} boneBoxes Around what each joint moves.
 * @property {number} outlinedAs
 * @property {number} outline
 * @property {number} crease
 * @property {number} intersection
 * @property {boolean} castsShadow
 * @property {boolean} isBackdrop
 */

/**
 * @typedef {object} View A camera that orbits a target. Angles are in degrees.
 * @property {string} name
 * @property {number[]} target
 * @property {number} distance
 * @property {number} yaw
 * @property {number} pitch
 * @property {number} fieldOfView
 * @property {number} zoom
 * @property {boolean} orthographic
 * @property {boolean} presented
 * @property {number} yawLimit
 * @property {number} pitchLimit
 */

/**
 * @typedef {object} LookFile
 * @property {Values} values
 * @property {Light[]} lights
 * @property {{name: string, file: string, style: string, hasStrokes: boolean, values: Values}[]} materials
 * @property {Part[]} parts
 * @property {View[]} views
 * @property {boolean} hasPoses Whether there is a table of occlusion.
 */

/**
 * @param {Record<string, unknown>} values
 * @returns {Uniforms}
 */
export function uniformsOf(values) {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value }]));
}
