// The link that brings a friend to this server, and its QR code.
import { byId, show } from "./dom.js";
import { HOME, addressOf } from "./places.js";

/** The blank squares that a reader needs round a code. */
const MARGIN = 4;

/** @param {string[]} rows with a "#" for each dark square */
function drawCode(rows) {
    const picture = byId("code", SVGSVGElement);
    const side = rows.length + 2 * MARGIN;
    const squares = rows.flatMap((row, y) =>
        [...row].map((square, x) => (square === "#" ? `M${x} ${y}h1v1h-1z` : "")),
    );
    byId("code-squares", SVGPathElement).setAttribute("d", squares.join(""));
    if (rows.length) picture.setAttribute("viewBox", `${-MARGIN} ${-MARGIN} ${side} ${side}`);
    else picture.removeAttribute("viewBox");
}

/**
 * The address that brought this player is known to work, as a server's guess at its own is not. But
 * on the server's own machine it may be one that means nothing elsewhere.
 * @param {import("../platform/types.js").Lobby} lobby
 */
export function showInvitation({ link, code }) {
    const isOwnMachine = /^(localhost|127\.[\d.]+|0\.0\.0\.0|\[::1?\])$/.test(location.hostname);
    const address = isOwnMachine ? link : addressOf(HOME);
    show("#invitation", address !== "");
    const field = byId("invitation-link", HTMLInputElement);
    if (field.value === address) return;
    field.value = address;
    drawCode(link && new URL(link).href === new URL(address).href ? code : []);
}
