/** Turns a text file, however it was saved, into clean text with the same lines and columns. */

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const character = (index: number): string =>
    String.fromCodePoint(Math.min(view.getUint32(index * 4, littleEndian), 0x10ffff));
  return Array.from({ length: bytes.length >> 2 }, (_, index) => character(index)).join("");
}

/** A shader starts with a byte-order mark or an ASCII character, so its first bytes tell the width and the order. */
function decode(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  if (first === 0 && second === 0) return decodeUtf32(bytes, false);
  if (first === 0 || (first === 0xfe && second === 0xff)) return new TextDecoder("utf-16be").decode(bytes);
  if (second === 0 || (first === 0xff && second === 0xfe)) {
    return third === 0 && fourth === 0 ? decodeUtf32(bytes, true) : new TextDecoder("utf-16le").decode(bytes);
  }
  // GLSL is ASCII outside comments, so a wrong guess at the code page cannot change a shader's meaning.
  const hasMark = first === 0xef && second === 0xbb && third === 0xbf;
  return new TextDecoder(hasMark || isUtf8(bytes) ? "utf-8" : "windows-1252").decode(bytes);
}

/** Decodes UTF-8, UTF-16, UTF-32 or Windows-1252. Every line ends in LF, and spaces pasted from a page become plain. */
export function decodeText(bytes: Uint8Array): string {
  const text = decode(bytes)
    .replace(/^\uFEFF+/, "")
    .replace(/\r*\n|\r/g, "\n")
    // deno-lint-ignore no-control-regex
    .replace(/[\p{Zs}\u200B\uFEFF\0\x1A]/gu, " ");
  return text.endsWith("\n") ? text : `${text}\n`;
}
