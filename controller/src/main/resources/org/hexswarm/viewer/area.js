// Particles can only mark the cells beside them, so the inside of a large hole is filled here. Area.java does the same.

/** @typedef {{r: number, from: number, to: number}} Run the cells from and to a q, in one row */

/** Cells of one colour, and the empty space that they enclose. */
export class Area {
  /** @type {Map<number, Set<number>>} */
  #rows = new Map();

  /**
   * @param {number} q
   * @param {number} r
   */
  add(q, r) {
    this.#rows.set(r, (this.#rows.get(r) ?? new Set()).add(q));
  }

  /** The cells alone. */
  runs() {
    return [...this.#sorted()].flatMap(([row, cells]) => joined(cells, row, []));
  }

  #sorted() {
    return new Map([...this.#rows].map(([row, cells]) => [row, Int32Array.from(cells).sort()]));
  }

  /**
   * Bridges every gap in a row that holds no particle, then breaks the bridges that leak until none does.
   * @param {Int32Array} q of each particle
   * @param {Int32Array} r
   * @returns {Run[]}
   */
  filledRuns(q, r) {
    const rows = this.#sorted();
    const gaps = new Map([...rows].map(([row, cells]) => [row, new Set(gapsAmong(cells, row))]));
    q.forEach((column, particle) => {
      const row = gaps.get(r[particle]);
      row?.forEach((gap) => gap.from <= column && column <= gap.to && row.delete(gap));
    });
    for (;;) {
      const solid = new Map([...rows].map(([row, cells]) => [row, joined(cells, row, gaps.get(row) ?? [])]));
      const covers = (/** @type {Run} */ { r, from, to }) => solid.get(r)?.some((s) => s.from <= from && to <= s.to);
      const leaks = [...gaps.values()]
        .flatMap((row) => [...row])
        .filter(
          ({ r, from, to }) => !covers({ r: r - 1, from, to: to + 1 }) || !covers({ r: r + 1, from: from - 1, to }),
        );
      if (leaks.length === 0) {
        return [...solid.values()].flat();
      }
      leaks.forEach((gap) => gaps.get(gap.r)?.delete(gap));
    }
  }
}

/**
 * @param {Int32Array} cells in order
 * @param {number} r
 * @returns {Run[]}
 */
function gapsAmong(cells, r) {
  return [...cells.subarray(1)]
    .map((q, i) => ({ r, from: cells[i] + 1, to: q - 1 }))
    .filter((gap) => gap.from <= gap.to);
}

/**
 * @param {Int32Array} cells in order
 * @param {number} r
 * @param {Iterable<Run>} gaps those to be bridged
 */
function joined(cells, r, gaps) {
  const bridged = new Set([...gaps].map((gap) => gap.to + 1));
  /** @type {Run[]} */
  const runs = [];
  for (const q of cells) {
    const last = runs.at(-1);
    if (last && (last.to + 1 === q || bridged.has(q))) {
      last.to = q;
    } else {
      runs.push({ r, from: q, to: q });
    }
  }
  return runs;
}
