import { Area } from "./area.js";
import { blank } from "./dom.js";
import { GLYPHS, GROUND, INK, css, paint, paintStar, strip } from "./glyphs.js";
import { DQ, DR, ROW_HEIGHT } from "./lattice.js";

/** @import { Run } from "./area.js" */
/** @import { Glyph } from "./glyphs.js" */
/** @import { Player } from "./player.js" */
/** @import { Viewport } from "./viewport.js" */

/** Below so many pixels to a cell, squares look the same as hexagons and draw far faster. */
const MIN_DETAILED_SCALE = 4;

/** The leader and the chosen particle are drawn at least this large, so that they can be found. */
const MIN_MARKER_SCALE = 26;

/** One drawing of the swarm. */
export class Scene {
  /**
   * @param {Player} player
   * @param {Viewport} viewport
   */
  constructor(player, viewport) {
    this.player = player;
    this.reel = player.reel;
    this.film = player.film;
    this.context = blank(viewport.canvas);
    this.scale = viewport.scale * devicePixelRatio;
    this.visible = viewport.bounds();
    this.context.resetTransform();
  }

  draw() {
    const { ground, q, r } = this.reel;
    ground.forEach((run) => this.#fill(run, GROUND));
    this.#drawCells();
    q.forEach((_, particle) => this.#drawBody(particle));
    this.#drawMarks("face");
    this.film.modules.forEach(({ particle }) => this.#put(GLYPHS.frame, INK, q[particle], r[particle]));
    this.reel.changed().forEach((particle) => this.#put(GLYPHS.changed, INK, q[particle], r[particle]));
    this.#drawMarks("arrow");
    this.#drawMarkers();
  }

  /** @param {number} particle */
  #drawBody(particle) {
    const { reel, film } = this;
    const { colorBy } = this.player;
    const color = colorBy
      ? film.colors[reel.bits(particle, colorBy) % film.colors.length]
      : film.swatches[film.looks[reel.look[particle]].body].color;
    this.#put(GLYPHS.body[reel.heading(particle) + 1], color, reel.q[particle], reel.r[particle]);
    if (this.scale < MIN_DETAILED_SCALE && reel.heading(particle) >= 0) {
      this.#put(GLYPHS.body[0], color, ...reel.tail(particle));
    }
  }

  #drawCells() {
    /** @type {Map<number, Area>} */
    const areas = new Map();
    this.#forEachMark("cell", (q, r, direction, color) => {
      const area = areas.get(color) ?? new Area();
      areas.set(color, area);
      area.add(q + DQ[direction], r + DR[direction]);
    });
    areas.forEach((area, color) => area.filledRuns(this.reel.q, this.reel.r).forEach((run) => this.#fill(run, color)));
  }

  /**
   * @param {Run} run
   * @param {number} color
   */
  #fill({ r, from, to }, color) {
    this.context.save();
    this.#moveTo(from, r, this.scale);
    paint(this.context, strip(to - from + 1), color);
    this.context.restore();
  }

  /** @param {"face" | "arrow"} target */
  #drawMarks(target) {
    this.#forEachMark(target, (q, r, direction, color) => this.#put(GLYPHS[target][direction], color, q, r));
  }

  /**
   * @param {string} target
   * @param {(q: number, r: number, direction: number, color: number) => void} visit
   */
  #forEachMark(target, visit) {
    const { reel, film } = this;
    const marksByLook = film.looks.map((look) => look.marks.filter(([, i]) => film.swatches[i].target === target));
    reel.look.forEach((look, particle) => {
      for (const [port, swatch] of marksByLook[look]) {
        const direction = (port + reel.orientation(particle)) % 6;
        visit(reel.q[particle], reel.r[particle], direction, film.swatches[swatch].color);
      }
    });
  }

  #drawMarkers() {
    const { reel, film, context } = this;
    const { chosen } = this.player;
    const scale = Math.max(this.scale, MIN_MARKER_SCALE * devicePixelRatio);
    reel.look.forEach((look, particle) => {
      if (film.looks[look].leader) {
        this.#moveTo(reel.q[particle], reel.r[particle], scale);
        paintStar(context);
      }
    });
    if (chosen !== null) {
      this.#moveTo(reel.q[chosen], reel.r[chosen], scale);
      paint(context, GLYPHS.chosen, INK);
    }
  }

  /**
   * @param {Glyph} glyph
   * @param {number} color
   * @param {number} q
   * @param {number} r
   */
  #put(glyph, color, q, r) {
    const { context, scale } = this;
    const { left, top, right, bottom } = this.visible;
    const x = q + r / 2;
    const y = r * ROW_HEIGHT;
    if (x < left - 2 || x > right + 2 || y < top - 2 || y > bottom + 2) {
      return;
    }
    if (scale >= MIN_DETAILED_SCALE) {
      this.#moveTo(q, r, scale);
      paint(context, glyph, color);
    } else if (glyph.radius > 0) {
      const side = Math.ceil(2 * glyph.radius * scale);
      context.fillStyle = css(color);
      context.fillRect(Math.round((x - left) * scale - side / 2), Math.round((y - top) * scale - side / 2), side, side);
    }
  }

  /**
   * @param {number} q
   * @param {number} r
   * @param {number} size
   */
  #moveTo(q, r, size) {
    const x = (q + r / 2 - this.visible.left) * this.scale;
    const y = (r * ROW_HEIGHT - this.visible.top) * this.scale;
    this.context.setTransform(size, 0, 0, size, x, y);
  }
}

/**
 * The particle at a pixel, or within a few pixels of it.
 * @param {Player} player
 * @param {Viewport} viewport
 * @param {number} px
 * @param {number} py
 */
export function particleAt({ reel }, viewport, px, py) {
  const [x, y] = viewport.pointAt(px, py);
  /** @type {number | null} */
  let nearest = null;
  let least = Math.max(0.55, 6 / viewport.scale);
  for (let particle = 0; particle < reel.q.length; particle++) {
    for (const [q, r] of [[reel.q[particle], reel.r[particle]], reel.tail(particle)]) {
      const distance = Math.hypot(q + r / 2 - x, r * ROW_HEIGHT - y);
      if (distance < least) {
        least = distance;
        nearest = particle;
      }
    }
  }
  return nearest;
}
