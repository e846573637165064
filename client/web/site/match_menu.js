// The menu that lies over a match or a lesson, which goes on behind it.
import { onClick, setText, show } from "./dom.js";
import { RECONNECTING } from "./words.js";

export class MatchMenu {
    /** Only what the server says once the menu is up is shown: it answers what was asked here. */
    #lastOldNote = -1;

    /** @param {import("../platform/types.js").Client} client */
    constructor(client) {
        onClick("#carry-on", () => client.showMenu(false));
        onClick("#pause", () => client.request(client.state.lobby?.paused ? "resume" : "pause"));
        onClick("#end", () => client.request("end"));
        onClick("#restart", () => {
            client.request("restart");
            client.showMenu(false);
        });
        // On the document, it comes before the client's listener, which would open the menu again.
        document.addEventListener("keydown", (event) => {
            const isOnTop =
                client.state.screen === "menu" && !document.querySelector("dialog[open]");
            if (event.key !== "Escape" || event.repeat || !isOnTop) return;
            event.preventDefault();
            client.showMenu(false);
        });
    }

    /** @param {import("../platform/types.js").State} state */
    update({ screen, game, lobby, notes }) {
        const notice = notes.filter((note) => !note.from).at(-1);
        if (screen !== "menu") this.#lastOldNote = notice?.id ?? -1;
        if (screen !== "menu" || !lobby || !game) return;
        setText("menu-title", lobby.title);
        setText("menu-description", lobby.description);
        const answer = notice && notice.id > this.#lastOldNote ? notice.text : "";
        setText("menu-note", game.reconnecting ? RECONNECTING : answer);
        setText("pause", lobby.paused ? "Resume" : "Pause");
        show("#pause", lobby.youAreHost || lobby.paused);
        show("#restart", lobby.youAreHost);
        show("#end", lobby.youAreHost && !game.lesson);
    }
}
