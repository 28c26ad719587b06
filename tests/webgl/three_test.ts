import { assert, assertEquals, assertGreater } from "@std/assert";
import * as THREE from "npm:three@0.187.0";
import { createCanvas } from "../../mod.ts";
import { testDevice, withoutValidationErrors } from "../support/device.ts";
import { readPixels } from "./support.ts";

Deno.test("three.js lights a scene and casts a shadow, with no globals installed", async () => {
  const warnings: string[] = [];
  using canvas = await createCanvas(1, 1, { device: await testDevice(), warnings: (text) => warnings.push(text) });
  await withoutValidationErrors(canvas.device, () => {
    const renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
    renderer.setSize(64, 64);
    renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
    renderer.shadowMap.enabled = true;

    // Seen from above, a red tile floats over the middle of a white floor. The sun is 45 degrees to the left.
    const floor = new THREE.Mesh(new THREE.PlaneGeometry(8, 8), new THREE.MeshLambertMaterial());
    const tile = new THREE.Mesh(new THREE.BoxGeometry(1, 1, 0.1), new THREE.MeshStandardMaterial({ color: 0xff0000 }));
    const sun = new THREE.DirectionalLight(0xffffff, Math.PI);
    const camera = new THREE.OrthographicCamera(-4, 4, 4, -4, 1, 10);
    floor.receiveShadow = tile.castShadow = sun.castShadow = true;
    tile.position.z = 2;
    sun.position.set(-5, 0, 5);
    camera.position.z = 5;
    renderer.render(new THREE.Scene().add(floor, tile, sun), camera);

    const [lit, onTile, shadowed] = [16, 32, 48].map((x) => readPixels(renderer.getContext(), x, 32));
    assert(Math.abs(lit[0] - 255 * Math.SQRT1_2) <= 1 && lit[0] === lit[2], `the floor is ${lit}`);
    assertGreater(onTile[0], onTile[1] + 150);
    assertEquals(shadowed, [0, 0, 0, 255]);
  });
  assertEquals(warnings, []);
});
