/** `glissade check`. */
import { type Command, Failure, UsageError } from "../command.ts";
import { build } from "../shaders/build.ts";
import { formatMessage } from "../shaders/messages.ts";
import { groupIntoPrograms, readShaderFiles, STAGE_FLAG } from "../shaders/shader_file.ts";

const FLAGS = { stage: STAGE_FLAG, json: { help: "Print { ok, diagnostics } as JSON" } } as const;

/** Prints every diagnostic of the files. */
export const check: Command<typeof FLAGS> = {
  usage: "FILE...",
  summary: "Compile and link shaders, and print their errors and warnings",
  flags: FLAGS,
  run(paths, { stage, json }): void {
    if (paths.length === 0) throw new UsageError("check needs at least one shader file");
    const builds = groupIntoPrograms(readShaderFiles(paths, stage)).map(build);
    const ok = builds.every(({ program }) => program);
    // A file that several programs share would say the same for each.
    const messages = new Map(builds.flatMap(({ messages }) => messages).map((each) => [formatMessage(each), each]));
    if (json) console.log(JSON.stringify({ ok, diagnostics: [...messages.values()] }, null, 2));
    else for (const text of messages.keys()) console.log(text);
    if (!ok) throw new Failure();
  },
};
