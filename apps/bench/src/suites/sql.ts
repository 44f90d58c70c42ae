import { writeCatalog } from '@log-message/po';
import { connect } from '@log-message/po-sql';
import { join } from 'node:path';
import { expectResult, timeWarm } from '../measure.js';
import { sampleCatalog, sampleId } from '../sample-catalog.js';
import type { Suite } from '../suite.js';

function joining(size: number): (dir: string) => Promise<number> {
  const sql = `SELECT count(*) AS n FROM a${size} a JOIN b${size} b ON a.msgid = b.msgid AND a.msgctxt IS b.msgctxt`;
  return (dir) =>
    timeWarm(
      () => () => {
        const db = connect({ dir });
        expectResult(db.get(sql)?.n, size + 1);
        db.close();
      },
      1,
    );
}

function inserting(size: number): (dir: string) => Promise<number> {
  return (dir) => {
    const db = connect({ dir });
    return timeWarm(() => {
      db.run('DROP TABLE IF EXISTS fresh');
      db.run('CREATE TABLE fresh');
      const insert = db.prepare('INSERT INTO fresh (msgid, msgstr) VALUES (?1, ?1)');
      return () => {
        db.transaction(() => {
          for (let n = 0; n < size; n++) insert.run([sampleId(n)]);
        });
        expectResult(db.get('SELECT count(*) AS n FROM fresh')?.n, size + 1);
      };
    }, 3);
  };
}

export const sqlGrowth: Suite = {
  title: 'ten times the work: read and join two catalogs; insert rows in one transaction and write the file',
  unit: 'ms',
  async prepare(dir) {
    for (const size of [5000, 50_000])
      for (const name of 'ab') writeCatalog(sampleCatalog(size), join(dir, `${name}${size}.po`));
  },
  contenders: {
    'join 5,000': joining(5000),
    'join 50,000': joining(50_000),
    'insert 1,000': inserting(1000),
    'insert 10,000': inserting(10_000),
  },
  goals: [
    { of: 'join 50,000', to: 'join 5,000', atMost: 15 },
    { of: 'insert 10,000', to: 'insert 1,000', atMost: 15 },
  ],
};
