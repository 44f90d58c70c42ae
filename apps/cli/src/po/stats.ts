import { escapeControls } from '@log-message/base/internal';
import { readCatalog, type CatalogStats } from '@log-message/po';
import { findFiles } from '../find-files.js';
import { paint, print, safeJson } from '../terminal.js';

const BAR_WIDTH = 20;

export function stats(paths: string[], flags: { json?: boolean }): void {
  for (const file of findFiles(paths, /\.po$/i)) {
    const figures = readCatalog(file).stats();
    print(`${flags.json ? safeJson(JSON.stringify({ file, ...figures })) : row(file, figures)}\n`);
  }
}

function row(file: string, { translated, fuzzy, untranslated, total }: CatalogStats): string {
  // Rounded down, so that 100% means all.
  const share = (count: number, scale: number): number =>
    total === 0 ? scale : Math.floor((count * scale) / total);
  const [done, started] = [share(translated, BAR_WIDTH), share(translated + fuzzy, BAR_WIDTH)];
  const bar =
    paint('green', '█'.repeat(done)) +
    paint('yellow', '▒'.repeat(started - done)) +
    paint('dim', '·'.repeat(BAR_WIDTH - started));
  return `${bar} ${String(share(translated, 100)).padStart(3)}%  ${escapeControls(file)}: ${translated} translated, ${fuzzy} fuzzy, ${untranslated} untranslated`;
}
