import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../format.js';
import { IconButton } from '../icon.js';
import { CommonValues } from './common-values.js';

export interface FieldActions {
  readonly columns: readonly string[];
  /** The filter that is applied. */
  readonly query: string;
  filter(path: string, operator: string, value: string): void;
  toggleColumn(path: string): void;
}

const AT_ONCE = 100;
const OPEN_DEPTH = 2;
const MAX_FILTER_LENGTH = 300;

interface TreeProps {
  readonly fields: object;
  readonly path?: string;
  readonly depth?: number;
  readonly actions: FieldActions;
}

export function FieldTree({ fields, path, depth = 0, actions }: TreeProps): JSX.Element {
  const [shown, setShown] = useState(AT_ONCE);
  const entries = Object.entries(fields);
  return (
    <ul class="tree">
      {entries.slice(0, shown).map(([name, value]) => {
        const props = { name, path: path === undefined ? name : `${path}.${name}`, actions };
        const isBranch = typeof value === 'object' && value !== null && Object.keys(value).length > 0;
        return (
          <li key={name}>
            {isBranch ? (
              <Branch {...props} fields={value} depth={depth + 1} />
            ) : (
              <Leaf {...props} value={value} />
            )}
          </li>
        );
      })}
      {entries.length > shown && (
        <li>
          <button class="link" onClick={() => setShown(shown * 5)}>
            {counted(entries.length - shown, 'more field')}
          </button>
        </li>
      )}
    </ul>
  );
}

function Branch({ name, ...tree }: Required<TreeProps> & { name: string }): JSX.Element {
  const size = Object.keys(tree.fields).length;
  // An error has a section of its own.
  const [open, setOpen] = useState(tree.depth <= OPEN_DEPTH && size <= 20 && !('stack' in tree.fields));
  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <bdi class="key">{name}</bdi>{' '}
        <span class="size">{Array.isArray(tree.fields) ? `[${size}]` : `{${size}}`}</span>
      </summary>
      {open && <FieldTree {...tree} />}
    </details>
  );
}

function Leaf({
  name,
  path,
  value,
  actions,
}: {
  name: string;
  path: string;
  value: unknown;
  actions: FieldActions;
}): JSX.Element {
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  const shown = <bdi class={typeof value === 'string' ? undefined : 'literal'}>{text || '""'}</bdi>;
  const canFilter = text.length <= MAX_FILTER_LENGTH && !/^$|[=<>~]|[!\s]$/.test(path);
  const [showsValues, setShowsValues] = useState(false);
  return (
    <>
      <div class="leaf">
        <bdi class="key">{name}</bdi>
        {canFilter ? (
          <button class="text" title={`Filter by ${path}`} onClick={() => actions.filter(path, '=', text)}>
            {shown}
          </button>
        ) : (
          <span class="text">{shown}</span>
        )}
        <span class="tools">
          {canFilter && (
            <IconButton
              icon="exclude"
              label={`Exclude this ${path}`}
              onClick={() => actions.filter(path, '!=', text)}
            />
          )}
          <IconButton
            icon="values"
            label={`Commonest values of ${path}`}
            pressed={showsValues}
            onClick={() => setShowsValues(!showsValues)}
          />
          <IconButton
            icon="column"
            label={`Column for ${path}`}
            pressed={actions.columns.includes(path)}
            onClick={() => actions.toggleColumn(path)}
          />
        </span>
      </div>
      {showsValues && (
        <CommonValues
          path={path}
          query={actions.query}
          onChoose={(chosen) => actions.filter(path, '=', chosen)}
        />
      )}
    </>
  );
}
