import { describeValue, optionError, setOwn, warn } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';

type Computed = (level: string, message: string) => unknown;

/** A scope's or a child's defaults at one moment, over those around it. Never changed. */
export class Defaults {
  readonly outer: Defaults | undefined;
  readonly own: Readonly<Fields>;
  readonly all: Readonly<Fields>;
  /** Whether all are plain values, so that they will be the same whenever they are filled in. */
  readonly areConstant: boolean = true;
  /** What constant ones count towards `maxBytes`. */
  readonly size: number = 0;
  #constants: Defaults | undefined;

  constructor(own: Readonly<Fields>, outer: Defaults | undefined) {
    this.outer = outer;
    this.own = own;
    this.all = outer ? merged(outer.all, own) : own;
    for (const key in this.all) {
      const value = this.all[key];
      if (Object(value) === value) this.areConstant = false;
      this.size += key.length + (typeof value === 'string' ? value.length : 8);
    }
  }

  /** Those that need not be computed or copied. */
  get constants(): Defaults {
    if (this.areConstant) return this;
    return (this.#constants ??= new Defaults(
      Object.fromEntries(Object.entries(this.all).filter(([, value]) => Object(value) !== value)),
      undefined,
    ));
  }

  static of(given: object, outer: Defaults | undefined): Defaults {
    return new Defaults(copyOf(given), outer);
  }

  with(more: object): Defaults {
    return new Defaults(merged(this.own, copyOf(more)), this.outer);
  }

  /** These, over other outer ones. */
  over(outer: Defaults | undefined): Defaults {
    return this.outer === outer ? this : new Defaults(this.own, outer);
  }

  /** The values, as of now, of those that `given` lacks. */
  resolve(given: Readonly<Fields> | undefined, level: string, message: string): Fields {
    const values: Fields = {};
    for (const key in this.all) {
      if (given?.[key] !== undefined && Object.hasOwn(given, key)) continue;
      const value = this.all[key];
      setOwn(
        values,
        key,
        typeof value === 'function' ? compute(key, value as Computed, level, message) : value,
      );
    }
    return values;
  }
}

export const NO_DEFAULTS = new Defaults({}, undefined);

function copyOf(given: object): Fields {
  if (typeof given !== 'object' || given === null) throw optionError('defaults', 'object');
  return { ...given };
}

function merged(weaker: Readonly<Fields>, stronger: Readonly<Fields>): Readonly<Fields> {
  let all: Fields | undefined;
  for (const key in weaker) setOwn((all ??= {}), key, weaker[key]);
  if (!all) return stronger;
  for (const key in stronger) setOwn(all, key, stronger[key]);
  return all;
}

let computing = false;

function compute(key: string, computed: Computed, level: string, message: string): unknown {
  // A default that logs would otherwise call itself for ever.
  if (computing) return undefined;
  computing = true;
  try {
    return computed(level, message);
  } catch (error) {
    warn('LOG_DEFAULT_FAILED', 'The default for "{key}" failed: {cause}', {
      key,
      cause: describeValue(error),
    });
    return undefined;
  } finally {
    computing = false;
  }
}
