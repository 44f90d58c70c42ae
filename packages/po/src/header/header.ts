import { PoError } from '../po-error.js';

/** The standard fields, in their usual order and spelling. */
export const STANDARD = [
  'Project-Id-Version',
  'Report-Msgid-Bugs-To',
  'POT-Creation-Date',
  'PO-Revision-Date',
  'Last-Translator',
  'Language-Team',
  'Language',
  'MIME-Version',
  'Content-Type',
  'Content-Transfer-Encoding',
  'Plural-Forms',
];

export const fold = (name: string): string => name.trim().toLowerCase().replaceAll('_', '-');

function nameOf(line: string): string | undefined {
  const colon = line.indexOf(':');
  return colon > 0 ? line.slice(0, colon) : undefined;
}

/** The fields of a header. Names match in any letter case and with `_` for `-`; order and spelling are kept. */
export class Header implements Iterable<[name: string, value: string]> {
  readonly #holder: { headerText: string };

  /** A header apart from any catalog. */
  constructor(text?: string);
  /** A view that reads and changes the holder's text. @internal */
  constructor(holder: { headerText: string });
  constructor(text: string | { headerText: string } = '') {
    this.#holder = typeof text === 'string' ? { headerText: text } : text;
  }

  get(name: string): string | undefined {
    const wanted = fold(name);
    for (const [each, value] of this) if (fold(each) === wanted) return value;
    return undefined;
  }

  /** Changes a field where it stands, or adds it at the end. */
  set(name: string, value: string | Date): this {
    const text = value instanceof Date ? formatDate(value) : value;
    if (!/^[^\s:]+$/.test(name) || typeof text !== 'string' || /[\r\n]/.test(text)) {
      throw new PoError(
        'ERR_PO_HEADER',
        'The header field "{name}" needs a plain name and one line of text',
        { name },
      );
    }
    if (this.get(name) === text) return this;
    const lines = this.#lines();
    const index = lines.findIndex((line) => fold(nameOf(line) ?? '') === fold(name));
    if (index >= 0) lines[index] = `${nameOf(lines[index]!)}: ${text}`;
    else
      lines.push(
        `${STANDARD.find((each) => fold(each) === fold(name)) ?? name.replaceAll('_', '-')}: ${text}`,
      );
    this.#write(lines);
    return this;
  }

  /** False if there was no such field. */
  delete(name: string): boolean {
    if (this.get(name) === undefined) return false;
    this.#write(this.#lines().filter((line) => fold(nameOf(line) ?? '') !== fold(name)));
    return true;
  }

  /** Undefined if the field is absent, or is a template's placeholder. */
  getDate(name: string): Date | undefined {
    const found = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d(?::\d\d)?) ?(?:([+-]\d\d):?(\d\d)?)?)?/.exec(
      this.get(name) ?? '',
    );
    if (!found) return undefined;
    const [, day, clock = '00:00', zoneHours = '+00', zoneMinutes = '00'] = found;
    const date = new Date(`${day}T${clock}${zoneHours}:${zoneMinutes}`);
    return Number.isNaN(date.getTime()) ? undefined : date;
  }

  *[Symbol.iterator](): Iterator<[name: string, value: string]> {
    for (const line of this.#lines()) {
      const name = nameOf(line);
      if (name !== undefined) yield [name, line.slice(name.length + 1).trim()];
    }
  }

  toString(): string {
    return this.#holder.headerText;
  }

  #lines(): string[] {
    const text = this.#holder.headerText;
    return text === '' ? [] : text.replace(/\n$/, '').split('\n');
  }

  #write(lines: string[]): void {
    this.#holder.headerText = lines.map((line) => `${line}\n`).join('');
  }
}

function formatDate(date: Date): string | undefined {
  return Number.isNaN(date.getTime())
    ? undefined
    : `${date.toISOString().slice(0, 16).replace('T', ' ')}+0000`;
}
