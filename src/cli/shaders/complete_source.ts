/** Makes a shader file into what GL takes: `#version` on the first line, and Shadertoy's form given its `main`. */
import { blank, type ShaderFile } from "./shader_file.ts";

/** The user's text, between what the command line adds. */
export interface CompleteSource {
  readonly file: ShaderFile;
  readonly source: string;
  /** Where the user's text starts in `source`. */
  readonly start: number;
}

const SHADERTOY_UNIFORMS: Record<string, string> = {
  iResolution: "vec3",
  iTime: "float",
  iGlobalTime: "float",
  iTimeDelta: "float",
  iFrame: "int",
  iFrameRate: "float",
  iMouse: "vec4",
  iDate: "vec4",
  iSampleRate: "float",
  "iChannelTime[4]": "float",
  "iChannelResolution[4]": "vec3",
  iChannel0: "sampler2D",
  iChannel1: "sampler2D",
  iChannel2: "sampler2D",
  iChannel3: "sampler2D",
};

const VERSION_LINE = /^\s*(#[ \t]*version\b.*)/;
/** What must come before any declaration. */
const LEADING_EXTENSIONS = /^(\s*#[ \t]*extension\b.*)+/;

function isShadertoy({ stage, code }: ShaderFile): boolean {
  return stage === "fragment" && /\bmainImage\s*\(/.test(code) && !/\bvoid\s+main\s*\(/.test(code);
}

/** Whether the file leaves its version to be guessed. */
export function lacksVersion(file: ShaderFile): boolean {
  return !VERSION_LINE.test(file.code) && !isShadertoy(file);
}

/** The declarations before a `mainImage`, and the `main` after it. Like Shadertoy's, its picture is opaque. */
function shadertoyFrame(code: string, version: number, es: boolean): [string, string] {
  const uniforms = Object.entries(SHADERTOY_UNIFORMS).filter(([declarator]) => {
    const name = declarator.replace("[4]", "");
    return new RegExp(`\\b${name}\\b`).test(code) &&
      !new RegExp(`(\\buniform\\b[^;]*|#define)\\s${name}\\b`).test(code);
  });
  const output = version >= 130 ? "shadertoyOutput" : "gl_FragColor";
  const before = [
    ...es ? ["precision highp float;", "precision highp int;"] : [],
    ...uniforms.map(([declarator, type]) => `uniform ${type} ${declarator};`),
    ...version >= 130 ? [`out vec4 ${output};`] : [],
  ];
  const after = `void main() {
  vec4 shadertoyColor = vec4(0.0, 0.0, 0.0, 1.0);
  mainImage(shadertoyColor, gl_FragCoord.xy);
  ${output} = vec4(shadertoyColor.rgb, 1.0);
}
`;
  return [before.map((line) => `${line}\n`).join(""), after];
}

/** Completes a file; one without `#version` is read as `defaultVersion`, or as ES 3.00 in Shadertoy's form. */
export function completeSource(file: ShaderFile, defaultVersion: number): CompleteSource {
  const shadertoy = isShadertoy(file);
  const [head = "", directive = `#version ${shadertoy ? "300 es" : defaultVersion}`] = VERSION_LINE.exec(file.code) ??
    [];
  const version = Number(/\d+/.exec(directive));
  // A `#version` that is in its place stays, so that an error in it points at the user's line.
  const inPlace = head !== "" && head === directive && file.text.startsWith("#");
  if (inPlace && !shadertoy) return { file, source: file.text, start: 0 };
  const es = version === 100 || /\bes\b/.test(directive);
  const [extensions = ""] = shadertoy && LEADING_EXTENSIONS.exec(file.code.slice(head.length)) || [];
  const [before, after] = shadertoy ? shadertoyFrame(file.code, version, es) : ["", ""];
  // Before desktop 3.30, `#line` gives its own number and not the next line's.
  const prefix = `${directive}${extensions}\n${before}#line ${es || version >= 330 ? 1 : 0}\n`;
  const moved = head.length + extensions.length;
  // `code` and not `text`, since the moved lines may open a comment.
  return {
    file,
    source: prefix + blank(file.code.slice(0, moved)) + file.code.slice(moved) + after,
    start: prefix.length,
  };
}
