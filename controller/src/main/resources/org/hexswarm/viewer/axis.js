/** @import { Act } from "./film.js" */

/**
 * Lays the rounds of a run along 0 to 1. A stage's share grows with the root of its length, or an election of 30 rounds
 * would vanish between two stages of 2,000.
 */
export class Axis {
  /** @param {Act[]} acts */
  constructor(acts) {
    const weights = acts.map((act) => Math.sqrt(act.end - act.start));
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    const floor = total / (4 * acts.length);
    let left = 0;
    this.spans = acts.map((act, i) => {
      const width = (weights[i] + floor) / (total + floor * acts.length);
      left += width;
      return { act, left: left - width, width };
    });
  }

  /** @param {number} time in rounds */
  spanAt(time) {
    return this.spans.find(({ act }) => time <= act.end) ?? this.spans[this.spans.length - 1];
  }

  /** @param {number} time */
  positionOf(time) {
    const { act, left, width } = this.spanAt(time);
    return left + (width * (time - act.start)) / (act.end - act.start);
  }

  /** @param {number} position */
  timeAt(position) {
    const { act, left, width } = this.spans.findLast((span) => position >= span.left) ?? this.spans[0];
    return act.start + ((act.end - act.start) * (position - left)) / width;
  }
}
