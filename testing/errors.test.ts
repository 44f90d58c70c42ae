import { expect, it } from 'vitest';
import { ConfigError, LogMessageError } from '../packages/base/dist/index.js';
import * as config from '../packages/config/dist/index.js';
import * as core from '../packages/core/dist/index.js';
import { createLocalizer } from '../packages/i18n/dist/index.js';
import { parsePo, PoError } from '../packages/po/dist/index.js';
import { connect } from '../packages/po-sql/dist/index.js';
import { afterTest, thrownBy } from './sandbox.js';

const MISTAKES = [
  ['an option', () => new core.MessageStore({ maxItem: 1 }), ConfigError],
  ['a config file', () => config.readConfig('/no/such.conf'), config.ConfigError],
  ['a query', () => new core.MessageStore().retrieve({ tags: 'a' }), core.LogMessageError],
  ['a catalog', () => parsePo('msgid "a'), PoError],
  ['a localizer', () => createLocalizer({ pth: '.' }), LogMessageError],
  ['a database', () => connect({ dri: '.' }), PoError],
];

it.each(MISTAKES)('one instanceof catches a mistake in %s', (_, mistake, ownClass) => {
  const error = thrownBy(mistake);
  expect(error).toBeInstanceOf(ownClass);
  expect(error).toBeInstanceOf(LogMessageError);
  expect(error).toMatchObject({ name: ownClass.name, code: expect.stringMatching(/^ERR_/) });
});

it.each(MISTAKES)('one translation covers a mistake in %s', (_, mistake) => {
  afterTest(core.configure({ translate: (text) => `«${text}»` }));
  expect(thrownBy(mistake).message).toMatch(/«.+»$/);
});
