import type { ComponentChildren, JSX } from 'preact';
import { dayAndClock, duration } from '../format.js';
import type { Row, Summary } from '../protocol.js';
import { Marked } from './marked.js';

export interface Column {
  readonly title: string;
  /** Its class, which gives its width. */
  readonly kind: string;
  /** It is a field that the reader chose. */
  readonly path?: string;
  cell(row: Row): ComponentChildren;
}

const TIME: Column = {
  title: 'Time',
  kind: 'time',
  cell({ time }) {
    const [day, clock] = dayAndClock(time);
    return time ? (
      <>
        <span class="day">{day} </span>
        {clock}
      </>
    ) : (
      '–'
    );
  },
};
const LEVEL: Column = { title: 'Level', kind: 'level', cell: (row) => <Level {...row} /> };
const TAG: Column = { title: 'Tag', kind: 'tag', cell: (row) => row.tag };
const SERVICE: Column = { title: 'Service', kind: 'service', cell: (row) => row.service };
const SOURCE: Column = { title: 'Source', kind: 'source', cell: (row) => row.source };
const messageColumn = (words: readonly string[]): Column => ({
  title: 'Message',
  kind: 'message',
  cell: ({ message, fields, summary, late }) => (
    <>
      {late && (
        <>
          <span class="doubt" title="It was logged after this request had ended, so it may belong to another">
            late, uncertain
          </span>{' '}
        </>
      )}
      {summary && (
        <>
          <span class="lead">
            <Marked text={summary.route} words={words} />
          </span>{' '}
          <span class="fault">
            <Marked text={summary.error} words={words} />
          </span>
          {' · '}
        </>
      )}
      <Marked text={message} words={words} />
      {fields.map(([key, text]) => (
        <span key={key} class={key === 'err' ? 'field fault' : 'field'}>
          {' '}
          <span class="key">{key}=</span>
          <Marked text={text} words={words} />
        </span>
      ))}
    </>
  ),
});

export function Level({ level, severity }: Row): JSX.Element {
  return <span class={`badge ${severity}`}>{level}</span>;
}

export function itemColumns({ tags, story, words }: Summary, paths: readonly string[]): Column[] {
  return [
    TIME,
    ...(story ? [stepColumn(story.spanMs)] : []),
    ...(story?.isTrace ? [SERVICE] : []),
    LEVEL,
    ...(tags.some(({ name }) => name !== 'NONE') ? [TAG] : []),
    ...paths.map((path, at) => ({ title: path, kind: 'value', path, cell: (row: Row) => row.cells[at] })),
    messageColumn(story ? [] : words),
    SOURCE,
  ];
}

function stepColumn(spanMs: number): Column {
  const share = (ms: number): string => `${(100 * ms) / (spanMs || 1)}%`;
  return {
    title: 'Since last step',
    kind: 'step',
    cell: ({ step }) =>
      step && (
        <>
          <span class="wait">+{duration(step.after)}</span>
          <span class="track">
            <span style={{ left: share(step.at - step.after), width: share(step.after) }} />
          </span>
        </>
      ),
  };
}

export const FAILURE_COLUMNS: readonly Column[] = [
  TIME,
  {
    title: 'Reason',
    kind: 'level',
    cell: (row) => <Level {...row} level={row.outcome?.reason ?? 'error'} />,
  },
  { title: 'Status', kind: 'status', cell: ({ outcome }) => outcome?.status ?? '–' },
  {
    title: 'Duration',
    kind: 'duration',
    cell: ({ outcome }) => (outcome?.durationMs === undefined ? '–' : duration(outcome.durationMs)),
  },
  { title: 'Request', kind: 'value', cell: ({ outcome }) => <bdi>{outcome?.requestId}</bdi> },
  {
    title: 'Error',
    kind: 'message',
    cell: ({ outcome, message }) => (
      <>
        <bdi>{outcome?.error ?? message}</bdi>{' '}
        <span class="field">
          <bdi>{outcome?.label}</bdi>
        </span>
      </>
    ),
  },
  SOURCE,
];
