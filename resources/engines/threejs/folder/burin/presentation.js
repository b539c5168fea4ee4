// A fixed overview, and set pieces to glide between and to orbit.
import * as THREE from "three";
import { cameraOf, glide } from "./views.js";

/** @typedef {import("./look.js").View} View */

const { clamp, degToRad, euclideanModulo } = THREE.MathUtils;
const glideSeconds = 1.2;

export class Presentation {
  /** @type {{from: View, start: number} | null} */
  #gliding = null;

  /** @param {import("./ink.js").Ink} ink */
  constructor(ink) {
    this.ink = ink;
    const presented = ink.views.filter((view) => view.presented);
    /** The first is the overview. */
    this.stops = presented.length > 0 ? presented : ink.views.slice(0, 1);
    this.focus = this.stops[0];
    /** The focus, as far as the viewer has orbited it. */
    this.view = this.focus;
    /** On the way to `view`. */
    this.shown = this.view;
    this.glideSeconds = matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : glideSeconds;
  }

  get isGliding() {
    return this.#gliding !== null;
  }

  /**
   * @param {View} view
   * @param {boolean} atOnce
   */
  goTo(view, atOnce = false) {
    this.#gliding = atOnce ? null : { from: this.shown, start: performance.now() };
    this.focus = this.view = view;
  }

  /** @param {number} count Of stops; negative goes back. */
  step(count) {
    this.goTo(this.stops[euclideanModulo(this.stops.indexOf(this.focus) + count, this.stops.length)]);
  }

  /**
   * Goes to the set piece that shows nearest to a point.
   * @param {THREE.Vector2} point From −1 to 1 across the picture, with Y up.
   * @param {number} aspect
   */
  goNear(point, aspect) {
    const camera = this.camera(aspect);
    let [nearest, least] = [this.focus, Infinity];
    for (const stop of this.stops.slice(1)) {
      const place = new THREE.Vector3().fromArray(stop.target).project(camera);
      const gap = Math.hypot((place.x - point.x) * aspect, place.y - point.y);
      if (gap < least && place.z < 1) {
        [nearest, least] = [stop, gap];
      }
    }
    if (nearest !== this.focus) {
      this.goTo(nearest);
    }
  }

  /**
   * @param {number} yaw In degrees.
   * @param {number} pitch
   */
  orbit(yaw, pitch) {
    const { focus, view } = this;
    if (focus !== this.stops[0] || this.stops.length === 1) {
      const yawLimit = focus.yawLimit < 180 ? focus.yawLimit : Infinity;
      const [lowest, highest] = [-1, 1].map((way) => clamp(focus.pitch + way * focus.pitchLimit, -90, 90));
      this.view = {
        ...view,
        yaw: clamp(view.yaw + yaw, focus.yaw - yawLimit, focus.yaw + yawLimit),
        pitch: clamp(view.pitch + pitch, lowest, highest),
      };
    }
  }

  /**
   * Turns the key light. A bulb circles what is in focus.
   * @param {number} azimuth In degrees.
   * @param {number} elevation
   */
  turnLight(azimuth, elevation) {
    const [light] = this.ink.lights;
    if (light) {
      const pivot = new THREE.Vector3().fromArray(light.isPoint ? this.focus.target : [0, 0, 0]);
      const place = new THREE.Spherical().setFromVector3(new THREE.Vector3().fromArray(light.place).sub(pivot));
      place.theta += degToRad(azimuth);
      place.phi -= degToRad(elevation);
      light.place = new THREE.Vector3().setFromSpherical(place.makeSafe()).add(pivot).toArray();
    }
  }

  /** Moves a glide on to the present moment. */
  advance() {
    this.shown = this.view;
    if (this.#gliding) {
      const time = (performance.now() - this.#gliding.start) / 1000 / this.glideSeconds;
      if (time < 1) {
        this.shown = glide(this.#gliding.from, this.view, time);
      } else {
        this.#gliding = null;
      }
    }
  }

  /**
   * A window that is narrower than the artist's frame still shows all of it.
   * @param {number} aspect
   */
  camera(aspect) {
    const zoom = this.shown.zoom * Math.min(aspect / this.ink.uniforms.frame_aspect.value, 1);
    return cameraOf({ ...this.shown, zoom }, aspect, this.ink.bounds());
  }
}
