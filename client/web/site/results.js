// The verdict and the table of a match that has ended.
import { byId, fill, make, setText, show, typed } from "./dom.js";

/** @typedef {import("../platform/types.js").Results} Results */

/** @param {Results["rows"][number]} row */
function lineOf({ name, team, you, cells }) {
    const who = make("th", { scope: "row" }, typed(name), " ", make("small", {}, typed(team)));
    const figures = cells.map((cell) => make("td", {}, cell));
    return make("tr", { className: you ? "you" : "" }, who, ...figures);
}

/** @type {Results | null} */
let shown = null;

/** @param {Results | null} results */
export function showResults(results) {
    show("#results", results !== null);
    if (!results || results === shown) return;
    shown = results;
    setText("verdict", results.verdict);
    fill("team-scores", results.teams, ({ name, score }) =>
        make("li", {}, typed(name), " ", make("strong", {}, String(score))),
    );
    const headings = ["pilot", ...results.headings].map((text) =>
        make("th", { scope: "col" }, text),
    );
    byId("scores").replaceChildren(
        make("thead", {}, make("tr", {}, ...headings)),
        make("tbody", {}, ...results.rows.map(lineOf)),
    );
}
