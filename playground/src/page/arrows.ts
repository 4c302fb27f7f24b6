import { lanesFor, type Jump } from './lanes.ts';

const SVG = 'http://www.w3.org/2000/svg';

// In pixels.
const LANE = 9;
const REACH = 12;
const NARROWEST = 40;
const WIDEST = 96;
const CORNER = 4;
/** An arrow leaves below the middle of its row and arrives above it, so that the two can be told apart. */
const OFF_CENTRE = 3;

/** Draws the jumps into `svg`, and returns its width and each jump's arrow. `middleOf` gives a row's height on it. */
export function drawArrows(
  svg: Element,
  jumps: readonly Jump[],
  middleOf: (row: number) => number,
): { width: number; arrows: Element[] } {
  const lanes = lanesFor(jumps);
  const laneCount = Math.max(0, ...lanes) + 1;
  const width = Math.min(WIDEST, Math.max(NARROWEST, REACH + laneCount * LANE));
  const gap = Math.min(LANE, (width - REACH) / laneCount);

  const arrows = jumps.map(({ from, to }, at) => {
    const [tip, x] = [width - 2, width - REACH - 2 - lanes[at] * gap];
    const [start, end] = [middleOf(from) + OFF_CENTRE, middleOf(to) - OFF_CENTRE];
    const bend = Math.sign(end - start) * Math.min(CORNER, Math.abs(end - start) / 2);
    const leave = `M${tip} ${start} H${x + CORNER} Q${x} ${start} ${x} ${start + bend}`;
    const arrive = `V${end - bend} Q${x} ${end} ${x + CORNER} ${end} H${tip - 4}`;
    const arrow = document.createElementNS(SVG, 'g');
    arrow.setAttribute('class', `arrow ${to <= from ? 'back' : 'forward'}`);
    arrow.append(path('shaft', `${leave} ${arrive}`), path('head', `M${tip} ${end} l-6 -3.5 v7 z`));
    return arrow;
  });
  svg.replaceChildren(...arrows);
  return { width, arrows };
}

function path(className: string, outline: string): Element {
  const made = document.createElementNS(SVG, 'path');
  made.setAttribute('class', className);
  made.setAttribute('d', outline);
  return made;
}
