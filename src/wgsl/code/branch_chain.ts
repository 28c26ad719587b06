/** Chains of `if` and `else if`, of any length. */
import type { FunctionBuilder } from "./function_builder.ts";
import type { Value } from "./value.ts";

/** The links in one WGSL chain. Compilers count each as a level of nesting: Chrome's allows 127, and lavapipe 80. */
const MAX_LINKS = 16;

/** Writes the statements of a branch, and returns whether control never reaches their end. */
type Body = () => boolean;

/** One `if` of a chain. Its condition may need statements of its own. */
export interface Link {
  readonly condition: () => Value;
  readonly body: Body;
}

/** Writes a chain that ends in `otherwise`, and returns whether WGSL can tell that control never passes it. */
export function writeChain(out: FunctionBuilder, links: readonly Link[], otherwise: Body): boolean {
  if (links.length <= MAX_LINKS) return writeShortChain(out, links, otherwise);
  // A long chain becomes short ones in a row, each of which runs only if those before it took no branch.
  const pending = out.names.claim("pending");
  const passOn = () => {
    out.line(`${pending} = true;`);
    return false;
  };
  out.line(`var ${pending} = true;`);
  for (let start = 0; start < links.length; start += MAX_LINKS) {
    out.block(`if ${pending}`, () => {
      out.line(`${pending} = false;`);
      writeShortChain(
        out,
        links.slice(start, start + MAX_LINKS),
        start + MAX_LINKS < links.length ? passOn : otherwise,
      );
    });
  }
  return false;
}

function writeShortChain(out: FunctionBuilder, [first, ...others]: readonly Link[], otherwise: Body): boolean {
  const condition = first.condition();
  const then = out.captureBlock(first.body);
  const rest = out.captureBlock(() => others.length > 0 ? writeShortChain(out, others, otherwise) : otherwise());
  // Where the next condition needs no statements, the rest is one `if` and follows `else` directly.
  if (rest.lines[0]?.startsWith("if ") && rest.lines.indexOf("}") === rest.lines.length - 1) {
    out.line(`if ${condition.code} {`);
    out.indent(then.lines);
    out.line(`} else ${rest.lines[0]}`);
    out.append(rest.lines.slice(1));
  } else {
    out.branch(condition, then.lines, rest.lines);
  }
  return then.result && rest.result;
}
