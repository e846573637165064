// The settings and the keys. Each field is named as its setting is, and the client checks and keeps it.
import { all, byId, fill, make, onClick, onSubmit, setText } from "./dom.js";

/** @type {Record<string, (value: number) => string>} */
const NUMBER_TEXTS = {
    percent: (value) => `${Math.round(value * 100)}%`,
    times: (value) => `×${value}`,
    degrees: (value) => `${value}°`,
};

/** @param {HTMLInputElement | HTMLSelectElement} field */
function showNumber(field) {
    const output = field.parentElement?.querySelector("output");
    if (output) output.value = NUMBER_TEXTS[field.dataset.shown ?? ""](Number(field.value));
}

export class SettingsDialog {
    #client;
    #dialog = byId("settings", HTMLDialogElement);
    #fields = /** @type {HTMLInputElement[]} */ (all("#setting-fields [name]"));
    /** The action that the next key is for. */
    #awaited = "";

    /** @param {import("../platform/types.js").Client} client */
    constructor(client) {
        this.#client = client;
        for (const field of this.#fields) field.addEventListener("input", () => this.#set(field));
        onSubmit("setting-fields", () => this.#dialog.close());
        onClick("#reset-keys", () => {
            client.resetKeys();
            this.#await("");
        });
        this.#dialog.addEventListener("keydown", (event) => this.#takeKey(event));
    }

    open() {
        const settings = this.#client.settings();
        for (const field of this.#fields) {
            if (field.type === "checkbox") field.checked = settings[field.name] === "yes";
            else field.value = settings[field.name];
            showNumber(field);
        }
        this.#await("");
        this.#dialog.showModal();
    }

    /** @param {HTMLInputElement} field */
    #set(field) {
        const choice = field.checked ? "yes" : "no";
        setText(
            "settings-error",
            this.#client.set(field.name, field.type === "checkbox" ? choice : field.value),
        );
        showNumber(field);
    }

    /** @param {string} awaited */
    #await(awaited) {
        this.#awaited = awaited;
        setText("settings-error", "");
        const actions = this.#client.actions();
        fill(
            "keys",
            actions.map(({ name, label }) => ({ name, label })),
            ({ name, label }) =>
                make(
                    "button",
                    { className: "plain", onclick: () => this.#await(name) },
                    label,
                    make("kbd", {}),
                ),
        );
        all("#keys button").forEach((button, place) => {
            const { name, key } = actions[place];
            button.setAttribute("aria-pressed", String(name === awaited));
            all("kbd", button)[0].textContent = name === awaited ? "press a key" : key;
            if (name === awaited) button.focus();
        });
    }

    /**
     * Esc calls it off, but for the menu, whose usual key that is.
     * @param {KeyboardEvent} event
     */
    #takeKey(event) {
        if (!this.#awaited || event.repeat) return;
        event.preventDefault();
        const callsOff = event.code === "Escape" && this.#awaited !== "menu";
        if (callsOff || this.#client.bind(this.#awaited, event.code)) this.#await("");
        else
            setText(
                "settings-error",
                `${event.key} cannot be used in a browser. Press another key.`,
            );
    }
}
