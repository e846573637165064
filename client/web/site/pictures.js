// The pictures of the built-in matches, which are fetched only when they are shown.
import { byId, make } from "./dom.js";
import { carriesReplay } from "./places.js";

/**
 * Empty if there is none. A shared replay is one file, with no others beside it.
 * @param {string} scenario
 */
const fileOf = (scenario) =>
    !carriesReplay && Object.hasOwn(PICTURES, scenario) ? (PICTURES[scenario] ?? "") : "";

/**
 * One picture or none.
 * @param {string} scenario
 */
export function picturesOf(scenario) {
    const src = fileOf(scenario);
    return src ? [make("img", { className: "picture", loading: "lazy", alt: "", src })] : [];
}

/**
 * @param {string} id
 * @param {string} scenario
 */
export function showPicture(id, scenario) {
    const picture = byId(id, HTMLImageElement);
    const file = fileOf(scenario);
    picture.hidden = !file;
    if (file && picture.getAttribute("src") !== file) picture.src = file;
}
