/** Reads the Khronos registry, gl.xml, as Debian's khronos-api installs it. */
import { existsSync } from "node:fs";

/** Where gl.xml is: the GL_XML environment variable, or Debian's place. */
const REGISTRY_PATH: string = Deno.env.get("GL_XML") ?? "/usr/share/khronos-api/gl.xml";

/** Whether gl.xml is on this machine. */
export function hasRegistry(): boolean {
  return existsSync(REGISTRY_PATH);
}

/** One parameter of an entry point; `type` is its C type, such as `const GLfloat *`. */
export interface Parameter {
  name: string;
  type: string;
  /** The group of constants that it takes, such as `TextureTarget`. */
  group?: string;
  /** The kind of object that it names, such as `vertex array`. */
  objectClass?: string;
}

/** One entry point. */
export interface Command {
  name: string;
  result: string;
  parameters: Parameter[];
}

/** What one version of an API, or one extension, adds. Removals are ignored: we offer the compatibility profile. */
export interface Feature {
  commands: string[];
  constants: string[];
}

/** A version of desktop OpenGL (`gl`) or of OpenGL ES 2.0 and later (`gles2`). */
export interface Version extends Feature {
  api: string;
  number: number;
}

/** The parts of gl.xml that the project uses. */
export interface Registry {
  /** Values by name, spelled as the registry spells them. */
  constants: Map<string, string>;
  /** The names of the constants in each group. */
  groups: Map<string, string[]>;
  commands: Map<string, Command>;
  /** Oldest first within each API. */
  versions: Version[];
  extensions: Map<string, Feature>;
}

const withoutTags = (xml: string): string => xml.replace(/<[^>]*>/g, "").trim();
const attribute = (tag: string, name: string): string | undefined => tag.split(` ${name}="`)[1]?.split('"')[0];
const captures = (xml: string, pattern: RegExp): string[] => Array.from(xml.matchAll(pattern), (match) => match[1]);

function parseFeature(xml: string): Feature {
  const required = xml.replace(/<remove.*?<\/remove>/gs, "");
  return {
    commands: captures(required, /<command name="(\w+)"/g),
    constants: captures(required, /<enum name="(\w+)"/g),
  };
}

/** Parses the registry. Its layout is regular enough for patterns, which are ten times as fast as an XML parser. */
export function readRegistry(): Registry {
  const xml = Deno.readTextFileSync(REGISTRY_PATH).replace(/<!--.*?-->/gs, "");
  const registry: Registry = {
    constants: new Map(),
    groups: new Map(),
    commands: new Map(),
    versions: [],
    extensions: new Map(),
  };
  for (const [, value, name, rest] of xml.matchAll(/<enum value="(-?\w+)"(?: api="\w+")? name="(GL_\w+)"(.*?)>/g)) {
    registry.constants.set(name, value);
    for (const group of attribute(rest, "group")?.split(",") ?? []) {
      if (!registry.groups.get(group)?.push(name)) registry.groups.set(group, [name]);
    }
  }
  for (
    const [, result, name, rest] of xml.matchAll(/<proto[^>]*>(.*?)<name>(\w+)<\/name><\/proto>(.*?)<\/command>/gs)
  ) {
    const parameters = Array.from(
      rest.matchAll(/<param([^>]*)>(.*?)<name>(\w+)<\/name>/g),
      ([, tag, type, name]) => ({
        name,
        type: withoutTags(type),
        group: attribute(tag, "group"),
        objectClass: attribute(tag, "class"),
      }),
    );
    registry.commands.set(name, { name, result: withoutTags(result), parameters });
  }
  for (const [, api, number, body] of xml.matchAll(/<feature api="(gl|gles2)".*?number="(.*?)">(.*?)<\/feature>/gs)) {
    registry.versions.push({ api, number: Number(number), ...parseFeature(body) });
  }
  for (const [, name, body] of xml.matchAll(/<extension name="(\w+)"[^>]*[^/]>(.*?)<\/extension>/gs)) {
    registry.extensions.set(name, parseFeature(body));
  }
  return registry;
}

/** The version in which each entry point of an API first appears, up to `newest`. */
export function commandVersions(registry: Registry, api: "gl" | "gles2", newest = Infinity): Map<string, number> {
  const first = new Map<string, number>();
  for (const version of registry.versions) {
    if (version.api !== api || version.number > newest) continue;
    for (const name of version.commands) if (!first.has(name)) first.set(name, version.number);
  }
  return first;
}
