// The keys and the pointer of a presentation.
import * as THREE from "three";

const degreesPerPixel = 0.25;
/** A pointer that travels less than this has clicked. */
const clickPixels = 5;

/**
 * @param {HTMLCanvasElement} canvas
 * @param {import("./presentation.js").Presentation} presentation
 * @param {{nextClip: () => void, changed: () => void}} page
 */
export function addControls(canvas, presentation, page) {
  let lightKeyHeld = false;
  /** @type {{x: number, y: number, travel: number} | null} */
  let drag = null;
  /** @type {Map<string, () => void>} */
  const actions = new Map([
    ["arrowright", () => presentation.step(1)],
    ["arrowdown", () => presentation.step(1)],
    ["arrowleft", () => presentation.step(-1)],
    ["arrowup", () => presentation.step(-1)],
    ["escape", () => presentation.goTo(presentation.stops[0])],
    ["c", page.nextClip],
    ["l", () => (lightKeyHeld = true)],
  ]);

  addEventListener("keydown", (event) => {
    const action = actions.get(event.key.toLowerCase());
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
      page.changed();
    }
  });
  addEventListener("keyup", (event) => (lightKeyHeld &&= event.key.toLowerCase() !== "l"));
  addEventListener("blur", () => (lightKeyHeld = false));

  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener("pointercancel", () => (drag = null));
  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    drag = { x: event.clientX, y: event.clientY, travel: 0 };
  });
  canvas.addEventListener("pointermove", (event) => {
    if (drag && event.isPrimary) {
      const [right, down] = [event.clientX - drag.x, event.clientY - drag.y];
      drag = { x: event.clientX, y: event.clientY, travel: drag.travel + Math.hypot(right, down) };
      if (lightKeyHeld || event.buttons === 2) {
        presentation.turnLight(right * degreesPerPixel, -down * degreesPerPixel);
      } else {
        presentation.orbit(-right * degreesPerPixel, down * degreesPerPixel);
      }
      page.changed();
    }
  });
  canvas.addEventListener("pointerup", (event) => {
    if (drag && drag.travel < clickPixels && event.button === 0) {
      const { clientWidth: width, clientHeight: height } = canvas;
      const point = new THREE.Vector2((2 * event.offsetX) / width - 1, 1 - (2 * event.offsetY) / height);
      presentation.click(point, width / height);
      page.changed();
    }
    drag = null;
  });
}
