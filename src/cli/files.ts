/** Reads and writes the user's files, with one-line errors. */
import { dirname } from "node:path";
import { UsageError } from "./command.ts";

function reason(error: unknown): string {
  if (error instanceof Deno.errors.NotFound) return "no such file";
  return (error as Error).message.replace(/ \(os error.*/s, "").replace(/^./, (first) => first.toLowerCase());
}

/** The bytes of a file that the user named. */
export function readInput(path: string): Uint8Array {
  try {
    return Deno.readFileSync(path);
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${reason(error)}`);
  }
}

/** Writes all the bytes to standard output. */
export function writeToStdout(bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += Deno.stdout.writeSync(bytes.subarray(done));
}

function isSpecialFile(path: string): boolean {
  try {
    return !Deno.lstatSync(path).isFile;
  } catch {
    return false;
  }
}

/** Replaces a file in one step, so that a failure leaves the earlier one whole. `-` is standard output. */
export function writeOutput(path: string, content: Uint8Array | string): void {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  if (path === "-") return writeToStdout(bytes);
  try {
    // A rename would replace a device, a pipe or a link instead of writing through it.
    if (isSpecialFile(path)) return Deno.writeFileSync(path, bytes);
    Deno.mkdirSync(dirname(path), { recursive: true });
    const draft = `${path}.${Deno.pid}.tmp`;
    using file = Deno.createSync(draft);
    try {
      for (let done = 0; done < bytes.length;) done += file.writeSync(bytes.subarray(done));
      Deno.renameSync(draft, path);
    } catch (error) {
      Deno.removeSync(draft);
      throw error;
    }
  } catch (error) {
    throw new UsageError(`cannot write ${path}: ${reason(error)}`);
  }
}
