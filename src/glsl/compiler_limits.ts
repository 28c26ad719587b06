/** Bounds on the work that one shader can ask for. Each is far above real use; past one, the log names it. */

const LIMITS = {
  sourceLength: [4_000_000, "the source size in characters"],
  tokens: [1_000_000, "the number of tokens, with macro expansion,"],
  tokenLength: [32_768, "the length of a name or number"],
  macroNesting: [200, "the nesting of macro expansion"],
  nesting: [256, "the nesting of parentheses, operators and statements"],
  elseIfChain: [512, "the length of an else-if chain"],
  // naga takes time that grows with the square of a function's length.
  statements: [25_000, "the number of statements in one function"],
  expressionDepth: [1200, "the expression depth"],
  typeNesting: [15, "the nesting of structs and arrays"],
  members: [1023, "the number of members in a struct or block"],
  parameters: [255, "the number of parameters"],
  overloads: [256, "the number of overloads of one function"],
  variableComponents: [262_144, "the array or variable size in components"],
  totalComponents: [4_000_000, "the total size of variables and of their copies in components"],
  partNames: [4_000_000, "the total length of the names of a variable's parts"],
  callDepth: [128, "the call depth"],
  expandedNodes: [2_000_000, "the size of the code after call expansion"],
} as const;

/** The name of a limit. */
export type CompilerLimit = keyof typeof LIMITS;

function column<T>(pick: (row: readonly [number, string]) => T): Readonly<Record<CompilerLimit, T>> {
  const entries = Object.entries(LIMITS).map(([name, row]) => [name, pick(row)]);
  return Object.fromEntries(entries);
}

/** The value of each limit. */
export const COMPILER_LIMITS: Readonly<Record<CompilerLimit, number>> = column(([value]) => value);

/** What each limit bounds, as the log words it. */
export const LIMIT_DESCRIPTIONS: Readonly<Record<CompilerLimit, string>> = column(([, words]) => words);
