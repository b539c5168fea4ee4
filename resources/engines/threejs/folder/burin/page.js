// Presents the scene. The address may end in #view=NAME&clip=NAME&time=SECONDS; a time holds the picture still.
import * as THREE from "three";
import { addControls } from "./controls.js";
import { Ink } from "./ink.js";
import { Presentation } from "./presentation.js";

const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("canvas"));
const renderer = new THREE.WebGLRenderer({ canvas });
export const ink = await Ink.load(renderer, new URL("..", import.meta.url));
export const presentation = new Presentation(ink);
export const mixer = new THREE.AnimationMixer(ink.scene);

const materials = [...ink.materials.values()];
const linesMove = materials.some((values) => values.material_boil.value + values.material_flow.value > 0);
/** @type {THREE.AnimationClip | undefined} */
let clip;
/** @type {number | null} */
let heldTime = null;
let clipStart = 0;
let isScheduled = false;

/**
 * @param {string} id
 * @param {string} text
 */
function write(id, text) {
  const element = document.getElementById(id);
  if (element && element.textContent !== text) {
    element.textContent = text;
  }
}

/** @param {number} aspect */
function showMarkers(aspect) {
  const dots = (presentation.isGliding ? [] : presentation.markers(aspect)).map(({ place }) => {
    const dot = document.createElement("i");
    dot.style.left = `${50 + 50 * place.x}%`;
    dot.style.top = `${50 - 50 * place.y}%`;
    return dot;
  });
  document.getElementById("markers")?.replaceChildren(...dots);
}

function draw() {
  isScheduled = false;
  const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) =>
    Math.max(Math.round(side * Math.min(devicePixelRatio, 2)), 1),
  );
  if (width !== canvas.width || height !== canvas.height) {
    renderer.setSize(width, height, false);
  }
  const seconds = heldTime ?? (performance.now() - clipStart) / 1000;
  mixer.setTime(seconds);
  presentation.advance();
  ink.render(presentation.camera(width / height), seconds);
  showMarkers(width / height);
  write("caption", presentation.focus.name);
  canvas.dispatchEvent(new Event("drawn"));
  if (presentation.isGliding || (heldTime === null && (clip || linesMove))) {
    changed();
  }
}

function changed() {
  if (!isScheduled) {
    isScheduled = true;
    requestAnimationFrame(draw);
  }
}

/** @param {THREE.AnimationClip | undefined} wanted */
function play(wanted) {
  mixer.stopAllAction();
  clip = wanted;
  clipStart = performance.now();
  if (clip) {
    mixer.clipAction(clip).play();
  }
}

function followAddress() {
  const wanted = new URLSearchParams(location.hash.slice(1));
  presentation.goTo(ink.views.find((view) => view.name === wanted.get("view")) ?? presentation.stops[0], true);
  play(wanted.has("clip") ? ink.clips.find(({ name }) => name === wanted.get("clip")) : ink.clips[0]);
  heldTime = wanted.has("time") ? Number(wanted.get("time")) || 0 : null;
  changed();
}

const hints = [
  presentation.stops.length > 1 && "← → or click: views · Esc: overview",
  "Drag: orbit · L + drag: light",
  ink.clips.length > 0 && "C: next clip",
];
write("hint", hints.filter(Boolean).join(" · "));
// After the last clip comes the pose without one.
addControls(canvas, presentation, { changed, nextClip: () => play(ink.clips[clip ? ink.clips.indexOf(clip) + 1 : 0]) });
addEventListener("resize", changed);
addEventListener("hashchange", followAddress);
canvas.addEventListener("webglcontextrestored", changed);
followAddress();
