import { levelRank } from '@log-message/item';
import type { CompiledQuery } from '../from-item.js';

/** Whether an item whose level has these spellings could match. */
export function acceptsLevel({ level, minRank = 0 }: CompiledQuery, names: readonly string[]): boolean {
  const isAsked = (name: string): boolean =>
    typeof level === 'string' ? name === level : (level?.test(name) ?? true);
  return names.some(isAsked) && names.some((name) => levelRank(name) >= minRank);
}
