// A small game that uses two exports as a user would. game_pictures.h describes it, and game_checks.h judges
// its pictures.
import * as THREE from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { EffectComposer } from "three/addons/postprocessing/EffectComposer.js";
import { OutputPass } from "three/addons/postprocessing/OutputPass.js";
import { RenderPass } from "three/addons/postprocessing/RenderPass.js";
import { SSAARenderPass } from "three/addons/postprocessing/SSAARenderPass.js";
import { Look } from "./art/ink/burin/index.js";

const facts = await (await fetch("shot.json")).json();
const [look, secondLook] = await Promise.all([Look.load("art/ink"), Look.load("second/")]);
const renderer = new THREE.WebGLRenderer();
renderer.setSize(innerWidth, innerHeight);
renderer.shadowMap.enabled = true;
const scene = new THREE.Scene();

function add(geometry, material, place) {
  const mesh = Object.assign(new THREE.Mesh(geometry, material), { castShadow: true, receiveShadow: true });
  mesh.position.fromArray(place);
  scene.add(mesh);
  return mesh;
}

function paint(red, green, blue, opacity = 1) {
  const color = new THREE.Color().setRGB(red, green, blue, THREE.SRGBColorSpace);
  return new THREE.MeshStandardMaterial({ color, opacity, transparent: opacity < 1 });
}

function cameraAt(yaw, aspect) {
  const camera = new THREE.PerspectiveCamera(30, aspect, 0.05, 4000);
  camera.position.set(0, 1.5, 0);
  camera.rotateY(THREE.MathUtils.degToRad(yaw)).translateZ(10);
  return camera;
}

scene.background = new THREE.Color(0x6090d0);
const ambient = new THREE.AmbientLight(0xffffff, 0.1 * Math.PI);
const sun = Object.assign(new THREE.DirectionalLight(0xffffff, 0.6 * Math.PI), { castShadow: true });
sun.position.set(0, 10, 10);
sun.shadow.mapSize.setScalar(1024);
sun.shadow.normalBias = 0.03;
const lamp = new THREE.PointLight(0xffffff, 0.6 * Math.PI, 5, 1);
lamp.position.set(0, 0.5, 2);
scene.add(ambient, sun, lamp);

const ink = look.material("white");
add(new THREE.SphereGeometry(1, 64, 32), ink, [-3, 1.5, 0]);
const wall = add(new THREE.BoxGeometry(1.4, 3, 0.1), paint(0.8, 0.3, 0.2), [-3.3, 1.5, 1.5]);
add(new THREE.BoxGeometry(2, 2, 1), ink, [0, 1, -0.5]);
add(new THREE.BoxGeometry(1, 0.05, 0.6), paint(0.3, 0.7, 0.3), [-0.5, 2.4, 0.8]);
add(new THREE.BoxGeometry(0.8, 1, 0.02), paint(0.2, 0.4, 1, 0.5), [1, 1.5, 1]).castShadow = false;
add(new THREE.SphereGeometry(0.5, 64, 32), secondLook.material("gray"), [1, 3.2, 0]);
const crowd = new THREE.InstancedMesh(new THREE.SphereGeometry(0.4, 64, 32), ink, 2);
for (const index of [0, 1]) {
  crowd.setMatrixAt(index, new THREE.Matrix4().makeRotationZ((index * Math.PI) / 2).setPosition(index - 2, 3.4, 0));
}
const character = await new GLTFLoader().loadAsync("art/ink/scene.glb");
character.scene.scale.setScalar(facts.scale);
character.scene.position.fromArray(facts.place);
scene.add(crowd, look.dress(character.scene));
const baked = (await new GLTFLoader().loadAsync("baked.glb")).scene;
baked.traverse((mesh) => mesh.isMesh && (mesh.material = ink));
baked.scale.setScalar(0.4);
baked.position.set(-3, 3.6, 0);
scene.add(baked);

const camera = cameraAt(0, innerWidth / innerHeight);
const outlines = look.outlinePass(scene, camera);
const secondOutlines = secondLook.outlinePass(scene, camera);

function composerOf(passes, target) {
  const composer = new EffectComposer(renderer, target);
  [...passes, new OutputPass()].forEach((pass) => composer.addPass(pass));
  return composer;
}

