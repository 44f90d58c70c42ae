/** 32 bits of FNV-1a, never 0. */
export function hash(text: string, seed = 0x811c9dc5): number {
  let value = seed;
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return value >>> 0 || 1;
}

/** 53 bits, for where a collision could not be checked. */
export function wideHash(text: string): number {
  return hash(text) * 2 ** 21 + (hash(text, 0x9e3779b9) >>> 11);
}
