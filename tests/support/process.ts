/** Runs real programs, in folders of their own. */
import { assertEquals } from "@std/assert";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The project's folder, with a slash at its end. */
export const ROOT: string = fileURLToPath(new URL("../../", import.meta.url));

export interface Outcome {
  code: number;
  stdout: string;
  stderr: string;
}

const TIME_LIMIT_MS = 240_000;

/** A temporary folder, removed by `using`. */
export class Scratch {
  constructor(readonly folder: string = Deno.makeTempDirSync({ prefix: "glissade-" })) {}

  path(name: string): string {
    return join(this.folder, name);
  }

  write(files: Record<string, string | Uint8Array>): this {
    for (const [name, content] of Object.entries(files)) {
      Deno.mkdirSync(dirname(this.path(name)), { recursive: true });
      Deno.writeFileSync(this.path(name), typeof content === "string" ? new TextEncoder().encode(content) : content);
    }
    return this;
  }

  /** Runs a program here. One that does not end by itself is stopped, and so fails. */
  async run(program: string, args: string[], env: Record<string, string> = {}): Promise<Outcome> {
    const { code, stdout, stderr } = await new Deno.Command(program === "deno" ? Deno.execPath() : program, {
      args,
      cwd: this.folder,
      env: { NO_COLOR: "1", ...env },
      signal: AbortSignal.timeout(TIME_LIMIT_MS),
    }).output();
    return { code, stdout: new TextDecoder().decode(stdout), stderr: new TextDecoder().decode(stderr) };
  }

  /** Runs a program that must succeed, and returns what it printed. */
  async succeed(program: string, args: string[], env?: Record<string, string>): Promise<string> {
    const { code, stdout, stderr } = await this.run(program, args, env);
    assertEquals(code, 0, `${program} ${args.join(" ")}\n${stdout}${stderr}`);
    return stdout;
  }

  [Symbol.dispose](): void {
    Deno.removeSync(this.folder, { recursive: true });
  }
}

/** Whether a program is on PATH. */
export function isInstalled(program: string): boolean {
  return new Deno.Command("sh", { args: ["-c", `command -v ${program}`] }).outputSync().success;
}
