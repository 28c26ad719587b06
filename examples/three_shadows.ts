/** A three.js scene with soft shadows, from the unmodified npm package. */
// @ts-types="npm:@types/three@0.187.0"
import * as THREE from "npm:three@0.187.0";
import { createCanvas } from "../mod.ts";
import { save } from "./support/save.ts";

using canvas = await createCanvas(640, 360);
const renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
renderer.shadowMap.enabled = true;
renderer.toneMapping = THREE.ACESFilmicToneMapping;

const scene = new THREE.Scene();
scene.background = new THREE.Color(0xc9d8e8);
scene.fog = new THREE.Fog(0xc9d8e8, 12, 30);
scene.add(new THREE.HemisphereLight(0xdfeaff, 0x8a7a66, 1.3));

const sun = new THREE.DirectionalLight(0xfff1dc, 3.2);
sun.position.set(-5, 7, 4);
sun.castShadow = true;
sun.shadow.mapSize.set(1024, 1024);
sun.shadow.radius = 3;
sun.shadow.normalBias = 0.03;
scene.add(sun);

function add(geometry: THREE.BufferGeometry, look: THREE.MeshPhysicalMaterialParameters, x = 0, y = 0, z = 0): void {
  const mesh = new THREE.Mesh(geometry, new THREE.MeshPhysicalMaterial(look));
  mesh.position.set(x, y, z);
  mesh.castShadow = mesh.receiveShadow = true;
  scene.add(mesh);
}

add(new THREE.PlaneGeometry(100, 100).rotateX(-Math.PI / 2), { color: 0xe6e0d6 });
add(new THREE.TorusKnotGeometry(0.85, 0.28, 160, 24), { color: 0xd9482b, roughness: 0.4, clearcoat: 1 }, 0, 1.6, 0);
add(new THREE.SphereGeometry(0.8, 48, 24), { color: 0x1f6fb5, roughness: 0.25 }, -2.7, 0.8, 0.7);
add(new THREE.IcosahedronGeometry(0.9), { color: 0xf0b429, roughness: 0.6 }, 2.7, 0.77, 0.6);

const camera = new THREE.PerspectiveCamera(32, canvas.width / canvas.height, 1, 60);
camera.position.set(0.6, 3.6, 8.6);
camera.lookAt(0, 1, 0);

renderer.render(scene, camera);
await save("three_shadows", canvas);
