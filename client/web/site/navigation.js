// Takes the client to the place that the player asks for, and keeps the tab's history in step, so
// that Back and a reload do what they do on any page.
import { keep, recall } from "../platform/storage.js";
import { packLesson, unpackLesson } from "./handouts.js";
import { HOME, addressOf, placeAt, placeOfTab } from "./places.js";

/** @typedef {import("../platform/types.js").Client} Client */
/** @typedef {import("./places.js").Place} Place */

/** A tab holds a file in its memory, twice over while it is opened. */
const MEGABYTE_LIMIT = 500;

/** @param {number} size in bytes */
function checkSize(size) {
    if (size > MEGABYTE_LIMIT * 1e6) {
        throw new Error(
            `It has ${Math.ceil(size / 1e6)} MB, and the limit is ${MEGABYTE_LIMIT} MB.`,
        );
    }
}

/**
 * @param {string} url
 * @param {"replay" | "lesson"} kind
 */
async function fetchFile(url, kind) {
    const address = new URL(url, location.href);
    if (address.origin !== location.origin) throw new Error(`A ${kind} must be on this site.`);
    const response = await fetch(address).catch(() => {
        throw new Error("The server does not answer.");
    });
    const thing = kind === "replay" ? "match any more" : "lesson";
    if (response.status === 404) throw new Error(`The server does not have this ${thing}.`);
    if (!response.ok) throw new Error(`The server would not give it: HTTP ${response.status}.`);
    checkSize(Number(response.headers.get("Content-Length")));
    return new File([await response.blob()], url.slice(url.lastIndexOf("/") + 1));
}

export class Navigation {
    place = placeOfTab();
    /** The client has not been sent there yet, since it or a file is on its way. */
    isLoading = true;
    /** Why the place's file could not be had. */
    failure = "";
    /** @type {Client | null} */
    #client = null;
    /** @type {File | null} */
    #file = null;
    #password = recall("password", false);
    #onChange;

    /** @param {() => void} onChange */
    constructor(onChange) {
        this.#onChange = onChange;
        addEventListener("popstate", () => this.#followHistory());
        addEventListener("click", (event) => this.#followLink(event));
    }

    /** @param {Client} client */
    begin(client) {
        this.#client = client;
        this.enter();
    }

    get isInMenus() {
        return this.place.kind === "home" || this.place.kind === "list";
    }

    /**
     * A game that has been left stays out of the history, so Back does not start it again.
     * @param {Place} place
     */
    visit(place) {
        history[this.isInMenus ? "pushState" : "replaceState"](place, "", addressOf(place));
        this.place = place;
        this.enter();
    }

    /** @param {string} password which this tab keeps, to join again after a reload */
    join(password) {
        keep("password", (this.#password = password), false);
        this.visit({ kind: "join" });
    }

    /** @param {File} file */
    open(file) {
        this.#file = file;
        this.visit({ kind: "file" });
    }

    /** Sends the client to the place, afresh. */
    async enter() {
        const place = this.place;
        this.isLoading = true;
        this.failure = "";
        this.#onChange();
        if (!this.#client) return;
        let failure = "";
        try {
            await this.#send(this.#client, place);
        } catch (error) {
            failure = error instanceof Error ? error.message : String(error);
        }
        if (place !== this.place) return;
        this.failure = failure;
        this.isLoading = false;
        this.#onChange();
    }

    /**
     * @param {Client} client
     * @param {Place} place
     */
    async #send(client, place) {
        if (place.kind === "join") return client.join({ ...place, password: this.#password });
        if (place.kind === "play") return client.play(place.name, place);
        client.leave();
        if (place.kind === "home" || place.kind === "list") return;
        if (place.kind === "replay" && !place.url)
            return void (await client.openShared(place.view));
        const file = await this.#fileAt(place);
        if (!file) return;
        checkSize(file.size);
        const bytes = new Uint8Array(await file.arrayBuffer());
        if (place === this.place) client.open(file.name, bytes, "view" in place ? place.view : {});
    }

    /** @param {Extract<Place, {kind: "file" | "replay" | "lesson"}>} place */
    async #fileAt(place) {
        if (place.kind === "file") return this.#file;
        if (place.kind === "lesson" && !place.url) return unpackLesson(place.packed);
        return fetchFile(place.url, place.kind);
    }

    /** @returns {Promise<Place>} this one, or for a lesson's file, one whose address holds it */
    async placeToPassOn() {
        if (this.place.kind !== "file" || !this.#file) return this.place;
        return { kind: "lesson", url: "", packed: await packLesson(this.#file) };
    }

    /** A thumb at a phone's edge, or a mouse's side button, must not cost a pilot the ship. */
    #followHistory() {
        if (this.#client?.state.screen === "flight") {
            history.pushState(this.place, "", addressOf(this.place));
            this.#client.showMenu(true);
            return;
        }
        this.place = placeOfTab();
        this.enter();
    }

    /** @param {MouseEvent} event */
    #followLink(event) {
        const link = event.target instanceof Element && event.target.closest("a[href^='?']");
        const wantsTab = event.ctrlKey || event.metaKey || event.shiftKey;
        if (!(link instanceof HTMLAnchorElement) || wantsTab) return;
        event.preventDefault();
        this.visit(placeAt(link) ?? HOME);
    }
}
