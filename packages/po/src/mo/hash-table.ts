/** The size that msgfmt picks: its first "prime" from 4/3 of the count, by a test that takes 1 and refuses 3. */
export function hashSize(count: number): number {
  let size = Math.floor((count * 4) / 3) | 1;
  if (size === 1) return 3;
  while (size === 3 || !isOddPrime(size)) size += 2;
  return size;
}

function isOddPrime(odd: number): boolean {
  for (let divisor = 3; divisor * divisor <= odd; divisor += 2) if (odd % divisor === 0) return false;
  return true;
}

/** The PJW hash of the bytes from `start` up to a NUL. */
function hashOf(bytes: Uint8Array, start: number): number {
  let hash = 0;
  for (let at = start; bytes[at]; at++) {
    hash = (hash << 4) + bytes[at]!;
    const top = hash & 0xf0000000;
    hash ^= (top >>> 24) ^ top;
  }
  return hash >>> 0;
}

/** Each slot holds the number of a key, from 1, or 0. Collisions step on by a second hash. */
export function hashTable(bytes: Uint8Array, keyStarts: readonly number[], size: number): Uint32Array {
  const table = new Uint32Array(size);
  keyStarts.forEach((start, index) => {
    const hash = hashOf(bytes, start);
    let slot = hash % size;
    while (table[slot] !== 0) slot = (slot + 1 + (hash % (size - 2))) % size;
    table[slot] = index + 1;
  });
  return table;
}
