import { MessageStore } from '@log-message/core';
import { addDispatcher, translateItem, warning } from '@log-message/report';
import { toLog4js } from '@log-message/targets';
import log4js from 'log4js';
import { join } from 'node:path';
import { orderPlaced, stockLow } from './shop-messages.js';

/** Stores messages once and shows them in two languages, then dispatches one to log4js. */
export function tourOfTheLanguages(): void {
  const store = new MessageStore({ private: true });
  store.store(orderPlaced(17, 42.5));
  store.store({ message: stockLow(3), level: 'warning' });

  console.log('\nTwo messages, stored once, for readers of German and of French:');
  for (const locale of ['de', 'fr']) {
    for (const item of store.retrieve({ chrono: true }))
      console.log(`  ${locale}: ${translateItem(item, locale)}`);
  }

  console.log('A warning through log4js, in German:');
  log4js.configure(join(import.meta.dirname, '../log4js.json'));
  const dispatcher = addDispatcher('log4js', toLog4js(log4js.getLogger('shop')), {
    locale: 'de',
    formatReason: 'IGNORE',
  });
  warning(stockLow(1));
  dispatcher.close();
}
