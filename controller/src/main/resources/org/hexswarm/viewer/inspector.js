import { byId, element, find } from "./dom.js";
import { valueOf } from "./film.js";

/** @import { Player } from "./player.js" */

/**
 * @param {string} name
 * @param {string} value
 * @param {string} className
 */
function tableRow(name, value, className) {
  const row = element("tr", "", className);
  row.append(element("th", name), element("td", value));
  return row;
}

/**
 * @param {Player} player
 * @param {number} particle
 */
function factsOf({ reel, film }, particle) {
  const head = `(${reel.q[particle]}, ${reel.r[particle]})`;
  const tail = `(${reel.tail(particle).join(", ")})`;
  const module = film.modules.find((real) => real.particle === particle);
  return Object.entries({
    ...(head === tail ? { cell: head } : { "head, tail": `${head}, ${tail}` }),
    orientation: String(reel.orientation(particle)),
    ...(module && { module: module.id, board: module.board, port: module.port }),
  }).map(([name, value]) => tableRow(name, value, "fact"));
}

/**
 * Those that still have their first value are grey, and those that this frame changed are marked.
 * @param {Player} player
 * @param {number} particle
 */
function fieldsOf({ reel, film }, particle) {
  const fields = film.hasStates ? film.fields : [];
  const before = reel.before(() => fields.map((field) => reel.bits(particle, field)));
  return fields.map((field, index) => {
    const bits = reel.bits(particle, field);
    const row = tableRow(field.name, valueOf(field, bits), "field");
    row.classList.toggle("initial", bits === reel.bits(particle, field, reel.firstStates));
    row.classList.toggle("changed", bits !== before[index]);
    return row;
  });
}

/** @param {Player} player */
export function showChosen(player) {
  const { chosen } = player;
  const input = find("particle", HTMLInputElement);
  if (document.activeElement !== input) {
    input.value = String(chosen ?? "");
  }
  byId("inspector").hidden = chosen === null;
  byId("chosen").textContent = `Particle ${chosen}`;
  byId("fields").replaceChildren(...(chosen === null ? [] : [...factsOf(player, chosen), ...fieldsOf(player, chosen)]));
}
