// Measures the drawn cells and fits the columns to them, before the browser paints.

import { useLayoutEffect, useRef, type RefObject } from 'react';
import { fitWidths } from './widths.ts';

interface Seen {
  /** The window's size and the headings for which the needs hold. */
  readonly shape: string;
  readonly needs: readonly number[];
}

const FITTED = '--fitted-columns';
/** An input that fills its cell must not seem too wide by a rounding error. */
const SUBPIXEL = 0.05;

/** Fits again when the frame changes its size or other rows are drawn, but not during a scroll. */
export function useFittedColumns(
  frame: RefObject<HTMLElement | null>,
  rows: readonly unknown[],
  firstDrawn: number | undefined,
  isScrolling: boolean,
): void {
  const seen = useRef<Seen>(undefined);
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element || isScrolling) return undefined;
    // An observer reports once at its start.
    const observer = new ResizeObserver(() => (seen.current = fit(element, seen.current)));
    observer.observe(element, { box: 'border-box' });
    return () => observer.disconnect();
  }, [frame, rows, firstDrawn, isScrolling]);
}

function fit(frame: HTMLElement, before: Seen | undefined): Seen {
  const { scrollLeft } = frame;
  frame.style.removeProperty(FITTED);
  const [head, ...rows] = frame.querySelectorAll('[role=row]:not([data-style=heading])');
  const shape = `${frame.clientWidth} ${head?.textContent}`;
  // Needs only grow, so that columns do not swing back and forth as rows come and go.
  const known = before?.shape === shape ? before.needs : [];

  const tracks = [...(head?.children ?? [])].map((heading, at) => {
    const cells = [heading, ...rows.flatMap(({ children }) => children[at] ?? [])];
    const { paddingLeft, paddingRight } = getComputedStyle(heading);
    const padding = parseFloat(paddingLeft) + parseFloat(paddingRight);
    return {
      width: heading.getBoundingClientRect().width,
      need: Math.max(known[at] ?? 0, Math.max(...cells.map(contentWidth)) + padding - SUBPIXEL),
    };
  });
  const widths = fitWidths(tracks, frame.scrollWidth - frame.clientWidth);
  if (widths) frame.style.setProperty(FITTED, widths.map((width) => `${width}px`).join(' '));
  frame.scrollLeft = scrollLeft;
  return { shape, needs: tracks.map(({ need }) => need) };
}

function contentWidth(cell: Element): number {
  const range = new Range();
  range.selectNodeContents(cell);
  return range.getBoundingClientRect().width;
}
