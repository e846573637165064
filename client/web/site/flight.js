// The words that lie over flight: captions, chat, and the hint that asks for a click.
import { byId, dropFocus, fill, make, onClick, setText, show } from "./dom.js";
import { NoteLog, onSaid } from "./notes.js";
import { RECONNECTING } from "./words.js";

/** @typedef {import("../platform/types.js").State} State */

/**
 * What a caption calls an action where there are no keys.
 * @type {Record<string, string>}
 */
const TOUCH_NAMES = {
    forward: "left stick ↑",
    back: "left stick ↓",
    left: "left stick ←",
    right: "left stick →",
    up: "︿",
    down: "﹀",
    roll_left: "↺",
    roll_right: "↻",
    boost: "Boost",
    brake: "Brake",
    fire: "Fire",
    detonate: "Set off",
    swivel: "Menu › Settings › The gun locks on",
    next_weapon: "Weapon",
    measured: "View",
    again: "Again",
    next_caption: "Next",
    pause: "Menu › Pause",
    menu: "Menu",
    scores: "Scores",
    chat: "Chat",
    aberration: "Settings › Aberration",
    doppler: "Settings › Doppler shift",
    beaming: "Settings › Beaming",
    comfort: "Settings › Tone those down",
    grid: "Settings › Grid",
};
/** @type {Record<string, string>} */
const TOUCH_NAMES_IN_LESSON = {
    forward: "Faster",
    up: "Faster",
    back: "Slower",
    down: "Slower",
    pause: "❚❚",
    play: "❚❚",
    next_body: "Ride",
    record: "Record",
    notebook: "Plot",
    save: "Notebook › Save",
};

/**
 * @param {string} action
 * @param {boolean} inLesson
 */
function touchName(action, inLesson) {
    if (action.startsWith("weapon_")) return `Weapon ${action.slice(-1)}`;
    return (inLesson && TOUCH_NAMES_IN_LESSON[action]) || TOUCH_NAMES[action];
}

/**
 * Fills an element with a caption, whose actions in braces become keys or buttons.
 * @param {string} id
 * @param {import("../platform/types.js").Client} client
 * @param {string} caption
 * @param {boolean} usesTouch
 * @param {boolean} inLesson
 */
export function showCaption(id, client, caption, usesTouch, inLesson) {
    const actions = caption.includes("{") ? client.actions() : [];
    const pieces = caption.split(/(\{\w+\})/).map((text) => {
        const action = actions.find(({ name }) => `{${name}}` === text);
        if (!action) return { text, isKey: false };
        return {
            text: (usesTouch && touchName(action.name, inLesson)) || action.key,
            isKey: true,
        };
    });
    fill(id, caption ? pieces : [], ({ text, isKey }) => (isKey ? make("kbd", {}, text) : text));
}

export class FlightScreen {
    #client;
    #element = byId("flight");
    #field = byId("flight-say", HTMLInputElement);
    #log = new NoteLog("flight-notes");

    /** @param {import("../platform/types.js").Client} client */
    constructor(client) {
        this.#client = client;
        client.showCaptions(false);
        onClick("#open-menu", () => client.showMenu(true));
        onClick("#open-chat", () => this.openChat());
        onSaid("flight-chat", this.#field, (text) => {
            client.say(text);
            dropFocus();
        });
        this.#field.addEventListener("blur", () => this.#showField(false));
        this.#field.addEventListener("keydown", (event) => {
            if (event.key === "Escape" && !event.isComposing) dropFocus();
        });
    }

    openChat() {
        this.#showField(true);
        this.#field.focus();
    }

    /** @param {boolean} shown */
    #showField(shown) {
        show("#flight-chat", shown);
        this.#element.classList.toggle("typing", shown);
    }

    /** @param {State} state */
    update(state) {
        const { screen, game, usesTouch } = state;
        this.#log.add(state.notes);
        if (screen !== "flight") this.#log.clear();
        if (screen !== "flight" || !game) return;
        const classes = {
            touch: usesTouch,
            lesson: game.lesson,
            flat: game.flat,
            alone: game.alone,
            mined: game.hasMines,
            unarmed: !game.armed,
        };
        for (const [name, on] of Object.entries(classes)) this.#element.classList.toggle(name, on);
        show("#touch", usesTouch);
        show("#click-hint", state.wantsClick);
        show("#next-caption", usesTouch && state.rawCaption !== "");
        showCaption("caption", this.#client, state.rawCaption, usesTouch, game.lesson);
        const pause = state.lobby?.paused ? "Paused" : "";
        setText("flight-status", game.reconnecting ? RECONNECTING : pause);
    }
}
