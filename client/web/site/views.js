// Puts one view of the page up at a time, with the focus where a keyboard or a screen reader starts.
import { all, byId, dropFocus, show } from "./dom.js";

const IN_MENUS = /** @type {const} */ (["home", "list", "waiting", "lobby", "menu", "trouble"]);
const IN_WORLD = /** @type {const} */ (["flight", "best-kill", "replay", "lesson"]);

/** @typedef {(typeof IN_MENUS | typeof IN_WORLD)[number]} ViewName */

/** @type {ViewName} */
let current = "home";

/**
 * @param {ViewName} view
 * @returns {boolean} whether another was up
 */
export function showView(view) {
    if (view === current) return false;
    const menus = byId("menus");
    menus.classList.toggle("after-flight", current === "flight" && view !== "menu");
    current = view;
    for (const dialog of document.querySelectorAll("dialog")) dialog.close();
    for (const name of [...IN_MENUS, ...IN_WORLD]) show(`#${name}`, name === view);
    menus.hidden = IN_WORLD.some((name) => name === view);
    menus.scrollTop = 0;
    dropFocus();
    all("[data-first], h1[tabindex]", byId(view))[0]?.focus({ preventScroll: true });
    return true;
}
