import type { JSX } from 'preact';
import { count } from '../format.js';
import type { Facet, Summary } from '../protocol.js';
import { toggled, type Address, type Go } from '../state/address.js';

interface Props {
  readonly summary: Summary;
  readonly address: Address;
  readonly go: Go;
}

export function Facets({ summary, address, go }: Props): JSX.Element {
  function group(part: 'level' | 'tag', title: string, facets: readonly Facet[], more = 0): JSX.Element {
    const chosen = address[part];
    // What the address names must be there to be turned off.
    const all = [
      ...facets,
      ...chosen
        .filter((name) => !facets.some((facet) => facet.name === name))
        .map((name): Facet => ({ name, count: 0 })),
    ];
    return (
      <section>
        <h2>{title}</h2>
        <ul>
          {all.map(({ name, count: number, severity }) => (
            <li key={name}>
              <button
                class={number === 0 ? 'facet empty' : 'facet'}
                aria-pressed={chosen.includes(name)}
                onClick={() => go({ [part]: toggled(chosen, name), request: undefined })}
              >
                {severity && <span class={`swatch ${severity}`} />}
                <span class="name">{part === 'tag' && name === 'NONE' ? 'No tag' : name}</span>{' '}
                <span class="count">{count(number)}</span>
              </button>
            </li>
          ))}
        </ul>
        {more > 0 && <p class="more">{count(more)} more; search for tag=NAME</p>}
      </section>
    );
  }
  const { levels, tags, tagCount } = summary;
  const hasTags = tags.some(({ name }) => name !== 'NONE') || address.tag.length > 0;
  return (
    <nav class="facets" aria-label="Filters">
      {group('level', 'Levels', levels)}
      {hasTags && group('tag', 'Tags', tags, tagCount - tags.length)}
    </nav>
  );
}
