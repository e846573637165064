// A log of chat and of the server's notices, and the field for saying something.
import { byId, make, onSubmit, typed } from "./dom.js";

/** @typedef {import("../platform/types.js").Note} Note */

const LINE_LIMIT = 200;

/** @param {Note} note */
function lineOf({ from, text }) {
    if (!from) return make("li", {}, typed(text));
    return make("li", { className: "said" }, typed(from, "from"), " ", typed(text));
}

/** It only adds lines, so a screen reader reads each once. */
export class NoteLog {
    #list;
    #lastId = -1;

    /** @param {string} id */
    constructor(id) {
        this.#list = byId(id);
    }

    /** @param {Note[]} notes the latest ones, or none when a game has been left */
    add(notes) {
        if (notes.length === 0) this.clear();
        const fresh = notes.filter((note) => note.id > this.#lastId);
        this.#lastId = notes.at(-1)?.id ?? -1;
        if (fresh.length === 0) return;
        this.#list.append(...fresh.map(lineOf));
        while (this.#list.children.length > LINE_LIMIT) this.#list.firstElementChild?.remove();
        this.scrollToEnd();
    }

    clear() {
        this.#list.replaceChildren();
    }

    scrollToEnd() {
        this.#list.scrollTop = this.#list.scrollHeight;
    }
}

/**
 * @param {string} formId
 * @param {HTMLInputElement} field
 * @param {(text: string) => void} say
 */
export function onSaid(formId, field, say) {
    onSubmit(formId, () => {
        const text = field.value;
        field.value = "";
        say(text);
    });
}
