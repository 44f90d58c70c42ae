import { LogMessageError } from '@log-message/base/internal';

const STEP = /(?:^|\.)([^.[\]]+)|\[(?:"([^"]*)"|'([^']*)'|(\d+|\*))\]/gy;
/** Keys come from users' data, so what is remembered of them needs a bound. */
const MAX_REMEMBERED = 1000;
const MAX_REMEMBERED_LENGTH = 100;

/** One name of a path, linked to those after it. */
interface Step {
  readonly name: string;
  /** The name in lower case, split at each `*`. */
  readonly parts: readonly string[];
  readonly next: Step | undefined;
  readonly id: number;
}

/** The names in a path such as `user.password`, `cards[*].number` or `headers["x.key"]`; undefined if it is malformed. */
function splitPath(path: string): string[] | undefined {
  const steps = [...path.matchAll(STEP)];
  if (steps.length === 0 || steps.map((step) => step[0]).join('') !== path) return undefined;
  return steps.map((step) => (step[1] ?? step[2] ?? step[3] ?? step[4])!);
}

/** What is left of the `redact` paths at one place in the data. */
export class Paths {
  /** The names that are spelled out here, which a getter may stand behind. */
  readonly names: readonly string[];
  readonly #steps: readonly Step[];
  /** Equal places are one object, so a search can tell that it has been here before. */
  readonly #family: Map<string, Paths>;
  readonly #below = new Map<string, Paths | boolean>();

  private constructor(steps: readonly Step[], family: Map<string, Paths>) {
    this.#steps = steps;
    this.#family = family;
    this.names = steps.filter((step) => step.parts.length === 1).map((step) => step.name);
  }

  /** Each path also applies below each of `alsoBelow`. Undefined if there are none. */
  static parse(paths: readonly string[] = [], alsoBelow: readonly string[] = []): Paths | undefined {
    let id = 0;
    const link = (next: Step | undefined, name: string): Step => ({
      name,
      parts: name.toLowerCase().split('*'),
      next,
      id: id++,
    });
    const firsts = paths.flatMap((path) => {
      const names = splitPath(path);
      if (!names)
        throw new LogMessageError('ERR_LOG_OPTION', 'Option "redact" has a bad path: "{path}"', { path });
      const first = names.reduceRight(link, undefined)!;
      return [first, ...alsoBelow.map((prefix) => splitPath(prefix)!.reduceRight(link, first))];
    });
    return firsts.length > 0 ? Paths.#of(firsts, new Map()) : undefined;
  }

  static #of(reached: readonly Step[], family: Map<string, Paths>): Paths {
    const steps = new Set(reached);
    // `**` may also stand for no name at all.
    for (const step of steps) if (step.name === '**' && step.next) steps.add(step.next);
    const key = [...steps]
      .map((step) => step.id)
      .sort()
      .join();
    return family.get(key) ?? family.set(key, new Paths([...steps], family)).get(key)!;
  }

  /** True if the value under `key` is to be masked, false if no path reaches into it, or else the paths that do. */
  below(key: string): Paths | boolean {
    let found = this.#below.get(key);
    if (found !== undefined) return found;
    const lowerCase = key.toLowerCase();
    const passed = this.#steps.filter((step) => fits(lowerCase, step.parts));
    const reached = passed.map((step) => (step.name === '**' ? step : step.next!));
    found = passed.some((step) => !step.next) || (reached.length > 0 && Paths.#of(reached, this.#family));
    if (this.#below.size >= MAX_REMEMBERED) this.#below.clear();
    if (key.length <= MAX_REMEMBERED_LENGTH) this.#below.set(key, found);
    return found;
  }
}

// Not a regex, which could take quadratic time and worse on a long key.
function fits(key: string, parts: readonly string[]): boolean {
  if (parts.length === 1) return key === parts[0];
  if (!key.startsWith(parts[0]!)) return false;
  let from = parts[0]!.length;
  for (const part of parts.slice(1, -1)) {
    const at = key.indexOf(part, from);
    if (at < 0) return false;
    from = at + part.length;
  }
  return key.slice(from).endsWith(parts.at(-1)!);
}
