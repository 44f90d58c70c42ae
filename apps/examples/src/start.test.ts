import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folder } from '../../../testing/sandbox.js';

const start = (...args) =>
  spawnSync('node', ['--enable-source-maps', join(import.meta.dirname, '../dist/start.js'), ...args], {
    encoding: 'utf8',
  });

describe('start', () => {
  const tour = start();

  it('tours the bundled log', () => {
    const { stdout, stderr, status } = tour;
    expect([stderr, status]).toEqual(['', 0]);
    expect(stdout).toMatch(/\[failure\] stock\.csv has no header row {2}\(stored at .*load-text-log\.ts:\d+/);
    expect(stdout).toContain('error no header row {"job":2}');
  });

  it("shows a failed script's dump", () => {
    expect(tour.stdout).toMatch(/\[DUMP\] .*exit code 1[^]*stderr: cable: a count cannot be negative/);
  });

  it('shows a service with no log call, whose story names the cause', () => {
    expect(tour.stdout).toMatch(
      /silent-service.js\n.*GET \S+\/orders\/42 200 .*\n.*GET \S+\/items\/7 404 .*\n.*Released.*reading 'cents'/,
    );
  });

  it('shows a plain service failing without the flag and with it', () => {
    const [without, withFlag] = tour.stdout.split(/^\$ node .*plain-service.js\n/m).slice(1);
    expect(without.trim()).toBe('{"level":50,"msg":"/price/EUR failed"}');
    expect(withFlag).toMatch(
      /^.*"currency":"EUR".*looking up the rate.*\n.*EUR failed.*\n.*reading 'rate'.*\n\n/,
    );
  });

  it("tells one failed request's story, and how many lines were saved", () => {
    const { stdout } = tour;
    expect(stdout.match(/"requestId":"order-64"/g)).toHaveLength(6);
    expect(stdout).toMatch(/200 requests .* 3 failed[^]*"card":"\[Redacted\]"[^]*1182 lines saved/);
  });

  it('shows messages in two languages, and one through log4js', () => {
    expect(tour.stdout).toMatch(
      /de: Nur noch 3 Lampen[^]*fr: Commande 17 passée, pour 42\.50[^]*WARN \[shop\] Nur noch eine Lampe ist da\n/,
    );
  });

  it('loads a file that Windows saved', () => {
    const dir = folder({
      log: Buffer.from('\ufeff2026-01-01 10:00:00 install café\r\nplain\r\n', 'utf16le'),
    });
    expect(start(join(dir, 'log')).stdout).toMatch(/Stored 2 messages[^]*\[install\] café {2}/);
  });

  it('names a missing file in one line', () => {
    expect(start('/no/such.log')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^\[ERROR\] .*such\.log.*\n$/),
    });
  });
});
