import type { JSX } from 'preact';

/** Bars of errors over time, on a scale of their own. */
export function MiniChart({ counts }: { counts: readonly number[] }): JSX.Element {
  const most = Math.max(...counts, 1);
  return (
    <div class="mini-chart" aria-hidden="true">
      {counts.map((count, at) => (
        <span key={at}>{count > 0 && <span style={{ height: `${(100 * count) / most}%` }} />}</span>
      ))}
    </div>
  );
}
