export const START = Date.UTC(2026, 2, 2, 9);

export function seeded(seed) {
  let state = seed * 7919 + 1;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

export const error = (type, message, more = {}) => ({
  type,
  message,
  stack: `${type}: ${message}\n    at get (/srv/node_modules/db/index.js:9:1)\n    at async price (/srv/shop/price.js:12:5)`,
  ...more,
});

/** A service's log under hold, with overlapping requests. `fails(order, random)` gives the error of one that fails. */
export function incident(seed, requests, fails) {
  const random = seeded(seed);
  const oneOf = (...values) => values[Math.floor(random() * values.length)];
  const lines = [];
  for (let n = 0; n < requests; n++) {
    const order = {
      currency: oneOf('EUR', 'USD', 'GBP'),
      client: { os: oneOf('ios', 'android', 'web'), build: Math.floor(random() * 200) },
      ...Object.fromEntries([...'abcdefgh'].map((flag) => [`flag_${flag}`, random() < 0.5])),
      customerId: oneOf(1, 2, 3),
    };
    const err = fails({ n, ...order }, random);
    const isSampled = !err && random() < 0.03;
    const line = (ms, level, msg, more) =>
      lines.push({
        level,
        time: START + n * 100 + ms,
        pid: 7,
        hostname: 'box',
        reqId: `r${n}`,
        ...more,
        msg,
      });
    line(0, 30, 'incoming request', {
      req: { method: 'POST', url: `/orders/${n}?from=mail` },
      step: 'start',
      ...order,
    });
    if (err || isSampled) line(120, 20, 'charging', { step: 'charge', gateway: 'main' });
    const summary = {
      reason: err ? 'thrown' : 'sampled',
      released: 1,
      durationMs: 250,
      status: err ? 500 : 200,
      err,
    };
    if (err || isSampled) line(250, err ? 50 : 30, 'Released the held messages', summary);
    line(251, 30, 'request completed', {
      res: { statusCode: err ? 500 : 200 },
      responseTime: err ? 3000 : 12,
    });
  }
  return lines
    .sort((a, b) => a.time - b.time)
    .map((line) => `${JSON.stringify(line)}\n`)
    .join('');
}
