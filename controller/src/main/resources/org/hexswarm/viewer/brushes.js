import { blank } from "./dom.js";
import { paint, strip } from "./glyphs.js";
import { ROW_HEIGHT } from "./lattice.js";

/** @import { Run } from "./area.js" */
/** @import { Glyph } from "./glyphs.js" */
/** @import { Viewport } from "./viewport.js" */

/** Below so many pixels to a cell, an outline is under half a pixel wide and costs more than its shape. */
const MIN_OUTLINED_SCALE = 14;

/** Below this, squares look the same as hexagons. */
export const MIN_DETAILED_SCALE = 4;

/** Puts glyphs on the cells of a cleared canvas. */
export class Brush {
  /** @param {Viewport} viewport */
  constructor(viewport) {
    this.context = blank(viewport.canvas);
    this.scale = viewport.scale * devicePixelRatio;
    this.visible = viewport.bounds();
  }

  /**
   * @param {Glyph} glyph
   * @param {number} color
   * @param {number} q
   * @param {number} r
   */
  put(glyph, color, q, r) {
    const { left, top, right, bottom } = this.visible;
    const x = q + r / 2;
    const y = r * ROW_HEIGHT;
    if (x > left - 2 && x < right + 2 && y > top - 2 && y < bottom + 2) {
      paint(this.at(q, r), glyph, color, this.scale >= MIN_OUTLINED_SCALE);
    }
  }

  /**
   * @param {Run} run
   * @param {number} color
   */
  fill({ r, from, to }, color) {
    const y = r * ROW_HEIGHT;
    if (y > this.visible.top - 1 && y < this.visible.bottom + 1) {
      paint(this.at(from, r), strip(to - from + 1), color);
    }
  }

  /** After this, only `at` may be used. */
  finish() {}

  /**
   * The context, with its origin on a cell.
   * @param {number} q
   * @param {number} r
   * @param {number} [size] of its unit, in pixels
   */
  at(q, r, size = this.scale) {
    this.context.setTransform(size, 0, 0, size, this.xOf(q, r), this.yOf(r));
    return this.context;
  }

  /**
   * @param {number} q
   * @param {number} r
   */
  xOf(q, r) {
    return (q + r / 2 - this.visible.left) * this.scale;
  }

  /** @param {number} r */
  yOf(r) {
    return (r * ROW_HEIGHT - this.visible.top) * this.scale;
  }
}

/** For a swarm seen from afar. It sets pixels itself, which is many times faster than a call for each particle. */
export class PixelBrush extends Brush {
  /** @param {Viewport} viewport */
  constructor(viewport) {
    super(viewport);
    this.image = new ImageData(Math.max(1, viewport.canvas.width), Math.max(1, viewport.canvas.height));
    this.pixels = new Uint32Array(this.image.data.buffer);
  }

  /** @type {Brush["put"]} */
  put(glyph, color, q, r) {
    if (!glyph.fine) {
      this.#block(q, q, r, color);
    }
  }

  /** @type {Brush["fill"]} */
  fill({ r, from, to }, color) {
    this.#block(from, to, r, color);
  }

  /**
   * @param {number} from
   * @param {number} to
   * @param {number} r
   * @param {number} color
   */
  #block(from, to, r, color) {
    const { width, height } = this.image;
    const half = this.scale / 2;
    const left = Math.max(0, Math.floor(this.xOf(from, r) - half));
    const right = Math.min(width, Math.ceil(this.xOf(to, r) + half));
    const bottom = Math.min(height, Math.ceil(this.yOf(r) + half));
    const abgr = 0xff000000 | ((color & 0xff) << 16) | (color & 0xff00) | ((color >> 16) & 0xff);
    for (let y = Math.max(0, Math.floor(this.yOf(r) - half)); y < bottom; y++) {
      for (let x = left; x < right; x++) {
        this.pixels[y * width + x] = abgr;
      }
    }
  }

  finish() {
    this.context.putImageData(this.image, 0, 0);
  }
}
