// The buttons over a replay, and the link to a moment of it. The timeline is the client's.
import { byId, onClick, setText, show } from "./dom.js";
import { HOME, addressOf } from "./places.js";
import { minutes } from "./words.js";

export class ReplayScreen {
    #navigation;

    /**
     * @param {import("../platform/types.js").Client} client
     * @param {import("./navigation.js").Navigation} navigation
     */
    constructor(client, navigation) {
        this.#navigation = navigation;
        onClick("#replay-close", () => navigation.visit(HOME));
        onClick("#replay-link", () => this.#offerLink(client.state.replay));
        // A click must leave the focus off these buttons, or Space would press them again.
        byId("replay").addEventListener("mousedown", (event) => event.preventDefault());
    }

    /** @param {import("../platform/types.js").Replay | null} replay */
    #offerLink(replay) {
        const { place } = this.#navigation;
        if (!replay || place.kind !== "replay") return;
        const eye = replay.eye ? `, through the eyes of ${replay.eye}` : "";
        const file =
            location.protocol === "file:"
                ? " A friend adds its end, from the #, to their own copy’s address."
                : "";
        setText("moment-title", "Link to this moment");
        setText("moment-text", `It opens this replay at ${minutes(replay.time)}${eye}.${file}`);
        byId("moment-link", HTMLInputElement).value = addressOf({ ...place, view: replay });
        byId("moment", HTMLDialogElement).showModal();
    }

    update() {
        show("#replay-link", this.#navigation.place.kind === "replay");
    }
}
