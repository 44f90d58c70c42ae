import { optionError, setOwn } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';

/** A scope's defaults at one moment, over those of the scopes around it. Never changed. */
export class Defaults {
  readonly outer: Defaults | undefined;
  readonly own: Readonly<Fields>;
  readonly all: Readonly<Fields>;
  /** Whether all are plain values, so that they will be the same whenever they are filled in. */
  readonly areConstant: boolean = true;

  constructor(own: Readonly<Fields>, outer: Defaults | undefined) {
    this.outer = outer;
    this.own = own;
    this.all = outer ? merged(outer.all, own) : own;
    for (const key in this.all) if (Object(this.all[key]) === this.all[key]) this.areConstant = false;
  }

  with(more: object): Defaults {
    if (typeof more !== 'object' || more === null) {
      throw optionError('defaults', 'object');
    }
    return new Defaults(merged(this.own, { ...more }), this.outer);
  }
}

export const NO_DEFAULTS = new Defaults({}, undefined);

function merged(weaker: Readonly<Fields>, stronger: Readonly<Fields>): Readonly<Fields> {
  let all: Fields | undefined;
  for (const key in weaker) setOwn((all ??= {}), key, weaker[key]);
  if (!all) return stronger;
  for (const key in stronger) setOwn(all, key, stronger[key]);
  return all;
}
