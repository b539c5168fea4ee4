// A fixed overview, and set pieces to glide between and to orbit.
import * as THREE from "three";
import { cameraOf, glide } from "./views.js";

/** @typedef {import("./types.js").View} View */

const { clamp, degToRad, euclideanModulo } = THREE.MathUtils;
const glideSeconds = 1.2;

export class Presentation {
  /** @type {{from: View, start: number} | null} */
  #gliding = null;

  /** @param {import("./ink.js").Ink} ink */
  constructor(ink) {
    this.ink = ink;
    /** The first is the overview. */
    this.stops = ink.views.filter((view, index) => index === 0 || view.presented);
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
   * Where the set pieces show in the overview, from −1 to 1 across the picture with Y up.
   * @param {number} aspect
   */
  markers(aspect) {
    const camera = this.camera(aspect);
    const pieces = this.focus === this.stops[0] ? this.stops.slice(1) : [];
    return pieces.map((view) => ({ view, place: new THREE.Vector3().fromArray(view.target).project(camera) }));
  }

  /**
   * Goes to the nearest marker or, where there are none, to the next stop.
   * @param {THREE.Vector2} point Measured like the markers.
   * @param {number} aspect
   */
  click(point, aspect) {
    /** @type {(marker: {place: THREE.Vector3}) => number} */
    const gap = ({ place }) => Math.hypot((place.x - point.x) * aspect, place.y - point.y);
    const [nearest] = this.markers(aspect).sort((first, second) => gap(first) - gap(second));
    if (nearest) {
      this.goTo(nearest.view);
    } else if (this.stops.length > 1) {
      this.step(1);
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
