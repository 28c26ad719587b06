/** `glissade render`. */
import { type Context, createContext, GL_RGBA, GL_UNSIGNED_BYTE, glReadPixels } from "../../../mod.ts";
import { type Command, UsageError } from "../command.ts";
import { readInput, writeOutput } from "../files.ts";
import { framePath, parseRenderOptions, RENDER_FLAGS, type RenderOptions } from "../render/options.ts";
import { prepareScene } from "../render/scene.ts";
import { showPreview, showProgress } from "../render/terminal.ts";
import { watch } from "../render/watch.ts";
import { buildOrFail } from "../shaders/build.ts";
import { readShaderFiles, type ShaderFile } from "../shaders/shader_file.ts";

async function openContext({ width, height }: RenderOptions): Promise<Context> {
  try {
    return await createContext({ width, height, depth: false, stencil: false });
  } catch (error) {
    throw error instanceof RangeError ? new UsageError(`--size is too large: ${error.message}`) : error;
  }
}

async function renderFiles(files: ShaderFile[], options: RenderOptions): Promise<void> {
  const { output, width, height, frames, fps, preview } = options;
  if (files.every((file) => file.stage !== "fragment")) throw new UsageError("render needs a fragment shader");
  const build = buildOrFail(files);
  using context = await openContext(options);
  const draw = prepareScene(build, options);
  const animated = preview && Deno.stdout.isTerminal();
  const start = performance.now();
  for (let frame = 0; frame < frames; frame++) {
    draw(frame);
    if (output) writeOutput(framePath(output, frame, frames), await context.toPNG());
    if (preview) {
      const pixels = new Uint8Array(width * height * 4);
      glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
      if (animated) await new Promise((due) => setTimeout(due, start + frame * 1000 / fps - performance.now()));
      showPreview(pixels, width, height, animated && frame > 0);
    } else if (frames > 1) showProgress(frame + 1, frames);
  }
}

/** Draws shaders to images. */
export const render: Command<typeof RENDER_FLAGS> = {
  usage: "FILE.frag [FILE.vert] -o OUT.png [FLAGS]",
  summary: "Draw a shader to an image",
  flags: RENDER_FLAGS,
  async run(paths, flags): Promise<void> {
    if (paths.length === 0) throw new UsageError("render needs a fragment shader file");
    const options = parseRenderOptions(flags);
    const once = (): Promise<void> => renderFiles(readShaderFiles(paths, flags.stage, ["fragment", "vertex"]), options);
    const inputs = [...paths, ...options.textures.values()];
    inputs.forEach(readInput);
    await (flags.watch ? watch(inputs, once) : once());
  },
};
