/** Finds the state machine's function for each entry point, by its name: `bindBuffer` implements `glBindBuffer`. */

const EXPORTED = /^export (?:function (\w+)(?:<.*?>)?\(\s*_?gl: GLState\b|const ([a-z]\w*))/gm;

/** The name of the function that implements an entry point. */
export function implementationName(entryPoint: string): string {
  return entryPoint[2].toLowerCase() + entryPoint.slice(3);
}

function* sourceFiles(root: URL, folder = ""): Generator<string> {
  const entries = [...Deno.readDirSync(new URL(folder, root))].sort((a, b) => a.name < b.name ? -1 : 1);
  for (const { name, isDirectory } of entries) {
    if (isDirectory && name !== "generated") yield* sourceFiles(root, `${folder}${name}/`);
    else if (name.endsWith(".ts")) yield folder + name;
  }
}

/** Maps each implemented entry point to the path of its file below `root`. Reads the files; never runs them. */
export function findImplementations(root: URL, entryPoints: ReadonlySet<string>): Map<string, string> {
  const files = new Map<string, string>();
  for (const path of sourceFiles(root)) {
    for (const match of Deno.readTextFileSync(new URL(path, root)).matchAll(EXPORTED)) {
      const name = match[1] ?? match[2];
      const entryPoint = `gl${name[0].toUpperCase()}${name.slice(1)}`;
      if (!entryPoints.has(entryPoint)) continue;
      const earlier = files.get(entryPoint) ?? path;
      if (earlier !== path) console.warn(`${entryPoint} is in both ${earlier} and ${path}: rename one`);
      files.set(entryPoint, earlier);
    }
  }
  return files;
}
