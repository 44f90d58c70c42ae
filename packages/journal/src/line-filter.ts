import type { CompiledQuery } from '@log-message/item/internal';
import { readLevel } from './foreign-record.js';
import { LINE_START } from './format-line.js';

type LineTest = (line: string) => boolean;

/**
 * A quick test that is false only for a line that can't match, so that it need not be parsed. In a
 * line with no backslash, a field's value stands letter for letter behind its key.
 */
export function lineFilter({ tag, level, message }: CompiledQuery): LineTest | undefined {
  const tests: LineTest[] = [];
  if (level !== undefined && !equals(level)('log')) {
    tests.push(
      someValue(
        /"level"\s*:\s*(?:"([^"]*)"|([-+.\deE]+))/g,
        (value) => equals(level)(value) || equals(level)(readLevel(value)!),
      ),
    );
  }
  if (tag !== undefined && !equals(tag)('NONE'))
    tests.push(someValue(/"(?:tag|name|label)"\s*:\s*"([^"]*)"/g, equals(tag)));
  if (message !== undefined) {
    const matches: LineTest =
      typeof message === 'string' ? (text) => text.includes(message) : equals(message);
    const inField = someValue(/"(?:msg|message)"\s*:\s*"([^"]*)"/g, matches);
    // A line with no message field is its own message.
    tests.push((line) => inField(line) || matches(line));
  }
  if (tests.length === 0) return undefined;
  const isUnusual: LineTest = (line) =>
    line.includes('\\') || line.includes(LINE_START, 1) || line !== line.trim();
  return (line) => tests.every((test) => test(line)) || isUnusual(line);
}

function equals(pattern: RegExp | string): LineTest {
  return typeof pattern === 'string' ? (text) => text === pattern : (text) => pattern.test(text);
}

function someValue(field: RegExp, accepts: LineTest): LineTest {
  return (line) => {
    field.lastIndex = 0;
    for (let found = field.exec(line); found; found = field.exec(line))
      if (accepts(found[1] ?? found[2]!)) return true;
    return false;
  };
}
