import { useEffect, useState } from 'preact/hooks';

/** All that the page shows is decided by these, which live in its address. */
export interface Address {
  readonly q?: string;
  readonly level: readonly string[];
  readonly tag: readonly string[];
  readonly since?: string;
  readonly until?: string;
  readonly column: readonly string[];
  readonly list?: string;
  /** The title of the kind whose failed requests are listed. */
  readonly kind?: string;
  /** The item whose request is shown. */
  readonly request?: string;
  /** The story is that of the item's whole trace. */
  readonly trace?: string;
  /** The item that is open. */
  readonly item?: string;
}

/** With `replace`, Back skips this step. */
export type Go = (change: Partial<Address>, replace?: boolean) => void;

export const NO_FILTER = { q: undefined, level: [], tag: [], since: undefined, until: undefined };

export function toParams(values: object): URLSearchParams {
  const params = new URLSearchParams();
  for (const [name, given] of Object.entries(values))
    for (const value of [given].flat()) if (value !== undefined) params.append(name, String(value));
  return params;
}

export function toggled(list: readonly string[], value: string): string[] {
  return list.includes(value) ? list.filter((each) => each !== value) : [...list, value];
}

function read(): Address {
  const params = new URLSearchParams(location.search);
  return {
    ...Object.fromEntries(params),
    level: params.getAll('level'),
    tag: params.getAll('tag'),
    column: params.getAll('column'),
  };
}

export function useAddress(): [Address, Go] {
  const [address, setAddress] = useState(read);
  useEffect(() => {
    const update = (): void => setAddress(read());
    addEventListener('popstate', update);
    return () => removeEventListener('popstate', update);
  }, []);
  const go: Go = (change, replace) => {
    const search = `?${toParams({ ...read(), ...('request' in change && { trace: undefined }), ...change })}`;
    if (search === location.search) return;
    history[replace ? 'replaceState' : 'pushState'](null, '', search);
    setAddress(read());
  };
  return [address, go];
}
