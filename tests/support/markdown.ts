/** Finds the code blocks of the documentation. */
import { ROOT } from "./process.ts";

/** A fenced block. A name after its language makes it a file that later blocks can use. */
export interface CodeBlock {
  language: string;
  file?: string;
  code: string;
  line: number;
}

/** The blocks of a page, given by its path from the project's root. */
export function readCodeBlocks(page: string): CodeBlock[] {
  const text = Deno.readTextFileSync(ROOT + page);
  return [...text.matchAll(/^( *)```(\w*) ?(\S+)?\n([^]*?)^\1```/gm)].map((match) => ({
    language: match[2],
    file: match[3],
    code: match[4],
    line: text.slice(0, match.index).split("\n").length,
  }));
}
