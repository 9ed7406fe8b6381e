import { addNotice } from "./captions.js";
import { byId } from "./dom.js";
import { Viewer } from "./viewer.js";

/** @import { Film } from "./film.js" */

const POLL_MILLISECONDS = 300;

/** Follows a deployment through the server that this page came from, until the run is over. */
async function watch() {
  /** @type {Viewer | undefined} */
  let viewer;
  let version = "";
  while (viewer?.player.film.live ?? true) {
    const response = await fetch("film", { headers: { "If-None-Match": version } });
    if (response.ok) {
      version = response.headers.get("ETag") ?? "";
      /** @type {Film} */
      const film = await response.json();
      viewer?.extend(film);
      viewer ??= new Viewer(film);
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
  }
}

/** @type {Film | null} */
const storedFilm = JSON.parse(byId("film").textContent);
if (storedFilm) {
  new Viewer(storedFilm);
} else {
  watch().catch(() => addNotice("the controller has stopped answering, so this page is no longer live.", "alarm"));
}
