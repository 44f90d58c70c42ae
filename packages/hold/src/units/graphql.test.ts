import { expect, test } from 'vitest';
import { expectWorkTwins } from '../testing/work-twins.js';

test.each(['graphql-15', 'graphql-16', 'graphql'])(
  'only an unexpected error of %s fails the request',
  (name) => {
    const { released, summaries } = expectWorkTwins(`
    const { buildSchema, execute, executeSync, graphql, parse, GraphQLError } = await import('${name}');
    class Forbidden extends GraphQLError {}
    const schema = buildSchema('scalar Day type Query { works(day: Day): String, throws: Int, rejects: Int, refuses: Int, guarded: Int, missing: Int! }');
    const day = schema.getType('Day');
    day.parseValue = day.coerceInputValue = () => { throw new TypeError('no day'); };
    const rootValue = {
      works: () => own.getStore(),
      throws() { throw new Error('thrown'); },
      async rejects() { await null; throw new Error('rejected'); },
      guarded() { throw new (require('@nestjs/common').ForbiddenException)(); },
      refuses() { throw new Forbidden('refused'); },
    };
    const ask = (source, variableValues) => graphql({ schema, rootValue, source, variableValues });
    const requests = {
      works: () => ask('{ works }'),
      refuses: () => ask('{ refuses guarded }'),
      syntax: () => ask('{'),
      unknown: () => ask('{ nothing }'),
      variable: () => ask('query ($day: Day) { works(day: $day) }', { day: 1 }),
      twice: () => ask('{ throws rejects }'),
      missing: () => ask('{ missing }'),
      execute: () => execute({ schema, rootValue, document: parse('{ refuses rejects }') }),
      sync: () => executeSync({ schema, rootValue, document: parse('{ throws }') }),
    };
    for (const [name, request] of Object.entries(requests))
      see(await serve(async (req, res) => {
        logger.debug(name);
        res.end(JSON.stringify(await own.run(name, request)));
      }, '/' + name));`);
    expect(released.map(({ msg }) => msg)).toEqual(['twice', 'missing', 'execute', 'sync']);
    expect(summaries.map(({ err }) => err.message)).toEqual([
      'thrown',
      'Cannot return null for non-nullable field Query.missing.',
      'rejected',
      'thrown',
    ]);
  },
);
