/** The package's version. A test holds it to deno.json, which a packed or URL import cannot rely on. */
export const VERSION = "0.1.0";
