// Arcs over a row of words, for charts and dependencies alike. Lengths are in ems.

const LANE = 1.46;
const ruler = document.createElement("canvas").getContext("2d");

function textWidth(text) {
  ruler.font = `100px ${getComputedStyle(document.body).fontFamily}`;
  return ruler.measureText(text).width / 100;
}

/**
 * Posts that stand apart by `gaps`, with one more gap before the first and after the last.
 * Gaps grow until each of `needs`, [from, to, width], fits between its posts.
 */
function posts(gaps, needs) {
  const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
  for (const [from, to, width] of [...needs].sort((a, b) => a[1] - a[0] - (b[1] - b[0]))) {
    const lacking = width - sum(gaps.slice(from + 1, to + 1));
    if (lacking > 0) for (const gap of range(from + 1, to + 1)) gaps[gap] += lacking / (to - from);
  }
  const width = sum(gaps);
  let passed = 0;
  const shares = gaps.map((gap) => (100 * (passed += gap)) / width);
  return {
    width,
    at: (post) => ({ left: `${shares[post]}%` }),
    between: (from, to) => ({ left: `${shares[from]}%`, right: `${100 - shares[to]}%` }),
  };
}

/** The lane of each span [from, to], from 1: just above the earlier ones that it overlaps. */
function lanes(spans) {
  const skyline = [];
  return spans.map(([from, to]) => {
    const lane = 1 + greatest(range(from, to).map((gap) => skyline[gap] ?? 0));
    for (const gap of range(from, to)) skyline[gap] = lane;
    return lane;
  });
}

function arc(classes, across, lane, label) {
  return html(
    `div.arc.${classes}`,
    { style: { ...across, height: `${lane * LANE + 0.2}em` } },
    label,
  );
}
