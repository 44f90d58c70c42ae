import { describe, expect, it } from 'vitest';
import { maskPath } from '../internal.js';

describe('maskPath', () => {
  it.each([
    ...[
      '',
      '/',
      '*',
      '/api/v2/users/7/order-items',
      '/api/client/features/',
      '/classes/GameScore',
      '/classes/_User',
    ],
    ...[
      '/oauth2/callback',
      '/@scope/name',
      '/static/app.min.js',
      '/.well-known/openid-configuration',
      '/2026-03-02',
    ],
    ...[
      '/r10',
      '/items/sku-123',
      '/en-US/2fa',
      '/v1beta1/users:batchGet',
      '/getUserById/1234567890123456789',
    ],
  ])('leaves %j alone', (path) => {
    expect(maskPath(path)).toBe(path);
  });

  it.each([
    'MADEUPPATHTOKEN',
    '9fceb02d0ae598e95dc970b74767f19372d61af8',
    'abcd1234',
    'V1StGXR8_Z5jdHi6B-myT',
    'aBcdEfghXk',
    'qzkxjvbwpt',
    'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOjF9.c2ln',
    '3f2b8c1e-9d4a-4f6b-8a7c-1e2d3c4b5a69',
    '00000000-0000-4000-8000-000000000000',
    'WDJB-MJHT',
    'ann@example.com',
    'ann%40example.com',
    '1'.repeat(40),
    '[Redacted]',
  ])('masks the segment %j', (segment) => {
    expect(maskPath(`/reset/${segment}/confirm`)).toBe('/reset/[Redacted]/confirm');
  });

  it('leaves the query out', () => {
    expect(maskPath('/login?next=/home')).toBe('/login');
  });

  it('cuts a path of many segments', () => {
    expect(maskPath('/a'.repeat(5e6))).toBe(`${'/a'.repeat(20)}/…`);
  });

  it('masks a segment of ten megabytes', () => {
    expect(maskPath(`/${'a-'.repeat(5e6)}`)).toBe('/[Redacted]');
  });
});
