import { isError } from '@log-message/base/internal';
import { severityOf, type Fields, type TargetFunction } from '@log-message/item';
import { cutToSize, toJsonValue } from '@log-message/item/internal';
import type { Masks, Output } from '@log-message/stack/internal';
import type { Class, Loaded } from '../patching/on-load.js';
import { swap } from '../patching/swap.js';
import { fieldsIn, messageIn } from './call-arguments.js';
import { holderForEach } from './families.js';
import { DEBUG, NO_FIELDS, warnOfLostCall, type Holder, type LoggerKind } from './holder.js';
import { maskArguments, maskFields, maskText } from './masking.js';

/** Nest's `verbose` is below its debug, and is not held. */
const RANKS = { verbose: 0, debug: 1, log: 2, warn: 3, error: 4, fatal: 5 };
const OWN_METHODS = {
  trace: 'debug',
  debug: 'debug',
  info: 'log',
  warn: 'warn',
  error: 'error',
  fatal: 'error',
} as const;

type LevelName = keyof typeof RANKS;
type Method = (this: Nest, ...args: unknown[]) => void;
type Written = [write: (text: string) => unknown, text: string];

interface Nest extends Record<LevelName, Method> {
  readonly options?: { readonly logLevels?: readonly string[]; readonly json?: boolean };
  getJsonLogObject?(...args: unknown[]): Fields;
}

export const NEST: LoggerKind = {
  name: "Nest's ConsoleLogger, 9 to 12",
  is: (logger) => 'printMessages' in logger && typeof (logger as Fields).isLevelEnabled === 'function',
  hold(holder, logger) {
    holdNest(holder, logger, () => holder);
    holder.writeThrough(nestOutput(logger));
  },
  patches(newHolder) {
    const held = new WeakSet<Class>();
    function apply({ exports: { ConsoleLogger } }: Loaded<{ ConsoleLogger?: Class }>): void {
      if (!ConsoleLogger || held.has(ConsoleLogger)) return;
      held.add(ConsoleLogger);
      // Nest makes one of these whether or not the program uses it, so each counts from its first call.
      holdNest(newHolder(), ConsoleLogger.prototype, holderForEach(newHolder, nestOutput));
    }
    return [
      {
        package: '@nestjs/common',
        file: 'services/console-logger.service.js',
        names: ['ConsoleLogger'],
        apply,
      },
      // When Nest 12 is required, an older Node shows only this file.
      { package: '@nestjs/common', file: 'index.js', apply },
    ];
  },
};

function nestOutput(logger: object): Output {
  return { target: () => toNest(logger as Nest), isOn: () => isOn(logger as Nest) };
}

function isOn(logger: Nest): boolean {
  return logger.options?.logLevels?.length !== 0;
}

/** The fields of the line that is being written. A subclass's method may call that of its held class. */
let writing: Readonly<Fields> | undefined;

/** `target` is one logger, or the prototype of all. */
function holdNest(owner: Holder, target: object, holderOf: (logger: object) => Holder): void {
  const isEnabled = owner.widenGuard<Nest>(target, (logger, level) => {
    const rank = RANKS[level as LevelName];
    return isOn(logger) && (writing ? rank >= DEBUG : holderOf(logger).wants(rank));
  });
  if ('getJsonLogObject' in target) {
    owner.replace<(this: Nest, ...args: unknown[]) => Fields>(
      target,
      'getJsonLogObject',
      (original) =>
        function (...args) {
          const record = original.apply(this, args);
          return { ...record, ...writing, ...record };
        },
    );
  }

  for (const [name, rank] of Object.entries(RANKS).filter(([name]) => name in target)) {
    owner.replace<Method>(
      target,
      name,
      (original) =>
        function (...args) {
          if (writing || !owner.active) return original.apply(this, args);
          const holder = holderOf(this);
          const isWritten = isEnabled.call(this, name);
          if (!isWritten && (rank < DEBUG || !isOn(this))) return;
          const level = name === 'log' ? 'info' : name === 'verbose' ? 'trace' : name;
          const err = args.find(isError);
          const message = cutToSize(messageIn(args), holder.room);
          const masks = isWritten ? holder.writtenMasks : holder.masks;
          const scopeFields = holder.fields(level, message);
          const given = maskArguments(args, masks, isWritten ? undefined : holder.room);
          const call = (): void =>
            whileWriting(maskFields(scopeFields, masks), () => original.apply(this, given));
          if (isWritten) holder.announce({ level, rank, message, fields: () => fieldsIn(args), err });
          if (isWritten && !masks?.secrets) return call();

          // Nest makes its text and writes it in one step. If it throws midway, what it has made still counts.
          const outputs: Written[] = [];
          try {
            capture(outputs, call);
          } catch (error) {
            if (isWritten) throw error;
            warnOfLostCall(error);
          } finally {
            const write = printing(outputs, masks);
            const size = outputs.reduce((sum, [, text]) => sum + text.length, 0);
            if (isWritten) write();
            else holder.hold({ level, rank, message, size, err, write, fields: noFields });
          }
        },
    );
  }
}

const noFields = (): undefined => undefined;

/** In a function of its own, so that a held line does not keep the call's arguments alive. */
function printing(outputs: readonly Written[], masks: Masks | undefined): () => void {
  return () => outputs.forEach(([print, text]) => print(maskText(text, masks)));
}

function whileWriting(fields: Readonly<Fields>, write: () => void): void {
  writing = fields;
  try {
    write();
  } finally {
    writing = undefined;
  }
}

/** No closure here may use `write`, or a held line would keep the call's arguments alive. */
function capture(outputs: Written[], write: () => void): void {
  const divert = <Name extends string>(owner: Record<Name, Written[0]>, name: Name): (() => void) =>
    swap(owner, {
      [name]: (text: string) => outputs.push([(later) => owner[name](later), String(text)]) > 0,
    });
  const undos = [
    divert(process.stdout, 'write'),
    divert(process.stderr, 'write'),
    divert(console, 'log'),
    divert(console, 'error'),
  ];
  try {
    write();
  } finally {
    for (const undo of undos) undo();
  }
}

/** Only Nest's JSON has fields. In its text they follow the message. */
function toNest(logger: Nest): TargetFunction {
  return (level, message, fields) => {
    const json = toJsonValue(fields) as Fields;
    const hasFields = logger.options?.json && logger.getJsonLogObject;
    const { err } = fields;
    if (!hasFields && isError(err)) json.err = `${err.name}: ${err.message}`;
    const text = hasFields || Object.keys(json).length === 0 ? message : `${message} ${JSON.stringify(json)}`;
    const method = OWN_METHODS[severityOf(level)];
    const stack = method === 'error' && !hasFields && isError(err) ? [err.stack, 'log-message'] : [];
    whileWriting(hasFields ? json : NO_FIELDS, () => logger[method](text, ...stack));
  };
}
