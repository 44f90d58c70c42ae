import type { ComponentChildren, JSX } from 'preact';
import { dayAndClock, duration } from '../format.js';
import type { Row, StorySummary, Summary } from '../protocol.js';
import { Marked } from './marked.js';
import { OperationMarks, Step } from './step.js';

export interface Column {
  readonly title: string;
  /** Its class, which gives its width. */
  readonly kind: string;
  /** It is a field that the reader chose. */
  readonly path?: string;
  /** A CSS length, where it depends on the texts. */
  readonly width?: string;
  cell(row: Row): ComponentChildren;
}

const MAX_SERVICE_LENGTH = 40;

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
const SOURCE: Column = { title: 'Source', kind: 'source', cell: (row) => row.source };
const messageColumn = (words: readonly string[]): Column => ({
  title: 'Message',
  kind: 'message',
  cell: ({ message, fields, summary, late, io }) => (
    <>
      {io && <OperationMarks io={io} />}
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
      {io?.result && (
        <span class={io.trouble === 'failed' ? 'field fault' : 'field'}>
          {' '}
          <bdi>{io.result}</bdi>
        </span>
      )}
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
    ...(story ? [stepColumn(story)] : []),
    ...(story?.isTrace ? [serviceColumn(story.services)] : []),
    LEVEL,
    ...(tags.some(({ name }) => name !== 'NONE') ? [TAG] : []),
    ...paths.map((path, at) => ({ title: path, kind: 'value', path, cell: (row: Row) => row.cells[at] })),
    messageColumn(story ? [] : words),
    SOURCE,
  ];
}

function stepColumn(story: StorySummary): Column {
  return {
    title: story.hasIo ? 'Timing' : 'Since last step',
    kind: 'step',
    cell: (row) => <Step row={row} story={story} />,
  };
}

function serviceColumn(services: readonly string[]): Column {
  const title = 'Service';
  const longest = Math.max(...[title, ...services].map(({ length }) => length));
  return {
    title,
    kind: 'service',
    width: `${Math.min(longest, MAX_SERVICE_LENGTH) + 0.5}ch`,
    cell: ({ service }) => <bdi title={service}>{service}</bdi>,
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