const composer = composerOf([new RenderPass(scene, camera), outlines, secondOutlines]);

function shoot(name, draw = () => composer.render()) {
  draw();
  window.pictures[name] = renderer.domElement.toDataURL().split(",")[1];
}

/** Takes a picture while an object has other values. */
function shootWith(name, object, values) {
  const before = Object.fromEntries(Object.keys(values).map((key) => [key, object[key]]));
  Object.assign(object, values);
  shoot(name);
  Object.assign(object, before);
}

shoot("direct", () => renderer.render(scene, camera));
shoot("bare", () => composerOf([new RenderPass(scene, camera)]).render());
shoot("outlined");
shootWith("lampShadows", lamp, { castShadow: true });
lamp.intensity = 0;
shoot("sun");
sun.intensity = 0;
shoot("dark");
shootWith("ambient", ambient, { intensity: 0.7 * Math.PI });
lamp.intensity = sun.intensity = 0.6 * Math.PI;
shootWith("fog", scene, { fog: new THREE.FogExp2(0x00ff00, 0.17) });
shootWith("chosen", outlines, { scope: "selected", selectedObjects: [wall] });
const tile = add(new THREE.BoxGeometry(0.8, 0.8, 0.8), paint(1, 1, 1), [2.6, 3.3, 0]).rotateY(Math.PI / 4);
shootWith("everything", outlines, { scope: "everything" });
scene.remove(tile);
shootWith("paper", outlines, { paper: true });

const secondCamera = cameraAt(180, camera.aspect);
const composerFor = (view) =>
  composerOf([new RenderPass(scene, view), look.outlinePass(scene, view), secondLook.outlinePass(scene, view)]);
const second = composerFor(secondCamera);
shoot("secondCamera", () => second.render());
shoot("firstCamera");
shoot("split", () => {
  renderer.setScissorTest(true);
  for (const side of [0, 1]) {
    const half = composerFor(cameraAt(180 * side, camera.aspect / 2));
    half.setSize(innerWidth / 2, innerHeight);
    renderer.setViewport((side * innerWidth) / 2, 0, innerWidth / 2, innerHeight);
    renderer.setScissor((side * innerWidth) / 2, 0, innerWidth / 2, innerHeight);
    half.render();
  }
  renderer.setScissorTest(false);
  renderer.setViewport(0, 0, innerWidth, innerHeight);
});

function particles(places, material) {
  const geometry = new THREE.BufferGeometry().setAttribute("position", new THREE.Float32BufferAttribute(places, 3));
  return new THREE.Points(geometry, new THREE.PointsMaterial({ size: 20, sizeAttenuation: false, ...material }));
}

const bar = new THREE.Mesh(new THREE.PlaneGeometry(1.2, 0.4), new THREE.MeshBasicMaterial({ color: 0xff00ff }));
bar.position.set(-1.3, 0.25, 0);
bar.renderOrder = 1;
bar.material.depthTest = bar.material.depthWrite = false;
const effects = [
  particles([-0.9, 1.32, 1, 3.8, 3.3, 0], { color: 0xffff00, transparent: true, opacity: 0.6, depthWrite: false }),
  particles([0.94, 0.51, 1], { color: 0x00ffff }),
  bar,
];
scene.add(...effects);
shoot("bareEffects", () => composerOf([new RenderPass(scene, camera)]).render());
shoot("effects");
shootWith("paperEffects", outlines, { paper: true });
scene.remove(...effects);

const smoothing = Object.assign(new SSAARenderPass(scene, camera), { sampleLevel: 1 });
const sampled = new THREE.WebGLRenderTarget(innerWidth, innerHeight, { type: THREE.HalfFloatType, samples: 4 });
shoot("smoothed", () => composerOf([smoothing, outlines, secondOutlines], sampled).render());

const mixer = new THREE.AnimationMixer(character.scene);
mixer.clipAction(THREE.AnimationClip.findByName(character.animations, "Flex")).play();
mixer.setTime(1);
shoot("posed");

renderer.setSize(400, 400);
second.setSize(400, 400);
Object.assign(secondCamera, { aspect: 1 }).updateProjectionMatrix();
shoot("resized", () => second.render());
window.isDone = true;
