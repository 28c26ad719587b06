/** Bounds on the work that one shader can ask for. Each is far above real use; past one, the log names it. */
export const COMPILER_LIMITS = {
  /** Characters of one shader's source. */
  sourceLength: 4_000_000,
  /** Tokens that the preprocessor reads or makes, macro expansions included. */
  tokens: 2_000_000,
  /** Macros expanding inside each other's arguments. */
  macroNesting: 200,
  /** Parentheses, brackets, unary operators and statements inside each other. */
  nesting: 256,
  /** Branches in a chain of `else if`, counted with the chains around it. */
  elseIfChain: 512,
  /** The height of an expression's tree: a sum of n terms has n. */
  expressionDepth: 1200,
  /** Structs and arrays inside each other. */
  typeNesting: 15,
  /** Scalars in one variable, and so elements in one array. */
  variableComponents: 262_144,
  /** Scalars in all the variables of a shader, and in all the arrays and structs that it folds. */
  totalComponents: 4_000_000,
  /** Functions calling each other. */
  callDepth: 128,
  /** Nodes of a stage once every call is replaced by its function, as drivers do. */
  expandedNodes: 2_000_000,
} as const;
