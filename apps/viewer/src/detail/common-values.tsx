import type { JSX } from 'preact';
import { count, share } from '../format.js';
import type { Values } from '../protocol.js';
import { toParams } from '../state/address.js';
import { useAnswer } from '../state/use-answer.js';

interface Props {
  readonly path: string;
  readonly query: string;
  onChoose(value: string): void;
}

export function CommonValues({ path, query, onChoose }: Props): JSX.Element {
  const [values] = useAnswer<Values>('values', `${query}&${toParams({ path })}`);
  if (!values || values instanceof Error) return <p class="values">{values?.message ?? 'Counting…'}</p>;
  const { top, having, looked, isSample } = values;
  return (
    <div class="values">
      {top.map(([text, number]) => (
        <button
          key={text}
          style={{ backgroundSize: `${(100 * number) / having}% 100%` }}
          onClick={() => onChoose(text)}
        >
          <bdi>{text || '""'}</bdi> <span>{share(number / having)}</span>
        </button>
      ))}
      <p>
        {count(having)} of {isSample ? `a sample of ${count(looked)}` : `the ${count(looked)}`} matches have
        this field
      </p>
    </div>
  );
}
