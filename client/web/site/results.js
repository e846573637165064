// The verdict, the table and the awards of a match that has ended, and the evening's standings.
import { byId, fill, make, setText, show, typed } from "./dom.js";

/** @typedef {import("../platform/types.js").Results} Results */

/** @param {Results["rows"][number]} row */
function lineOf({ name, team, you, cells }) {
    const who = make("th", { scope: "row" }, typed(name), " ", make("small", {}, typed(team)));
    const figures = cells.map((cell) => make("td", {}, String(cell)));
    return make("tr", { className: you ? "you" : "" }, who, ...figures);
}

/**
 * @param {string} id
 * @param {string[]} headings
 * @param {Results["rows"]} rows
 */
function showTable(id, headings, rows) {
    const cells = ["pilot", ...headings].map((text) => make("th", { scope: "col" }, text));
    byId(id).replaceChildren(
        make("thead", {}, make("tr", {}, ...cells)),
        make("tbody", {}, ...rows.map(lineOf)),
    );
}

/** @param {Results["awards"][number]} award */
function awardOf({ title, name, feat, you }) {
    const winner = make("strong", {}, typed(name, you ? "you" : ""));
    return make("li", {}, make("small", {}, title), winner, make("small", {}, feat));
}

/** @type {Results | null} */
let shown = null;

/** @param {Results | null} results */
export function showResults(results) {
    show("#results", results !== null);
    show("#evening", Boolean(results?.evening.length));
    if (!results || results === shown) return;
    shown = results;
    setText("verdict", results.verdict);
    fill("team-scores", results.teams, ({ name, score }) =>
        make("li", {}, typed(name), " ", make("strong", {}, String(score))),
    );
    showTable("scores", results.headings, results.rows);
    fill("awards", results.awards, awardOf);
    show("#watch-best-kill", results.hasBestKill);
    showTable("evening-scores", ["played", "won", "kills", "deaths"], results.evening);
}
