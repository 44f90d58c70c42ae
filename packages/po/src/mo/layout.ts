export const MAGIC = 0x950412de;
/** Ends the list of a system-dependent string's pieces. */
export const LAST_PIECE = 0xffffffff;

/** Byte offsets of the header's words. The last five exist from minor revision 1. */
export const AT = {
  revision: 4,
  count: 8,
  originals: 12,
  translations: 16,
  hashSize: 20,
  hashTable: 24,
  segmentCount: 28,
  segments: 32,
  dependentCount: 36,
  dependentOriginals: 40,
  dependentTranslations: 44,
} as const;
