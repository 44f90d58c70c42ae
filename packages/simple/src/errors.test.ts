import { configure } from '@log-message/core';
import { expect, it } from 'vitest';
import { afterTest } from '../../../testing/sandbox.js';
import { error, flush, stackAsString, withOutput } from './index.js';

function printed(value) {
  let text = '';
  flush();
  withOutput({ error: { write: (line) => (text += line) } }, () => error(value));
  return text;
}

it('shows the errors of an AggregateError, and every cause', () => {
  const errors = [new Error('one', { cause: 'root' }), 'two'];
  expect(printed(new AggregateError(errors))).toBe('[ERROR] one; two\n    caused by: root\n');
  expect(printed(new AggregateError(errors, 'both', { cause: new Error('why') }))).toBe(
    '[ERROR] both\n  - one\n    caused by: root\n  - two\n  caused by: why\n',
  );
  expect(stackAsString()).toContain('caused by: why');
});

it('ends at a cause that leads back', () => {
  const first = new Error('a');
  first.cause = new Error('b', { cause: first });
  expect(printed(first)).toBe('[ERROR] a\n  caused by: b\n');
});

it('masks an object that it prints', () => {
  afterTest(configure({ redact: ['err.token'] }));
  expect(printed({ token: 's', status: 1 })).toBe('[ERROR] {"token":"[Redacted]","status":1}\n');
});
