/** Makes random calls in rounds, each in a new context, and cuts a round that goes wrong down to what it needs. */
import type { Arguments } from "./arguments.ts";
import type { Face } from "./face.ts";

const CALLS_IN_A_ROUND = 500;
const SLOWEST_CALL_MS = 10_000;
const REMEMBERED_CALLS = 32;
/** `GLISSADE_TRACE=1` prints each call before it is made, which finds the one that ends the process. */
const TRACE = Deno.env.has("GLISSADE_TRACE");

/** Runs lines in a new context, and describes the first fault, if there is one. */
async function replay(face: Face, lines: Iterable<string>, onTaken?: () => void): Promise<string | undefined> {
  using session = await face.open();
  session.device.pushErrorScope("validation");
  let fault: string | undefined;
  for (const line of lines) {
    if (TRACE) console.error(line);
    const start = performance.now();
    try {
      if (session.run(line)) onTaken?.();
    } catch (error) {
      if (!face.isDocumented(error, line)) fault = String((error as Error)?.stack ?? error).split("\n", 3).join("\n");
    }
    if (performance.now() - start > SLOWEST_CALL_MS) fault ??= `${line.split("(")[0]} is too slow`;
    if (fault) break;
  }
  if (!fault) session.finish();
  const invalid = await session.device.popErrorScope();
  return fault ?? invalid?.message;
}

/** Faults that differ only in their numbers are one kind. */
const kindOf = (fault: string | undefined) => fault?.replace(/-?\b\d[\d.]*|NaN/g, "N").slice(0, 200);

async function shrink(face: Face, lines: string[], fault: string): Promise<string[]> {
  for (let size = lines.length >> 1; size >= 1; size >>= 1) {
    for (let start = 0; start < lines.length;) {
      const fewer = lines.toSpliced(start, size);
      if (kindOf(await replay(face, fewer)) === kindOf(fault)) lines = fewer;
      else start += size;
    }
  }
  return lines;
}

/** What a run found: each kind of fault once, with the calls that give it. */
export interface Findings {
  faults: string[];
  /** The share of calls that gave neither an error nor an exception. */
  takenShare: number;
}

/** Makes `count` calls. Arguments that GL took are remembered and varied, which leads to ever deeper states. */
export async function fuzzCalls(face: Face, values: Arguments, count: number): Promise<Findings> {
  const { random } = values;
  const names = [...face.calls.keys()];
  const remembered = new Map(names.map((name) => [name, [] as string[][]]));
  const faults = new Map<string | undefined, string>();
  let [made, taken] = [0, 0];
  let [name, args] = ["", [] as string[]];

  function* round(lines: string[]): Generator<string> {
    // A few functions, each called often, build on one another as hundreds called once would not.
    const favourites = Array.from({ length: 40 }, () => random.pick(names));
    for (; lines.length < CALLS_IN_A_ROUND && made < count; made++) {
      name = random.pick(random.chance(0.12) ? face.draws : random.chance(0.6) ? favourites : names);
      values.startCall();
      const earlier = random.chance(0.75) ? random.pick(remembered.get(name)!) : undefined;
      args = face.calls.get(name)!.map((make, i, all) =>
        random.chance(0.01) ? values.junk() : earlier && !random.chance(1 / all.length) ? earlier[i] : make()
      );
      lines.push(`${name}(${args.join(", ")})`);
      yield lines.at(-1)!;
    }
  }

  const remember = (): void => {
    const list = remembered.get(name)!;
    list[list.length < REMEMBERED_CALLS ? list.length : random.int(0, REMEMBERED_CALLS - 1)] = args;
    taken++;
  };
  while (made < count) {
    const lines: string[] = [];
    const fault = await replay(face, round(lines), remember);
    if (!fault || faults.has(kindOf(fault))) continue;
    faults.set(kindOf(fault), `${fault}\n  after: ${(await shrink(face, lines, fault)).join("; ")}`);
  }
  return { faults: [...faults.values()], takenShare: taken / made };
}
