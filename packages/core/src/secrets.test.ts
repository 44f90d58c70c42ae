import { join } from 'node:path';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { ROOT, runScript, thrownBy } from '../../../testing/sandbox.js';
import { MessageStore } from './index.js';

const stored = (input, secrets = true) => new MessageStore({ private: true, secrets }).store(input);
const masked = (text, secrets) => stored(text, secrets).message.replaceAll('[Redacted]', '#');
const part = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
const JWT = `${part({ alg: 'HS256' })}.${part({ sub: 1 })}.c2lnbmF0dXJl`;

describe('secrets', () => {
  it.each([
    ['to postgres://app:p@ss@db:5432/shop now', 'to postgres://app:#@db:5432/shop now'],
    ['redis://:hunter2@cache', 'redis://:#@cache'],
    ['https://id:ab/cd+e@host/x', 'https://id:#@host/x'],
    ['GET /a?page=2&access_token=abc&x', 'GET /a?page=2&access_token=#&x'],
    ['/maps?key=abc#top', '/maps?key=##top'],
    ['/b?X-Amz-Signature=9f&sig=1%2B', '/b?X-Amz-Signature=#&sig=#'],
    ['next=%2Fa%3Ftoken%3Dabc%26b%3D1', 'next=%2Fa%3Ftoken%3D#%26b%3D1'],
    ['user=a password=p;w&d, then', 'user=a password=#, then'],
    ['DB_PASSWORD = abc', 'DB_PASSWORD = #'],
    ['apiKey: abc (retry)', 'apiKey: # (retry)'],
    ['API key: abc', 'API key: #'],
    ['(token=abc)', '(token=#)'],
    ['Server=db;User Id=sa;Password=two words;Encrypt=true', 'Server=db;User Id=sa;Password=#;Encrypt=true'],
    ['Driver=x;Pwd={a;b};Uid=c', 'Driver=x;Pwd=#;Uid=c'],
    ['AccountName=a;AccountKey=ab+/c==;x=1', 'AccountName=a;AccountKey=#;x=1'],
    ['{"password":"a \\" b","n":1}', '{"password":"#","n":1}'],
    ['{"secret":1234,"credentials":{"a":"}"},"n":1}', '{"secret":"#","credentials":"#","n":1}'],
    [
      JSON.stringify(JSON.stringify({ token: 'a"b', n: 1 })),
      JSON.stringify(JSON.stringify({ token: '#', n: 1 })),
    ],
    [
      inspect({ client_secret: "it's", 'x-api-key': 'b', n: 1 }),
      `{ client_secret: "#", 'x-api-key': '#', n: 1 }`,
    ],
    [inspect(new Map([['password', 'a']])), "Map(1) { 'password' => '#' }"],
    [inspect({ password: 'a' }, { colors: true }), inspect({ password: '#' }, { colors: true })],
    ['user[password]=abc&b=1', 'user[password]=#&b=1'],
    ['mysql --password abc --host db', 'mysql --password # --host db'],
    ['Authorization: Basic YTpi failed', 'Authorization: # failed'],
    ['Authorization: Digest username="a", response="b"\nHost: c', 'Authorization: #\nHost: c'],
    ['Cookie: a=1; sid=2\r\nHost: c', 'Cookie: #\r\nHost: c'],
    ['curl -H "Authorization: Bearer abc" x', 'curl -H "Authorization: #" x'],
    ['sent Bearer abc123def456', 'sent Bearer #'],
    [`got ${JWT}.`, 'got #.'],
    ['a -----BEGIN RSA PRIVATE KEY-----\nMIIE\n-----END RSA PRIVATE KEY----- b', 'a # b'],
    ['cut -----BEGIN PRIVATE KEY-----\nMIIE', 'cut #'],
    [
      `ghp_${'a1'.repeat(18)} sk_live_${'b'.repeat(24)} AKIA${'C'.repeat(16)} xoxb-1${'2'.repeat(12)}`,
      '# # # #',
    ],
    ['https://0a1b2c3d4e5f6a7b@git.example/a.git', 'https://#@git.example/a.git'],
    ['https://MADEUPTOKEN:x-oauth-basic@host', 'https://#:x-oauth-basic@host'],
    ['pg://app:12,ab@db pg://app:12#ab@db pg://app:a,b#c@db', 'pg://app:#@db pg://app:#@db pg://app:#@db'],
    ['curl -s -u bob:hunter2 https://host', 'curl -s -u bob:# https://host'],
    ['curl host \\\n  --user "bob:two words" -v', 'curl host \\\n  --user "bob:#" -v'],
    ["curl -subob:'!a b' --proxy-user=a:b host", "curl -subob:'#' --proxy-user=a:# host"],
    ['curl -u apikey123: host', 'curl -u #: host'],
    ['mysql -uroot -phunter2 shop', 'mysql -uroot -p# shop'],
    ["/bin/mysqldump -p'a b' shop && mkdir -pv a", "/bin/mysqldump -p'#' shop && mkdir -pv a"],
    ['{"cmd":"mariadb -phunter2","n":1}', '{"cmd":"mariadb -p#","n":1}'],
    ['redis-cli -p 6379 -a hunter2 ping', 'redis-cli -p 6379 -a # ping'],
    ['sshpass -p hunter2 ssh -p 22 host', 'sshpass -p # ssh -p 22 host'],
    ['docker login -u bob -p hunter2', 'docker login -u bob -p #'],
    ['<user>a</user><password>b c</password>', '<user>a</user><password>#</password>'],
    ['<ws:Token type="a">b</ws:Token>', '<ws:Token type="a">#</ws:Token>'],
    ['<secret><![CDATA[a<b]]></secret> <token>cut', '<secret>#</secret> <token>#'],
    ["ALTER ROLE app WITH PASSWORD 'it''s' LOGIN", "ALTER ROLE app WITH PASSWORD '#' LOGIN"],
    ["create user a identified by 'b\\'c';", "create user a identified by '#';"],
    ["IDENTIFIED WITH sha256_password BY 'b'", "IDENTIFIED WITH sha256_password BY '#'"],
    ["SET PASSWORD FOR 'a'@'%' = 'b'", "SET PASSWORD FOR 'a'@'%' = '#'"],
    ['CREATE USER a IDENTIFIED BY hunter2;', 'CREATE USER a IDENTIFIED BY #;'],
    ['CREATE USER a IDENTIFIED BY "b c";', 'CREATE USER a IDENTIFIED BY "#";'],
    [`api.telegram.org/bot123456:${'Ab-'.repeat(11)}/getMe`, 'api.telegram.org/bot#/getMe'],
    [
      `discord.com/api/webhooks/123456789012/${'Ab_'.repeat(20)}?wait=1`,
      'discord.com/api/webhooks/123456789012/#?wait=1',
    ],
    ['STRIPE_KEY=abc MAILGUN_KEY_2: abc', 'STRIPE_KEY=# MAILGUN_KEY_2: #'],
    [
      'sessionId: a session_id=b PHPSESSID=c connect.sid=d',
      'sessionId: # session_id=# PHPSESSID=# connect.sid=#',
    ],
    ['JSESSIONID=a; GET /a;jsessionid=b 200', 'JSESSIONID=#; GET /a;jsessionid=# 200'],
    ["{ name: 'DB_PASSWORD', value: 'a' }", "{ name: 'DB_PASSWORD', value: '#' }"],
    ['- name: DB_PASSWORD\n  value: a', '- name: DB_PASSWORD\n  value: #'],
    ...[
      (record) => JSON.stringify(record),
      (record) => JSON.stringify(JSON.stringify(record, null, 2)),
      (record) => inspect(record, { colors: true, compact: false }),
    ].map((show) => ['a', '#'].map((value) => show({ key: 'DB_PASSWORD', value }))),
    ['password: hunter2', 'password: #'],
    ['password: denied', 'password: #'],
    ['could not verify password: sunshine for bob', 'could not verify password: # for bob'],
    ['wrong password: ELEPHANT', 'wrong password: #'],
    ['wrong password: not.this1', 'wrong password: #'],
    ['wrong password: secret', 'wrong password: #'],
    ['no token: invalid token=abc', 'no token: invalid token=#'],
  ])('masks %j', (text, expected) => {
    expect(masked(text)).toBe(expected);
    expect(masked(stored(text).message)).toBe(expected);
  });

  it.each([
    'user authenticated',
    'tokens=512 max_tokens: 4096 token_count=3',
    'at file:///app/node_modules/.pnpm/jsonwebtoken@9.0.2/node_modules/jsonwebtoken/verify.js:12:3',
    'at /app/node_modules/.pnpm/@fastify+cookie@9.3.1/node_modules/cookie/index.js:1:1',
    'http://localhost:4873/@scope/name and mailto:a@b.example',
    'id 3f2b8c1e-9d4a-4f6b-8a7c-1e2d3c4b5a69 sha 9fceb02d0ae598e95dc970b74767f19372d61af8 2026-01-02T03:04:05Z',
    'password reset for a@b.example, card 4242424242424242',
    "Unexpected token: '<'",
    'POST /oauth/token: 200',
    'Bearer authentication failed',
    'pass: 12, bypass=1, author: me, key: user:1, primary_key=id',
    'password: undefined, hasToken=true, if (token == null)',
    'PWD=/home/app npm_config_registry_with_a_long_name task-force-alpha-bravo-charlie',
    'ssh://git@host postgres://app_user@db mongodb://a:27017,b:27017/c?d=e@f',
    'curl -u bob host | sort -u a:b',
    'mysql -P3306 -p shop, docker run --name mysql -p3306:3306',
    'usage: login <user> <password> [options]',
    '<Key>a.png</Key><tokens>5</tokens>',
    'identified by its name',
    'PRIMARY_KEY=id USER_CACHE_KEY=a PUBLIC_KEY=b ER_DUP_KEY: Duplicate',
    "{ name: 'DB_HOST', value: 'db' }",
    'failed to refresh token: ECONNREFUSED',
    'failed to refresh token: connect ETIMEDOUT 127.0.0.1:443',
    'failed to refresh token: 401 Unauthorized',
    'failed to refresh token: invalid_grant',
    'getToken: TypeError: fetch failed',
    'could not read secret: permission denied',
    'could not verify token: jwt expired',
    'loading credentials: No such file or directory',
    '{"msg":"bad API key: revoked"}',
  ])('leaves %j alone', (text) => {
    expect(masked(text)).toBe(text);
  });

  it('masks fields by name and text, and errors, and changes nothing of the caller', () => {
    const error = Object.assign(new Error('no mysql://a:hunter2@b', { cause: new Error('token=hunter2') }), {
      config: { headers: new Headers({ authorization: 'hunter2' }) },
    });
    const data = {
      user: { password: 12, name: 'a', hasPassword: true, auth: { user: 'b', pass: 'hunter2' } },
      url: new URL('https://a:hunter2@b/?token=hunter2'),
      rawHeaders: ['Host', 'a', 'Cookie', 'hunter2'],
      list: new Set(['password=hunter2']),
      tokens: 512,
    };
    const item = stored({ message: 'm', data, error });
    expect(JSON.stringify(item) + inspect(item, { depth: 9 })).not.toContain('hunter2');
    expect(item.data).toMatchObject({
      user: { password: '[Redacted]', name: 'a', hasPassword: true, auth: { user: 'b' } },
      tokens: 512,
    });
    expect([item.error.message, data.user.password, error.message]).toEqual([
      'no mysql://a:[Redacted]@b',
      12,
      'no mysql://a:hunter2@b',
    ]);
  });

  it.each([
    [
      { name: 'DB_PASSWORD', value: 'a' },
      { name: 'DB_PASSWORD', value: '[Redacted]' },
    ],
    [
      { Value: 1, Key: 'api-token' },
      { Value: '[Redacted]', Key: 'api-token' },
    ],
    [
      { name: 'DB_HOST', value: 'a' },
      { name: 'DB_HOST', value: 'a' },
    ],
    [
      { sessionId: 'a', STRIPE_KEY: 'b', CACHE_KEY: 'c' },
      { sessionId: '[Redacted]', STRIPE_KEY: '[Redacted]', CACHE_KEY: 'c' },
    ],
  ])('keeps the fields %j as %j', (record, expected) => {
    expect(stored({ message: 'm', data: { env: [record] } }).data).toEqual({ env: [expected] });
  });

  it('adds patterns to its own rules, and refuses anything else', () => {
    expect(masked('cus_1 cus_2 token=a', [/cus_\d/y, /z*/])).toBe('# # token=#');
    expect(masked('token=a', false)).toBe('token=a');
    expect(thrownBy(() => stored('a', ['cus_'])).code).toBe('ERR_LOG_OPTION');
  });

  // Each would outlast the test's time limit by hours if matching were quadratic.
  it.each([
    'eyJaaaaaa-',
    '://a:',
    'token=',
    'token:"',
    'token:{"',
    'token ',
    'Bearer ',
    '\\',
    'cookie:;',
    'sk-',
    '--token -',
    '-----BEGIN ',
    'pass: ',
    '://a:1,',
    'curl ',
    'curl -u "',
    'mysql -p',
    '<token>',
    '<token ',
    '<token><![CDATA[',
    "PASSWORD '",
    'PASSWORD FOR ',
    'IDENTIFIED BY ',
    '/bot12345:',
    'name:a value:',
    'a token: no ',
  ])('reads two megabytes of %j', (unit) => {
    const text = `password=a ${unit.repeat(2_000_000 / unit.length)}`;
    expect(masked(text).slice(0, 11)).toBe('password=# ');
  });

  it.each([
    ...['', 'eyJ', 'eyJaaaaaa.eyJ', 'Bearer ', 'ghp_', 'sk_live_', 'AIza', 'sk-', 'xoxb-1', 'ya29.'],
    ...[`SG.${'a'.repeat(16)}.`, 'hooks.slack.com/services/', '/bot12345:', '/api/webhooks/1234567890/'],
    ...['-----BEGIN PRIVATE KEY-----', '://', '://a:', 'token=', 'token:"', 'token:{', 'Cookie: '],
    ...['curl -u a:', 'mysql -p"', '<token>', '<token><![CDATA[', "PASSWORD '", 'IDENTIFIED BY '],
  ])('reads a value of twelve megabytes after %j', (lead) => {
    const store = new MessageStore({ private: true, secrets: true, maxBytes: Infinity });
    expect(store.store(`password=a ${lead}${'a'.repeat(12e6)}`).message.slice(0, 20)).toBe(
      'password=[Redacted] ',
    );
  });

  it('masks the whole of a text on which a pattern runs out of stack', () => {
    expect(masked('ab'.repeat(6e6), [/(?:(a)|b)+c/])).toBe('#');
  });

  it.each([
    ["{ text: '\"'.repeat(12e6) + '1'.repeat(16), token: 'a' }", '"token":"[Redacted]"}'],
    [
      "{ text: '1'.repeat(12e6), token: 'a', id: 12345678901234567890n }",
      '"[Redacted]","id":12345678901234567890}',
    ],
  ])("masks pino's line for %s", (fields, end) => {
    const { stdout } = runScript(`import { createRequire } from 'node:module';
      import { createHold, holdLogger } from '@log-message/hold';
      const pino = createRequire(${JSON.stringify(join(ROOT, 'packages/hold/package.json'))})('pino');
      const logger = pino({}, { write: (line) => console.log(line.slice(-100)) });
      holdLogger(createHold({ secrets: true }), logger);
      logger.info(${fields});`);
    expect(stdout).toContain(end);
  });

  it('is an option of configure, and so reaches the dump of a script', () => {
    const { stderr } = runScript(`import { configure } from '@log-message/core';
      import { debug, dumpOnFailure, error } from '@log-message/simple';
      configure({ secrets: true }); dumpOnFailure();
      const secret = ['hunter', 2].join('');
      debug('password=%s', secret, { token: secret }); error(new Error('at ftp://a:' + secret + '@b')); process.exitCode = 1;`);
    expect([stderr.includes('hunter2'), stderr]).toEqual([
      false,
      expect.stringContaining('password=[Redacted]'),
    ]);
  });
});
