import { isError } from '@log-message/base/internal';
import { levelRank, severityOf, type Fields, type TargetFunction } from '@log-message/item';
import { cutToSize, keep, toJsonValue } from '@log-message/item/internal';
import type { Output } from '@log-message/stack/internal';
import type { Class, Loaded } from '../patching/on-load.js';
import { definerOf, replace } from '../patching/replace.js';
import { fieldsIn, messageIn } from './call-arguments.js';
import { holderForEach, holdFamily, type FindHolder } from './families.js';
import { attempt, type Holder, type KeptCall, type LoggerKind } from './holder.js';
import { maskArguments, maskPrinted, maskText } from './masking.js';

/** By consola's numbers. Those beyond are below debug, and are not held. */
const LEVELS = ['error', 'warn', 'info', 'info', 'debug'];

interface LogObject extends Fields {
  readonly args: unknown[];
}

interface Reporter {
  log(record: LogObject, context: { options: Consola['options'] }): void;
  /** Only consola's own reporters have it. */
  formatArgs?(args: unknown[], options: object): string;
}

interface Consola {
  readonly options: {
    readonly level: number;
    readonly reporters: readonly Reporter[];
    readonly formatOptions?: object;
  };
  _logFn(
    this: Consola,
    defaults: { level?: number; type?: string },
    args: unknown[],
    isRaw?: boolean,
  ): unknown;
}

type LogFn = Consola['_logFn'];

export const CONSOLA: LoggerKind = {
  name: 'consola 3',
  is: (logger) => '_logFn' in logger && Array.isArray((logger as Partial<Consola>).options?.reporters),
  hold(holder, logger) {
    const root = logger as Consola;
    // What `withTag` makes keeps no link to its parent, but it has its reporters.
    const isKin = (other: Consola): boolean =>
      other.options.reporters.some((reporter) => root.options.reporters.includes(reporter));
    holder.onUndo(holdConsolas(definerOf(root, '_logFn')!, (other) => (isKin(other) ? holder : undefined)));
    holder.writeThrough(consolaOutput(root));
  },
  // Every entry takes the class from the core, whose name has no hash.
  patches: (newHolder) =>
    ['dist/core.mjs', 'dist/core.cjs'].map((file) => ({
      package: 'consola',
      file,
      names: ['Consola'],
      apply: ({ exports }: Loaded<{ Consola: Class }>) =>
        void holdConsolas(exports.Consola.prototype, holderForEach(newHolder, consolaOutput)),
    })),
};

function consolaOutput(logger: Consola): Output {
  return { target: () => toConsola(logger), isOn: () => isOn(logger) };
}

function isOn({ options }: Consola): boolean {
  return options.level >= 0 && options.reporters.length > 0;
}

function holdConsolas(prototype: object, family: FindHolder<Consola>): () => void {
  return holdFamily(prototype, family, (holderOf) =>
    replace<LogFn>(
      prototype,
      '_logFn',
      (original) =>
        function (defaults, args, isRaw) {
          const number = defaults.level ?? 0;
          const level = LEVELS[number];
          const holder = level && isOn(this) ? holderOf(this) : undefined;
          if (!level || !holder) return original.call(this, defaults, args, isRaw);
          const told = (
            given: unknown[],
          ): { level: string; rank: number; message: string; err: unknown } => ({
            level,
            rank: levelRank(level),
            message: cutToSize(messageIn(given), holder.room),
            err: given.find(isError),
          });
          if (number <= this.options.level) {
            if (holder.isSending) return original.call(this, defaults, args, isRaw);
            attempt(() => holder.announce({ ...told(args), fields: () => fieldsIn(args) }));
            return original.call(this, defaults, maskPrinted(args, holder.writtenMasks), isRaw);
          }
          const _log = (record: LogObject): void =>
            holder.hold({ ...told(record.args), ...keepRecord(holder, this, record) });
          // With a `_lastLog` of its own, a held call does not change which written lines count as repeats.
          const overlay = Object.create(this, {
            level: { value: number },
            _lastLog: { value: {} },
            _log: { value: _log },
          }) as Consola;
          attempt(() =>
            original.call(overlay, defaults, maskArguments(args, holder.masks, holder.room), isRaw),
          );
          return false;
        },
    ),
  );
}

/** Each reporter gets what was true at the call: consola's own as text, and any other as a copy. */
function keepRecord({ masks }: Holder, { options }: Consola, { args, ...rest }: LogObject): KeptCall {
  const copies = options.reporters.map((reporter) => keepArguments(reporter, args, options, masks));
  return { size: copies.reduce((sum, { size }) => sum + size, 0), ...reporting(copies, rest, options) };
}

interface Copy {
  readonly reporter: Reporter;
  readonly args: unknown[];
  readonly size: number;
}

function keepArguments(
  reporter: Reporter,
  args: unknown[],
  options: Consola['options'],
  masks: Holder['masks'],
): Copy {
  const text = reporter.formatArgs?.(args, { ...options.formatOptions });
  if (text !== undefined) return { reporter, args: [maskText(text, masks)], size: text.length };
  const { data, size } = keep({ args }, undefined, { ...masks, snapshot: true });
  return { reporter, args: [data?.args].flat(), size };
}

/** In a function of its own, so that a held line does not keep the call's arguments alive. */
function reporting(copies: readonly Copy[], record: Fields, options: Consola['options']): KeptCall {
  return {
    write: () => copies.forEach(({ reporter, args }) => reporter.log({ ...record, args }, { options })),
    fields: () => undefined,
  };
}

/** consola's text has no fields, so they follow the message. */
function toConsola(logger: Consola): TargetFunction {
  return (level, message, fields) => {
    const json = toJsonValue(fields) as Fields;
    const { err } = fields;
    if (isError(err)) json.err = `${err.name}: ${err.message}`;
    const text = Object.keys(json).length === 0 ? message : `${message} ${JSON.stringify(json)}`;
    const frames = (isError(err) && err.stack?.match(/^ +at .*/gm)) || [];
    const type = severityOf(level).replace('fatal', 'error').replace('trace', 'debug');
    const { defaults } = logger.options as { defaults?: object };
    // A badge would put blank lines around it.
    const record = { ...defaults, type, level: LEVELS.lastIndexOf(type), badge: false };
    logger._logFn(record, [[text, ...frames].join('\n')]);
  };
}
