import { ConfigError, decodeText, foldKey, nodeModule, unknownKey } from '@log-message/base/internal';
import { OPTION_KINDS } from './option-kinds.js';
import type { Options } from './options.js';
import { parseConfig } from './parse-config.js';

interface Place {
  readonly file: string;
  readonly line?: number;
}

const MAX_FILE_BYTES = 1024 * 1024;
const FILE_KEYS = [
  ...Object.keys(OPTION_KINDS).filter((key) => key !== 'config' && key !== 'handlers'),
  'include',
];

/** The options in a file of `key = value` lines or JSON. A mistake throws, naming the file and line. */
export function readConfig(path: string): Options {
  const options: Record<string, unknown> = {};
  for (const { key, value, line } of parseConfig(readText(path), path)) {
    const place = { file: path, line };
    const name = FILE_KEYS.find((known) => foldKey(known) === foldKey(key));
    if (!name)
      throw unknownKey(
        key,
        FILE_KEYS,
        (text, values) => new ConfigError('ERR_LOG_CONFIG_KEY', text, values, place),
      );
    if (name === 'include') {
      for (const module of [value].flat())
        options.handlers = { ...(options.handlers as object), ...loadHandlers(String(module), place) };
    } else {
      const parsed = optionValue(name as keyof Options, value, place);
      // A second `redact` line must not unmask the paths of the first.
      options[name] = Array.isArray(options[name]) ? options[name].concat(parsed) : parsed;
    }
  }
  return options;
}

function optionValue(key: keyof Options, written: unknown, place: Place): unknown {
  const kind = OPTION_KINDS[key];
  const spelled = typeof written === 'string' || (typeof written === 'number' && !kind.accepts(written));
  const value = spelled ? kind.fromText(String(written)) : written;
  if (kind.accepts(value)) return value;
  throw new ConfigError(
    'ERR_LOG_CONFIG_VALUE',
    'Option "{key}" is {value}, but must be: {expected}',
    { key, value: JSON.stringify(written), expected: kind.expected },
    place,
  );
}

function readText(file: string): string {
  try {
    const fs = nodeModule('node:fs')!;
    if (fs.statSync(file).size <= MAX_FILE_BYTES) return decodeText(fs.readFileSync(file));
  } catch (error) {
    throw new ConfigError(
      'ERR_LOG_CONFIG_FILE',
      'Cannot read the config file: {cause}',
      { cause: (error as Error).message },
      { file },
    );
  }
  throw new ConfigError('ERR_LOG_CONFIG_FILE', 'A config file may be 1 MiB at most', {}, { file });
}

function loadHandlers(module: string, place: Place): object {
  const { dirname, resolve } = nodeModule('node:path')!;
  const load = nodeModule('node:module')!.createRequire(resolve(place.file));
  let handlers: unknown;
  try {
    const loaded = load(resolve(dirname(place.file), module)) as { default?: unknown };
    handlers = loaded.default ?? loaded;
  } catch (error) {
    const cause = String((error as Error)?.message ?? error).split('\n')[0];
    throw new ConfigError(
      'ERR_LOG_CONFIG_INCLUDE',
      'Cannot load "{module}": {cause}',
      { module, cause },
      place,
    );
  }
  if (OPTION_KINDS.handlers.accepts(handlers)) return handlers as object;
  throw new ConfigError(
    'ERR_LOG_CONFIG_INCLUDE',
    'The default export of "{module}" must map levels to functions',
    { module },
    place,
  );
}
