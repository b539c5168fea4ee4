// Burin's materials and outlines, for a scene of your own.
export { InkMaterial } from "./ink_material.js";
export { Look } from "./look.js";
export { OutlinePass } from "./outline_pass.js";
