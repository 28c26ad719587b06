/**
 * The `glissade` command: renders, checks and translates shaders, and runs WebGL scripts.
 *
 * @module
 */
import { commandHelp, parseArguments, table } from "./arguments.ts";
import { type Command, type FlagValues, report, UsageError } from "./command.ts";
import { check } from "./commands/check.ts";
import { info } from "./commands/info.ts";
import { render } from "./commands/render.ts";
import { run } from "./commands/run.ts";
import { translate } from "./commands/translate.ts";
import { VERSION } from "./version.ts";

const COMMANDS = new Map(Object.entries({ render, translate, check, run, info }) as [string, Command][]);

function help(): string {
  return `Glissade: OpenGL and WebGL on WebGPU.

Usage: glissade COMMAND [ARGUMENTS]

${table([...COMMANDS].map(([name, { summary }]) => [name, summary]))}

"glissade COMMAND --help" lists a command's flags; "glissade --version" prints the version.
Exit status: 0 success, 1 the shader or script failed, 2 wrong usage.`;
}

async function dispatch([name, ...args]: string[]): Promise<void> {
  if (name === "help" && args.length) return await dispatch([args[0], "--help"]);
  if (["--help", "-h", "help"].includes(name)) return console.log(help());
  if (["--version", "-V", "-v"].includes(name)) return console.log(`glissade ${VERSION}`);
  const command = COMMANDS.get(name);
  if (!command) {
    const problem = name === undefined ? "no command" : `unknown ${name.startsWith("-") ? "flag" : "command"} ${name}`;
    throw new UsageError(`${problem}; choose one of ${[...COMMANDS.keys()].join(", ")}, or see "glissade --help"`);
  }
  const { operands, flags } = parseArguments(name, command, args);
  if (flags.help) return console.log(commandHelp(name, command));
  await command.run(operands, flags as FlagValues<Command["flags"]>);
}

if (import.meta.main) Deno.exitCode = await dispatch(Deno.args).then(() => 0, report);
