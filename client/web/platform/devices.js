// The keyboard, the pointer and its lock, and gamepads.

/** @typedef {import("./types.js").Stick} Stick */

/** For each of the client's gamepad buttons in turn, its number in a browser's standard layout. */
const PAD_BUTTONS = [0, 1, 2, 3, 4, 5, 8, 9, 16, 10, 11, 12, 15, 13, 14];
const TRIGGERS = [6, 7];
const MOUSE_BUTTONS = 5;
/** A touchpad sends a stream of small turns. Milliseconds from one step of the wheel to the next. */
const WHEEL_INTERVAL = 120;
/** A pilot who is firing as a match ends must not click on what comes up. */
const TIME_TO_LET_GO = 700;
/** These take keys for themselves while they have the focus. */
const CONTROLS = "input, textarea, select, button, a, summary, dialog, [contenteditable]";

/** @type {Stick} */
const AT_REST = { right: 0, down: 0 };

export class Devices {
    #engine;
    #canvas;
    #wheelTurnedAt = 0;
    #neededLockAt = 0;
    #letsGoOfLock = false;
    /** @type {Map<string, string>} */
    #layout = new Map();
    usesTouch = matchMedia("(pointer: coarse)").matches;
    sticks = [AT_REST, AT_REST];

    /**
     * @param {import("./engine.js").Engine} engine
     * @param {HTMLCanvasElement} canvas
     */
    constructor(engine, canvas) {
        this.#engine = engine;
        this.#canvas = canvas;
        canvas.style.touchAction = "none";
        addEventListener("keydown", (event) => this.#press(event));
        addEventListener("keyup", (event) => engine.call("key", event.code, false));
        addEventListener("blur", () => engine.call("let_go"));
        addEventListener(
            "pointerdown",
            (event) => (this.usesTouch = event.pointerType !== "mouse"),
            {
                capture: true,
            },
        );
        canvas.addEventListener("pointerdown", (event) => this.#touchDown(event));
        canvas.addEventListener("pointermove", (event) => this.#follow(event));
        canvas.addEventListener("pointerup", (event) => this.#follow(event));
        canvas.addEventListener("pointercancel", (event) => this.#setButtons(event.buttons));
        canvas.addEventListener("wheel", (event) => this.#turnWheel(event), { passive: false });
        canvas.addEventListener("contextmenu", (event) => event.preventDefault());
        document.addEventListener("pointerlockchange", () => this.#noticeLock());
    }

    get #isInWorld() {
        return ["flight", "replay", "lesson"].includes(this.#engine.text("screen"));
    }

    get #isLocked() {
        return document.pointerLockElement === this.#canvas;
    }

    get wantsClick() {
        return !this.usesTouch && !this.#isLocked && this.#engine.call("captures_mouse") !== 0;
    }

    /**
     * A page that is not a secure context cannot ask for the layout, so it is learnt key by key.
     * @param {string} code
     */
    printedOn(code) {
        return this.#layout.get(code) ?? "";
    }

    /** @param {KeyboardEvent} event */
    #press(event) {
        if (event.ctrlKey || event.metaKey || event.altKey) return;
        if (!event.shiftKey && /^\S$/u.test(event.key) && !event.code.startsWith("Numpad")) {
            this.#layout.set(event.code, event.key.toUpperCase());
        }
        const isTaken = event.target instanceof Element && event.target.closest(CONTROLS);
        if (isTaken || event.defaultPrevented || !this.#isInWorld) return;
        if (!this.#engine.call("key", event.code, true)) return;
        event.preventDefault();
        this.usesTouch = false;
    }

    /** @param {PointerEvent} event */
    #touchDown(event) {
        if (this.wantsClick) {
            this.lock();
            return;
        }
        if (!this.#isLocked) this.#canvas.setPointerCapture(event.pointerId);
        this.#follow(event);
    }

    /** @param {PointerEvent} event */
    #follow(event) {
        // In flight, fingers work the page's sticks and buttons.
        const isStray =
            event.pointerType !== "mouse" &&
            !["replay", "lesson"].includes(this.#engine.text("screen"));
        if (!event.isPrimary || isStray || this.wantsClick) return;
        if (!this.#isLocked) {
            const scale = this.#canvas.width / this.#canvas.clientWidth;
            this.#engine.call("point", event.offsetX * scale, event.offsetY * scale);
        }
        if (event.type === "pointermove") {
            this.#engine.call("move", event.movementX || 0, event.movementY || 0, 0);
        }
        this.#setButtons(event.buttons);
    }

    /** @param {number} held a bit for each */
    #setButtons(held) {
        for (let number = 0; number < MOUSE_BUTTONS; number++) {
            this.#engine.call("mouse_button", number, (held >> number) & 1);
        }
    }

    /** @param {WheelEvent} event */
    #turnWheel(event) {
        if (event.ctrlKey || !this.#isInWorld) return;
        event.preventDefault();
        if (event.timeStamp - this.#wheelTurnedAt < WHEEL_INTERVAL) return;
        this.#wheelTurnedAt = event.timeStamp;
        this.#engine.call("move", 0, 0, -Math.sign(event.deltaY));
    }

    /** A browser grants it only after a click, and not just after Esc. `wantsClick` then says so. */
    lock() {
        if (this.wantsClick) Promise.resolve(this.#canvas.requestPointerLock()).catch(() => {});
    }

    /** The Esc that ends the lock never reaches a page. */
    #noticeLock() {
        if (!this.#isLocked && !this.#letsGoOfLock) this.#engine.call("show_menu", true);
        if (!this.#isLocked) this.#setButtons(0);
        this.#letsGoOfLock = false;
    }

    #tendLock() {
        if (this.#engine.call("captures_mouse")) this.#neededLockAt = performance.now();
        const isMenu = this.#engine.text("screen") === "menu";
        const isSpent = isMenu || performance.now() - this.#neededLockAt > TIME_TO_LET_GO;
        if (!this.#isLocked || !isSpent) return;
        this.#letsGoOfLock = true;
        document.exitPointerLock();
    }

    /** Before each frame. */
    poll() {
        this.#tendLock();
        // Some browsers have gamepads only in a secure context.
        const pad = navigator.getGamepads?.().find((each) => each?.mapping === "standard");
        const held = PAD_BUTTONS.reduce(
            (bits, number, place) => bits | (Number(pad?.buttons[number]?.pressed ?? 0) << place),
            0,
        );
        const axes = this.sticks
            .flatMap(({ right, down }) => [right, down])
            .map((touch, axis) => Math.max(-1, Math.min(touch + (pad?.axes[axis] ?? 0), 1)) || 0);
        const triggers = TRIGGERS.map((number) => pad?.buttons[number]?.value ?? 0);
        this.#engine.call("gamepad", held, ...axes, ...triggers);
    }
}
