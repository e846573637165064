// The client, as types.d.ts declares it for the page.
import createModule from "lightcone-module";
import { Devices } from "./devices.js";
import { Engine } from "./engine.js";
import { embedded, fetchModule } from "./loading.js";
import { Screen, contextOf } from "./screen.js";
import { Socket } from "./socket.js";
import { Speakers } from "./speakers.js";
import * as storage from "./storage.js";
import { Typesetter } from "./typesetter.js";

/** @typedef {import("./types.js").Client} Client */
/** @typedef {import("./types.js").Options} Options */
/** @typedef {import("./types.js").State} State */
/** @typedef {import("./types.js").View} View */

/** Milliseconds between looks at the state, while the screen stays the same. */
const STATE_INTERVAL = 100;
/** How a journal starts, plain and packed. */
const JOURNAL_STARTS = ["SQLite format 3", "Lightcone pack\n"];
const CRASH = "The game has stopped, through a fault or for lack of memory. Reload the page.";

/** @type {State} */
const FIRST_STATE = {
    screen: "home",
    failure: null,
    graphics: "good",
    game: null,
    lobby: null,
    results: null,
    notes: [],
    caption: "",
    rawCaption: "",
    replay: null,
    lesson: null,
    hasJournal: false,
    wantsClick: false,
    usesTouch: false,
};

/**
 * `next`, with each part of `last` that is the same. If all are, that is `last` itself.
 * @param {State} last
 * @param {State} next
 * @returns {State}
 */
function sharing(last, next) {
    const keys = /** @type {(keyof State)[]} */ (Object.keys(next));
    const changed = keys.filter((key) => JSON.stringify(last[key]) !== JSON.stringify(next[key]));
    if (changed.length === 0) return last;
    return { ...last, ...Object.fromEntries(changed.map((key) => [key, next[key]])) };
}

/** @implements {Client} */
class RunningClient {
    state = FIRST_STATE;
    isGiven = false;
    #options;
    #engine;
    #lookedAt = 0;
    #pausedWhileHidden = false;
    /** @type {import("./types.js").Asked[]} */
    asked = [];

    /**
     * @param {Options} options
     * @param {import("lightcone-module").Module} module
     * @param {WebGL2RenderingContext} context
     */
    constructor(options, module, context) {
        this.#options = options;
        this.#engine = new Engine(module, (error) => this.#crash(error));
        this.devices = new Devices(this.#engine, options.canvas);
        this.screen = new Screen(this.#engine, options.canvas, context, this.devices, () =>
            this.#afterFrame(),
        );
        this.#engine.call("open");
        /** @type {import("./types.js").BuiltIn[]} */
        this.builtIns = this.#engine.json("built_ins") ?? [];
        document.addEventListener("visibilitychange", () => this.#noticeHiding());
    }

    /** @param {unknown} error */
    #crash(error) {
        console.error(error);
        document.exitPointerLock?.();
        this.#publish({ ...FIRST_STATE, failure: { kind: "crash", text: CRASH } });
    }

    /** @param {State} next */
    #publish(next) {
        const last = this.state;
        this.state = sharing(last, next);
        if (this.state !== last && this.isGiven) this.#options.onState(this.state);
    }

