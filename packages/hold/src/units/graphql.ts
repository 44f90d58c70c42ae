import { nodeModule } from '@log-message/base/internal';
import { currentContext, isServerError, type Adapter } from '@log-message/stack/internal';
import { noteHeld } from '../patching/findings.js';
import { guarded } from '../patching/guarded.js';
import type { Loaded, Patch } from '../patching/on-load.js';
import { replace } from '../patching/replace.js';
import { descendsFrom } from './descends-from.js';
import type { WorkKind } from './work.js';

interface Located {
  readonly path?: unknown;
  readonly originalError?: unknown;
}

type LocatedError = (error: unknown, ...rest: unknown[]) => Located;

/** Errors that are meant for the client. Before Apollo Server 4, its own were no subclass of `GraphQLError`. */
const ON_PURPOSE = ['GraphQLError', 'ApolloError'];

/** The contexts of the units that a resolver has failed, as a later error would replace the first in the summary. */
const failed = new WeakSet<object>();

function isOnPurpose(error: unknown): boolean {
  // Nest's guards and pipes refuse a client with an HttpException, in a resolver too.
  return descendsFrom(error, ON_PURPOSE) || (descendsFrom(error, ['HttpException']) && !isServerError(error));
}

function judge(adapter: Adapter, { path, originalError }: Located): void {
  // Only the error of a field has a path; a mistake in the query or its variables has none.
  if (!path || !originalError || isOnPurpose(originalError)) return;
  const context = currentContext();
  if (!context || failed.has(context)) return;
  failed.add(context);
  adapter.story().fail('thrown', originalError);
}

/** In 15 and 16 each error of a field passes through `locatedError`, also in the executors that servers bring along. */
function patches(adapter: Adapter): Patch[] {
  return [
    {
      package: 'graphql',
      file: 'error/locatedError.js',
      apply({ exports }: Loaded<object>) {
        replace<LocatedError>(exports, 'locatedError', (locatedError) => (error, ...rest) => {
          const located = locatedError(error, ...rest);
          // An error comes by again at each non-null field above its own.
          if (located !== error) guarded(() => judge(adapter, located));
          return located;
        });
      },
    },
  ];
}

/** 17 is an ES module, whose channel reaches us on any Node. */
function start(adapter: Adapter): void {
  const onResult = (message: unknown): void =>
    guarded(() => {
      noteHeld('graphql 17');
      const { result } = message as { result?: { errors?: readonly Located[] } };
      for (const error of result?.errors ?? []) judge(adapter, error);
    });
  for (const event of ['end', 'asyncEnd'])
    nodeModule('node:diagnostics_channel')?.subscribe(`tracing:graphql:execute:${event}`, onResult);
}

export const GRAPHQL: WorkKind = { name: 'GraphQL 15 to 17', start, patches };
