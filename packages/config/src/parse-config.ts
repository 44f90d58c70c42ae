import { ConfigError } from '@log-message/base/internal';

/** One key and value, as the file spells them. */
export interface Assignment {
  readonly key: string;
  readonly value: unknown;
  readonly line: number | undefined;
}

/** Reads `key = value` lines, or JSON. */
export function parseConfig(text: string, file: string): Assignment[] {
  const clean = text.replace(/\r\n?/g, '\n');
  return /^\s*\{/.test(clean) || /\.json$/i.test(file) ? parseJson(clean, file) : parseLines(clean, file);
}

function parseLines(text: string, file: string): Assignment[] {
  return text.split('\n').flatMap((raw, index) => {
    const line = index + 1;
    if (/^\s*(#|$)/.test(raw)) return [];
    const equals = raw.indexOf('=');
    if (equals < 0)
      throw new ConfigError('ERR_LOG_CONFIG_SYNTAX', 'Expected "key = value"', {}, { file, line });
    const key = raw.slice(0, equals).trim();
    const value = parseValue(raw.slice(equals + 1));
    if (value === undefined) {
      throw new ConfigError(
        'ERR_LOG_CONFIG_SYNTAX',
        'The value of "{key}" has an unmatched quote',
        { key },
        { file, line },
      );
    }
    return [{ key, value, line }];
  });
}

function parseValue(text: string): string | undefined {
  const quoted = /^(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|“([^”]*)”)(?:\s+#.*)?$/.exec(text.trim());
  if (quoted) return quoted[1]?.replace(/\\(["\\])/g, '$1') ?? quoted[2] ?? quoted[3];
  const bare = text.replace(/\s#.*/, '').trim();
  const isQuotedList = /^(["']).*?\1\s*,/.test(bare);
  return /^["']/.test(bare) && !isQuotedList ? undefined : bare;
}

function parseJson(text: string, file: string): Assignment[] {
  const lineAt = (offset: number): number | undefined =>
    offset < 0 ? undefined : text.slice(0, offset).split('\n').length;
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    const cause = (error as Error).message;
    throw new ConfigError(
      'ERR_LOG_CONFIG_SYNTAX',
      'Not valid JSON: {cause}',
      { cause },
      { file, line: lineAt(firstBadOffset(text)) },
    );
  }
  if (typeof parsed !== 'object' || parsed === null || Array.isArray(parsed)) {
    throw new ConfigError('ERR_LOG_CONFIG_SYNTAX', 'Expected a JSON object', {}, { file, line: 1 });
  }
  return Object.entries(parsed).map(([key, value]) => ({
    key,
    value,
    get line() {
      return lineAt(text.indexOf(JSON.stringify(key)));
    },
  }));
}

/** V8 gives no position for some mistakes, so this finds the shortest start of the text that has one. */
function firstBadOffset(text: string): number {
  let [low, high] = [0, text.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (failsBeforeItsEnd(text.slice(0, middle + 1))) high = middle;
    else low = middle + 1;
  }
  return low;
}

function failsBeforeItsEnd(start: string): boolean {
  try {
    JSON.parse(start);
    return false;
  } catch (error) {
    const { message } = error as Error;
    return (
      !message.includes('end of JSON') && Number(/position (\d+)/.exec(message)?.[1] ?? 0) < start.length
    );
  }
}
