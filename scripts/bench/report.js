/** By nearest rank. */
export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

export function median(values) {
  return percentile(values, 0.5);
}

const rounded = (value) => Number(value.toPrecision(3));

/** A line of the result table. */
export function ratioRow(measure, ours, base, target = '', unit = 'ms') {
  return {
    measure,
    ours: rounded(ours),
    base: rounded(base),
    unit,
    ratio: Number((ours / base).toFixed(2)),
    target,
  };
}

/** For a figure that has no base. */
export function figureRow(measure, ours, target, unit = '') {
  return { measure, ours: rounded(ours), unit, target };
}
