import { textdomain, type Message } from '@log-message/report';

const { __x, __nx } = textdomain('shop', { lexicon: new URL('../locales', import.meta.url) });

export function orderPlaced(order: number, total: number): Message {
  // TRANSLATORS: {total} is in euros.
  return __x('Order {order} placed, for {total%.2f}', { order, total });
}

export function stockLow(left: number): Message {
  return __nx('Only one lamp is left', 'Only {count} lamps are left', left);
}
