// The lists from which a player picks the NPCs' level. The pick is a setting, with which the player's
// own games start, and it is asked of the lobby if there is one.
import { byId } from "./dom.js";

export class SkillChoices {
    #client;
    #inList = byId("list-skill", HTMLSelectElement);
    #inLobby = ["skill", "again-skill"].map((id) => byId(id, HTMLSelectElement));
    #shown = "";

    /** @param {import("../platform/types.js").Client} client */
    constructor(client) {
        this.#client = client;
        this.#inList.value = client.settings().skill;
        for (const list of [this.#inList, ...this.#inLobby])
            list.addEventListener("change", () => this.#pick(list.value));
    }

    /** @param {string} skill */
    #pick(skill) {
        this.#inList.value = skill;
        this.#client.set("skill", skill);
        if (this.#client.state.lobby) this.#client.request("skill", skill);
    }

    /**
     * A list that the player has open is not disturbed, unless the server's choice changes.
     * @param {import("../platform/types.js").State} state
     */
    update({ lobby }) {
        if (!lobby?.skill) return;
        for (const list of this.#inLobby) {
            list.disabled = !lobby.youAreHost;
            if (lobby.skill !== this.#shown) list.value = lobby.skill;
        }
        this.#shown = lobby.skill;
    }
}
