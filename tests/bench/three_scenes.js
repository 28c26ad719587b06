/** Two three.js scenes, timed by the same code in Deno and in a browser. */

const SIZE = 512;

function movingMeshes(THREE) {
  const geometry = new THREE.BoxGeometry(0.02, 0.02, 0.02);
  const material = new THREE.MeshStandardMaterial({ color: 0x4488ff });
  return Array.from({ length: 2000 }, () => new THREE.Mesh(geometry, material));
}

function manyMaterials(THREE) {
  const kinds = ["Basic", "Lambert", "Phong", "Standard", "Physical", "Toon"];
  const geometries = [new THREE.BoxGeometry(0.05, 0.05, 0.05), new THREE.IcosahedronGeometry(0.03)];
  return Array.from({ length: 500 }, (_, i) => {
    const map = i % 5 ? null : new THREE.DataTexture(new Uint8Array(16).fill(100 + i % 150), 2, 2);
    if (map) map.needsUpdate = true;
    const color = new THREE.Color().setHSL(i / 500, 0.8, 0.5);
    const material = new THREE[`Mesh${kinds[i % 6]}Material`]({ color, map, transparent: i % 7 === 0, opacity: 0.7 });
    return new THREE.Mesh(geometries[i % 2], material);
  });
}

/** By scene, the median milliseconds of a frame that is drawn and read back. */
export function timeScenes(THREE, canvas) {
  const renderer = new THREE.WebGLRenderer({ canvas, antialias: false });
  renderer.setSize(SIZE, SIZE, false);
  const gl = renderer.getContext();
  const camera = new THREE.PerspectiveCamera(50, 1, 0.1, 10);
  camera.position.z = 2.4;
  const pixels = new Uint8Array(SIZE * SIZE * 4);
  const scenes = { "2,000 moving meshes": movingMeshes, "500 different materials": manyMaterials };
  const times = Object.entries(scenes).map(([name, make]) => {
    const meshes = make(THREE);
    const light = new THREE.DirectionalLight(0xffffff, 3);
    light.position.set(1, 2, 3);
    const scene = new THREE.Scene().add(light, new THREE.AmbientLight(), ...meshes);
    const frames = Array.from({ length: 60 }, (_, frame) => {
      const start = performance.now();
      meshes.forEach((mesh, i) => {
        mesh.position.set(i * 0.618034 % 1 * 2 - 1, i * 0.754878 % 1 * 2 - 1, Math.sin(frame / 9 + i) / 5);
        mesh.rotation.y = frame / 9 + i;
      });
      renderer.render(scene, camera);
      gl.readPixels(0, 0, SIZE, SIZE, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
      return performance.now() - start;
    });
    if (!pixels.some((value, i) => i % 4 < 3 && value > 0)) throw new Error(`${name} is black`);
    return [name, frames.slice(29).sort((a, b) => a - b)[15]];
  });
  return { renderer: gl.getParameter(gl.getExtension("WEBGL_debug_renderer_info").UNMASKED_RENDERER_WEBGL), times };
}
