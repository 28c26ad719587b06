/** Parses a command's arguments, and writes its help. */
import { parseArgs } from "node:util";
import { type Command, type Flag, UsageError } from "./command.ts";

const HELP: Flag = { short: "h", help: "Print this help" };

/** What a command was given. */
export interface Arguments {
  operands: string[];
  flags: Record<string, string | boolean | string[]>;
}

/** Parses leniently and then checks, because the strict parser refuses `--time -1` and its messages run long. */
export function parseArguments(name: string, command: Command, args: string[]): Arguments {
  const known: Record<string, Flag> = { ...command.flags, help: HELP };
  const options = Object.fromEntries(
    Object.entries(known).map(([flag, { value, short }]) => [
      flag,
      { type: value ? "string" as const : "boolean" as const, ...short && { short } },
    ]),
  );
  const { operands, flags }: Arguments = { operands: [], flags: {} };
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind === "positional") {
      if (command.passesArguments) return { operands: args.slice(token.index), flags };
      operands.push(token.value);
    } else if (token.kind === "option") {
      const { name: flag, rawName, value } = token;
      if (!Object.hasOwn(known, flag)) throw new UsageError(`unknown flag ${rawName}; see "glissade ${name} --help"`);
      const takes = known[flag].value;
      if (takes && (!value || value.startsWith("--"))) throw new UsageError(`${rawName} needs a value: ${takes}`);
      if (!takes && value !== undefined) throw new UsageError(`${rawName} takes no value`);
      flags[flag] = known[flag].multiple ? [...flags[flag] as string[] ?? [], value!] : value ?? true;
    }
  }
  return { operands, flags };
}

/** Two aligned columns. */
export function table(rows: readonly (readonly [string, unknown])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

/** What `glissade COMMAND --help` prints. */
export function commandHelp(name: string, { usage, summary, flags }: Command): string {
  const rows = Object.entries({ ...flags, help: HELP }).map(([flag, { short, value, help }]) =>
    [`${short ? `-${short},` : "   "} --${flag} ${value ?? ""}`, help] as const
  );
  return `${summary}.\n\nUsage: glissade ${name} ${usage}\n\n${table(rows)}`;
}
