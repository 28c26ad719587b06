/** Scenes that unmodified npm libraries draw, held against Chromium's pictures of them. */
import { decode } from "npm:fast-png@8.0.0";
import { pathToFileURL } from "node:url";
import { loadGL } from "../../support/c_face.ts";
import { shareWithin } from "../../support/pictures.ts";

const SIZE = 256;

/** The modules in `folder`/scenes; each has its picture in `folder`/reference. */
export function listScenes(folder: string): string[] {
  return [...Deno.readDirSync(`${folder}/scenes`)].flatMap(({ name }) => /^(.*)\.js$/.exec(name)?.[1] ?? []).sort();
}

/** Throws unless 99% of the scene's pixels are within 6/255 of the reference. */
export async function drawScene(folder: string, name: string, device?: GPUDevice): Promise<void> {
  const { createCanvas, installWebGL } = await loadGL("glissade");
  await installWebGL({ device });
  const scene = await import(pathToFileURL(`${folder}/scenes/${name}.js`).href);
  const { pixels } = await scene.default(await createCanvas(SIZE, SIZE, { device }));
  const topDown = new Uint8Array(pixels.length).map((_, i) => {
    const row = Math.floor(i / (SIZE * 4));
    return pixels[i + (SIZE - 1 - 2 * row) * SIZE * 4];
  });
  const share = shareWithin(topDown, decode(Deno.readFileSync(`${folder}/reference/${name}.png`)).data, 6);
  if (share < 0.99) throw new Error(`only ${(share * 100).toFixed(2)}% of the pixels agree`);
}
