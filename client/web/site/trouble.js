// What has gone wrong, in plain words, and the ways on from there.
import { byId, make, setText } from "./dom.js";
import { HOME } from "./places.js";

/** @typedef {import("./navigation.js").Navigation} Navigation */
/** @typedef {{title: string, text: string, ways: Record<string, () => void>}} Trouble */

const RELOAD = { "Reload the page": () => location.reload() };

/**
 * @param {string} text
 * @returns {Trouble}
 */
export const cannotStart = (text) => ({ title: "The game cannot start", text, ways: RELOAD });

/**
 * @param {import("../platform/types.js").State} state
 * @param {Navigation} navigation
 * @param {boolean} hadJoined the server had let the player in
 * @returns {Trouble | null}
 */
export function troubleOf({ failure, graphics, game }, navigation, hadJoined) {
    if (failure?.kind === "crash")
        return { title: "The game has stopped", text: failure.text, ways: RELOAD };
    if (graphics === "lost") {
        const ship = game && !game.alone ? ": you will get the same ship back" : "";
        const text = `The browser has taken the graphics away, and usually gives them back in a moment. If not, reload the page${ship}.`;
        return { title: "The picture is lost", text, ways: RELOAD };
    }
    const text = navigation.isLoading ? "" : navigation.failure || failure?.text;
    if (!text) return null;
    const back = () => navigation.visit(HOME);
    if (navigation.place.kind !== "join")
        return { title: "That could not be opened", text, ways: { Back: back } };
    const ways = {
        [hadJoined ? "Join again" : "Try again"]: () => navigation.enter(),
        "Play alone": () => navigation.visit({ kind: "list", lessons: false }),
        Back: back,
    };
    return { title: hadJoined ? "Disconnected" : "Could not join", text, ways };
}

let shown = "";

/** @param {Trouble} trouble */
export function showTrouble({ title, text, ways }) {
    if (shown === title + text) return;
    shown = title + text;
    setText("trouble-title", title);
    setText("trouble-text", text);
    const buttons = Object.entries(ways).map(([label, onclick], place) =>
        make("button", { className: place === 0 ? "primary" : "", onclick }, label),
    );
    byId("trouble-ways").replaceChildren(...buttons);
}
