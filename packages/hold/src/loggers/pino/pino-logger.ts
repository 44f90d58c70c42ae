import { levelRank, type Fields, type TargetFunction } from '@log-message/item';
import { toPino } from '@log-message/targets';
import { rankLevels } from '@log-message/targets/internal';

/** What we use of a pino logger's public side. */
export interface Pino {
  readonly level: string;
  readonly levelVal: number;
  readonly levels: { readonly values: Record<string, number>; readonly labels: Record<number, string> };
  readonly version?: string;
  bindings(): Fields;
  child(bindings: Fields): object;
  isLevelEnabled(level: string): boolean;
}

/** Leaves out a field, such as a request's id, that the logger's bindings already give. */
export function throughBindings(logger: Pino): TargetFunction {
  const target = toPino(logger);
  const bound = logger.bindings();
  return (level, message, fields, time) => {
    const unbound = Object.entries(fields).filter(([key, value]) => bound[key] !== value);
    return target(level, message, Object.fromEntries(unbound), time);
  };
}

const customRanks = new WeakMap<object, Map<string, number>>();

export function rankOf({ levels }: Pino, number: number): number {
  // On pino's own scale, a custom level ranks with the standard one below it.
  if (levels.values.info === 30 && levels.values.error === 50)
    return Math.max(0, Math.min(5, Math.floor(number / 10) - 1));
  if (!customRanks.has(levels)) customRanks.set(levels, rankLevels(levels.values, 'highest'));
  return Math.round(customRanks.get(levels)!.get(levels.labels[number]!) ?? levelRank('info'));
}
