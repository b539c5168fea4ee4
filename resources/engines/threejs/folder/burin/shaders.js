// Written by Burin from the sources of its own renderer.

/** @type {Record<string, string>} */
export const sources = {};

/** @type {import("./types.js").Values} */
export const defaults = {};
