import type { JSX } from 'preact';
import { count, duration } from '../format.js';
import type { Operation, Row, StorySummary } from '../protocol.js';

const TROUBLE_CLASSES = { failed: 'failed', pending: 'pending', 'no rows': 'empty' };

const classOf = ({ trouble }: Operation): string => (trouble ? TROUBLE_CLASSES[trouble] : 'done');

/** A line's place on its story's time line. */
export function Step({ row: { step, io }, story }: { row: Row; story: StorySummary }): JSX.Element | null {
  if (!step) return null;
  const share = (ms: number): string => `${(100 * ms) / (story.spanMs || 1)}%`;
  // Beside operations, a bar for the wait before a line would show their time twice.
  const wait = story.hasIo ? 0 : step.after;
  return (
    <>
      <span class={io ? 'wait took' : 'wait'}>
        {io ? duration(io.durationMs) : `+${duration(step.after)}`}
      </span>
      <span class="track">
        <span
          class={io && `operation ${classOf(io)}`}
          style={{ left: share(step.at - wait), width: share(io?.durationMs ?? wait) }}
        />
      </span>
    </>
  );
}

/** These come before an operation's text, where a long statement can't push them out of sight. */
export function OperationMarks({ io }: { io: Operation }): JSX.Element {
  return (
    <>
      {io.trouble && <span class={`trouble ${classOf(io)}`}>{io.trouble}</span>}
      {io.trouble && ' '}
      {io.count !== undefined && (
        <strong title="So many in a row, with the sum of their times">{count(io.count)}× </strong>
      )}
    </>
  );
}
