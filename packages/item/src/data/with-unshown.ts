import { ADDRESS, LIVE, type Kind } from './kinds.js';
import { isObject, isPlainRecord, setHidden } from './own-fields.js';
import { MASK } from '../secrets/mask.js';

/** The copy of an object whose secret is in a part that it does not show, such as a request's `headers`. */
export function withUnshown(
  copy: unknown,
  unshown: unknown,
  original: object,
  kind: Kind,
  mayShare: boolean,
): unknown {
  if (!isPlainRecord(unshown)) return MASK;
  if (kind === ADDRESS) {
    const { searchParams, ...parts } = unshown;
    return Object.assign(copy as URL, searchParams ? { search: String(searchParams) } : {}, parts);
  }
  // A text may be made of the parts.
  if (!isObject(copy) && kind !== LIVE) return MASK;
  if (!mayShare) return copy;
  // A logger's serializer still finds what it asks for, but masked.
  const overlay = kind === LIVE ? (Object.create(original) as object) : (copy as object);
  for (const [key, value] of Object.entries(unshown)) setHidden(overlay, key, value);
  return overlay;
}