    #look() {
        this.#lookedAt = performance.now();
        const state = this.#engine.json("state");
        const graphics = this.screen.isLost ? "lost" : "good";
        const { wantsClick, usesTouch } = this.devices;
        if (state) this.#publish({ ...state, graphics, wantsClick, usesTouch });
    }

    #afterFrame() {
        const isDue = performance.now() - this.#lookedAt > STATE_INTERVAL;
        if (isDue || this.#engine.text("screen") !== this.state.screen) this.#look();
        for (const action of this.asked.splice(0)) this.#options.onAction(action);
    }

    /** Alone, a match waits for a player who has gone to another tab. */
    #noticeHiding() {
        const { game, lobby } = this.state;
        const pauses = Boolean(document.hidden && game?.alone && lobby?.playing && !lobby.paused);
        if (pauses || this.#pausedWhileHidden) this.request(pauses ? "pause" : "resume");
        this.#pausedWhileHidden = pauses;
    }

    /** @param {Uint8Array} bytes */
    receive(bytes) {
        this.#engine.receive(bytes);
        if (document.hidden) this.screen.keepGoing();
    }

    /** @param {string} cause */
    loseConnection(cause) {
        this.#engine.call("break", cause);
    }

    /** @param {() => void} action */
    #begin(action) {
        this.#engine.call("leave");
        this.#engine.forgetDropped();
        action();
        this.#look();
    }

    leave() {
        this.#begin(() => {});
    }

    /** @type {Client["join"]} */
    join({ url = "socket", password = "", spectate = "", autopilot = false } = {}) {
        const whole = new URL(url, location.href);
        whole.hash = "";
        const address = whole.href.replace(/^http/, "ws");
        if (!address.startsWith("ws")) throw new TypeError(`no server can be at ${address}`);
        this.#begin(() => this.#engine.call("join", address, password, spectate, autopilot));
    }

    /** @type {Client["play"]} */
    play(name, { autopilot = false } = {}) {
        this.#begin(() => this.#engine.call("play", name || "skirmish", autopilot));
    }

    /** @type {Client["open"]} */
    open(fileName, bytes, { eye = "", time = NaN, paused = false, plain = false } = {}) {
        const start = String.fromCharCode(...bytes.subarray(0, JOURNAL_STARTS[0].length));
        this.#begin(() => {
            const path = this.#engine.drop(fileName, bytes);
            if (JOURNAL_STARTS.includes(start))
                this.#engine.call("watch", path, eye, time, paused, plain);
            else this.#engine.call("play", path, false);
        });
    }

    /** @param {View} [view] */
    async openShared(view) {
        const journal = await embedded("journal");
        if (journal) this.open("the replay", new Uint8Array(journal), view);
        const lesson = await embedded("lesson-file");
        if (lesson) this.open("lesson.ini", new Uint8Array(lesson));
        return journal !== null || lesson !== null;
    }

    /** @type {Client["request"]} */
    request(kind, name = "") {
        this.#engine.call("request", kind.toUpperCase(), name);
    }

    /** @param {string} text */
    say(text) {
        this.#engine.call("say", text);
    }

    /** @type {Client["answer"]} */
    answer(typed) {
        const complaint = this.#engine.text("answer", typed ?? "", typed === null);
        this.#look();
        return complaint;
    }

    /** @param {boolean} shown */
    showMenu(shown) {
        this.#engine.call("show_menu", shown);
        this.screen.run(false);
        this.devices.lock();
    }

    /** @param {boolean} shown */
    showBestKill(shown) {
        this.#engine.call("show_best_kill", shown);
    }

    /** @param {boolean} shown */
    showCaptions(shown) {
        this.#engine.call("show_captions", shown);
    }

    journal() {
        this.#look();
        return this.state.hasJournal ? this.#engine.file(this.#engine.text("journal")) : null;
    }

    /** @type {Client["setSticks"]} */
    setSticks(thrust, aim) {
        this.devices.sticks = [thrust, aim];
    }

    /** @type {Client["hold"]} */
    hold(action, down) {
        this.#engine.call("hold", action, down);
    }

    settings() {
        return this.#engine.json("settings") ?? {};
    }

    /** @type {Client["set"]} */
    set(key, text) {
        return this.#engine.text("set", key, text);
    }

    actions() {
        return this.#engine.json("actions") ?? [];
    }

    /** @type {Client["bind"]} */
    bind(action, code) {
        return this.#engine.call("bind", action, code) !== 0;
    }

    resetKeys() {
        this.#engine.call("reset_keys");
    }

    figures() {
        return this.#engine.json("figures");
    }

    /** @returns {Promise<Blob>} */
    screenshot() {
        this.screen.run(true);
        return new Promise((resolve, reject) => {
            this.#options.canvas.toBlob((png) =>
                png ? resolve(png) : reject(new Error("no picture")),
            );
        });
    }
}

/** @param {Options} options */
async function moduleBytes({ onProgress = () => {} }) {
    try {
        return (await embedded("module")) ?? (await fetchModule(onProgress));
    } catch (cause) {
        throw new Error(
            "The game could not be fetched. Check the connection, and reload the page.",
            {
                cause,
            },
        );
    }
}

/**
 * It has drawn its first frame when it is given. It fails with an Error for the player to read.
 * @param {Options} options
 * @returns {Promise<Client>}
 */
export async function start(options) {
    if (typeof WebAssembly !== "object") {
        throw new Error("This browser has WebAssembly switched off, and the game needs it.");
    }
    const context = contextOf(options.canvas);
    if (!context) {
        throw new Error(
            "This browser has no WebGL 2, which the game draws with. " +
                "Switch on its hardware acceleration, or try another browser.",
        );
    }
    const module = await createModule({
        wasmBinary: await moduleBytes(options),
        browser: {
            context,
            storage,
            socket: new Socket(
                (bytes) => client.receive(bytes),
                (cause) => client.loseConnection(cause),
            ),
            speakers: new Speakers(),
            typesetter: new Typesetter(),
            printedOn: (code) => client.devices.printedOn(code),
            save: (name, bytes) => options.onFile(new File([bytes], name, { type: "text/csv" })),
            tell: (action) => client.asked.push(action),
        },
    });
    const client = new RunningClient(options, module, context);
    client.screen.start();
    if (client.state.failure) throw new Error(client.state.failure.text);
    client.isGiven = true;
    return client;
}
