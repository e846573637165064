// The screen between matches: the last one's results, the next one, and who is there.
import { byId, fill, make, onClick, setText, show, typed } from "./dom.js";
import { showInvitation } from "./invitation.js";
import { NoteLog, onSaid } from "./notes.js";
import { showPicture } from "./pictures.js";
import { showResults } from "./results.js";
import { counted } from "./words.js";

/** @typedef {import("../platform/types.js").Lobby} Lobby */

/** @param {Lobby["members"][number]} member */
function memberLine({ name, team, ready, host, you }) {
    return make(
        "li",
        { className: "line" },
        typed(name, you ? "you" : ""),
        make("small", {}, typed(team), team && host ? ", " : "", host ? "host" : ""),
        make("small", { className: ready ? "ready" : "" }, ready ? "✓ ready" : "not ready"),
    );
}

/** @param {Lobby} lobby */
function countdownOf({ title, paused, startsIn }) {
    if (paused) return "The operator has paused the server";
    return `${title} starts ${startsIn > 0 ? `in ${startsIn} s` : "when all are ready"}`;
}

/**
 * A list that the player has open is not disturbed, unless the server's choice changes.
 * @param {string} id
 * @param {string[]} names
 * @param {string} chosen
 * @param {string[]} labels
 */
function offer(id, names, chosen, labels) {
    const options = names.map((value, place) => ({
        value,
        selected: value === chosen,
        text: labels[place] ?? value,
    }));
    fill(id, options, (option) => make("option", option));
}

export class LobbyScreen {
    #log = new NoteLog("lobby-notes");
    #isReady = false;

    /** @param {import("../platform/types.js").Client} client */
    constructor(client) {
        onClick("#ready", () => client.request(this.#isReady ? "not_ready" : "ready"));
        onClick("#watch-best-kill", () => client.showBestKill(true));
        onClick("#to-results", () => client.showBestKill(false));
        byId("best-kill").addEventListener("keydown", ({ key }) => {
            if (key === "Escape") client.showBestKill(false);
        });
        onClick("#start, #again", () => client.request("start"));
        for (const kind of /** @type {const} */ (["scenario", "team"])) {
            const choice = byId(kind, HTMLSelectElement);
            choice.addEventListener("change", () => client.request(kind, choice.value));
        }
        onSaid("lobby-chat", byId("lobby-say", HTMLInputElement), (text) => client.say(text));
    }

    arrive() {
        this.#log.scrollToEnd();
    }

    /** @param {import("../platform/types.js").State} state */
    update({ screen, game, lobby, results, notes }) {
        this.#log.add(notes);
        if (!game || (screen !== "lobby" && screen !== "over")) return;
        const hasCompany = screen === "lobby" && !game.alone;
        const title = game.alone ? (lobby?.title ?? "") : game.server;
        setText("lobby-title", screen === "over" ? "That was the server’s last match" : title);
        showResults(results);
        show("#alone-next", game.alone);
        show("#next, #readiness, #company", hasCompany);
        if (hasCompany && lobby) this.#showLobby(lobby);
        else show("#invitation", false);
    }

    /** @param {Lobby} lobby */
    #showLobby(lobby) {
        const you = lobby.members.find((member) => member.you);
        this.#isReady = you?.ready ?? false;
        byId("ready").setAttribute("aria-pressed", String(this.#isReady));
        setText("ready", this.#isReady ? "✓ Ready" : "Ready");
        setText("countdown", countdownOf(lobby));
        showPicture("next-picture", lobby.picture);
        setText("next-match", lobby.title);
        setText("next-description", lobby.description);
        show("#start", lobby.youAreHost);
        show("#scenario-row", lobby.youAreHost && lobby.scenarios.length > 1);
        offer("scenario", lobby.scenarios, lobby.scenario, lobby.titles);
        show("#team-row", you !== undefined && lobby.teams.length > 0);
        offer("team", lobby.teams, you?.team ?? "", lobby.teams);
        setText("members-title", counted(lobby.members.length, "pilot"));
        fill("members", lobby.members, memberLine);
        showInvitation(lobby);
    }
}
