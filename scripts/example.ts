/** `./dev example NAME` runs an example; without a name it lists them. */
import { table } from "../src/cli/arguments.ts";

const FOLDER = new URL("../examples/", import.meta.url);

/** Each example's name, with the first line of its opening comment. */
export function listExamples(): [string, string][] {
  const names = [...Deno.readDirSync(FOLDER)].map(({ name }) => name).filter((name) => name.endsWith(".ts")).sort();
  return names.map((name) => [
    name.slice(0, -".ts".length),
    /\/\*\*[\s*]*(.*?)\s*(\*\/|$)/m.exec(Deno.readTextFileSync(new URL(name, FOLDER)))?.[1] ?? "",
  ]);
}

if (import.meta.main) {
  const [name, examples] = [Deno.args[0]?.replace(/\.ts$/, ""), listExamples()];
  if (name === undefined) console.log(`Usage: ./dev example NAME\n\n${table(examples)}`);
  else if (examples.some(([each]) => each === name)) {
    const args = ["run", "--allow-all", new URL(`${name}.ts`, FOLDER).href, ...Deno.args.slice(1)];
    Deno.exitCode = (await new Deno.Command(Deno.execPath(), { args }).spawn().status).code;
  } else {
    console.error(`There is no example ${name}. The examples are:\n\n${table(examples)}`);
    Deno.exitCode = 2;
  }
}
