// The first screen: the server that the page came from, if there is one, and the form that joins it.
import { byId, fill, make, onSubmit, setText, show, typed } from "./dom.js";
import { showPicture } from "./pictures.js";
import { carriesLesson, carriesReplay } from "./places.js";
import { counted, minutes, titleOf } from "./words.js";

/**
 * The part of the server's status.json that is shown.
 * @typedef {object} Status
 * @property {string} name
 * @property {string} title
 * @property {string} picture
 * @property {string} description
 * @property {boolean} playing
 * @property {boolean} password
 * @property {{name: string}[] | null} players null while they are not for everybody to know
 * @property {Recent[] | null} replays
 */
/** @typedef {{url: string, scenario: string, started: string, duration: number}} Recent */

const POLL_INTERVAL = 3000;
const NAME_OF_NOBODY = "pilot";

/** @returns {Promise<Status | "no server" | "no answer">} */
async function fetchStatus() {
    if (location.protocol === "file:" || carriesReplay) return "no server";
    const response = await fetch("status.json").catch(() => null);
    if (!response || response.status >= 429) return "no answer";
    const status = await response.json().catch(() => null);
    return status?.lightcone ? status : "no server";
}

/** @param {Status} status */
function stateOf({ playing, players }) {
    if (playing) return "A match is under way: jump in";
    if (!players) return "The lobby is open";
    return players.length
        ? `${counted(players.length, "pilot")} in the lobby`
        : "Be the first here";
}

/** @param {Recent} match */
function recentLine({ url, scenario, started, duration }) {
    const when = new Date(started).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
    const link = make(
        "a",
        { className: "line", href: `?${new URLSearchParams({ replay: url })}` },
        typed(titleOf(scenario)),
        make("small", {}, minutes(duration)),
        make("small", {}, when),
    );
    return make("li", {}, link);
}

export class Home {
    #name = byId("name", HTMLInputElement);
    #password = byId("password", HTMLInputElement);
    #hasServer = false;
    /** The name was typed or came in the link, and the client has not been given it yet. */
    #isNameNew = false;

    /** @param {(password: string) => void} join */
    constructor(join) {
        this.#name.value = new URLSearchParams(location.search).get("name") ?? this.#name.value;
        this.#isNameNew = this.#name.value !== "";
        this.#name.addEventListener("input", () => (this.#isNameNew = true));
        onSubmit("server", () => {
            setText("password-error", "");
            join(this.#password.value);
        });
        show("#to-shared", carriesReplay);
        if (carriesLesson) {
            setText("shared-title", "Open the lesson");
            setText("shared-note", "The one that came in this file");
        }
        show("#licences", !carriesReplay);
        this.#poll();
    }

    async #poll() {
        const isSeen = !byId("home").hidden && !document.hidden;
        const status = isSeen || !this.#hasServer ? await fetchStatus() : null;
        if (status === "no server" && !this.#hasServer) return;
        if (typeof status === "string") setText("server-state", "The server does not answer");
        else if (status) this.#show(status);
        setTimeout(() => this.#poll(), POLL_INTERVAL);
    }

    /** @param {Status} status */
    #show(status) {
        this.#hasServer = true;
        document.title = `${status.name} · Lightcone`;
        show("#server", true);
        setText("server-name", status.name);
        setText("server-state", stateOf(status));
        setText("server-match", `${status.title}.`);
        showPicture("server-picture", status.picture);
        setText("server-description", status.description);
        fill("server-players", status.players ?? [], ({ name }) => make("li", {}, typed(name)));
        show("#password-row", status.password);
        this.#password.required = status.password;
        show("#recent", Boolean(status.replays?.length));
        fill("recent-list", status.replays ?? [], recentLine);
    }

    /**
     * The field works before the client has loaded, so whichever has the newer name gives it.
     * @param {import("../platform/types.js").Client} client
     */
    shareName(client) {
        if (this.#isNameNew && this.#name.value.trim()) client.set("name", this.#name.value);
        this.#isNameNew = false;
        const { name = "" } = client.settings();
        const isBeingTyped = document.activeElement === this.#name && this.#name.value !== "";
        if (!isBeingTyped && name !== NAME_OF_NOBODY) this.#name.value = name;
    }

    /** @param {string} why */
    askForPassword(why) {
        show("#server, #password-row", true);
        setText("password-error", why);
        this.#password.value = "";
        this.#password.focus();
    }
}
