const UNITS = ['kB', 'MB', 'GB', 'TB', 'PB', 'EB', 'ZB'];

/** A size in three characters and a unit, in steps of 1024. What is no number stays as it is. */
export function formatBytes(text: string): string {
  const bytes = Number(text);
  if (text.trim() === '' || !Number.isFinite(bytes)) return text;
  if (bytes < 1000) return `${String(Math.trunc(bytes)).padStart(3)}  B`;
  const sizeIn = (unit: string): number => bytes / 1024 ** (UNITS.indexOf(unit) + 1);
  const unit = UNITS.find((each) => sizeIn(each) <= 999) ?? 'ZB';
  const size = sizeIn(unit);
  if (size > 9.949) return `${String(Math.round(size)).padStart(3)} ${unit}`;
  // C rounds a tie to the even digit, and toFixed rounds it up. They differ only at a quarter.
  return `${(size % 1 === 0.25 ? size - 0.05 : size).toFixed(1)} ${unit}`;
}
