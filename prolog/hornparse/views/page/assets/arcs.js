// Arcs over a row of words, for charts and dependencies alike. Prolog has laid them out.

import { html } from "./elements.js";

/** The height of a lane, in ems. */
export const LANE = 1.46;

/** The styles that put a thing at one of `posts`, or stretch it between two. */
export function placing({ width, shares }) {
  return {
    width,
    at: (post) => ({ left: `${shares[post]}%` }),
    between: (from, to) => ({ left: `${shares[from]}%`, right: `${100 - shares[to]}%` }),
  };
}

export function arc(classes, across, lane, label) {
  return html(
    `div.arc.${classes}`,
    { style: { ...across, height: `${lane * LANE + 0.2}em` } },
    label,
  );
}
