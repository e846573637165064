// Two sticks, and buttons that are held as keys are. Each follows one finger.
import { all, byId } from "./dom.js";

/** @typedef {import("../platform/types.js").Stick} Stick */

/** CSS pixels from where a thumb came down to a stick's full push, and to its boost. */
const REACH = 48;
const BOOST_REACH = 84;
const DEAD_REACH = 4;

/** @type {Stick} */
const AT_REST = { right: 0, down: 0 };

/**
 * Calls `follow` with how far a finger has moved since it came down on the element, and with null
 * when it is lifted.
 * @param {HTMLElement} element
 * @param {(moved: Stick | null, first: PointerEvent) => void} follow
 * @returns {() => void} which lets go, as if it had been lifted
 */
function track(element, follow) {
    /** @type {PointerEvent | null} */
    let first = null;
    const letGo = () => {
        if (first) follow(null, first);
        first = null;
        element.classList.remove("held");
    };
    element.addEventListener("pointerdown", (event) => {
        if (first) return;
        first = event;
        element.setPointerCapture(event.pointerId);
        element.classList.add("held");
        follow(AT_REST, first);
    });
    element.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
        if (pointerId !== first?.pointerId) return;
        follow({ right: clientX - first.clientX, down: clientY - first.clientY }, first);
    });
    for (const type of /** @type {const} */ (["pointerup", "pointercancel"])) {
        element.addEventListener(
            type,
            ({ pointerId }) => pointerId === first?.pointerId && letGo(),
        );
    }
    element.addEventListener("contextmenu", (event) => event.preventDefault());
    // The focus would keep keys from the client.
    element.addEventListener("mousedown", (event) => event.preventDefault());
    return letGo;
}

/** @param {Stick | null} moved */
const lengthOf = (moved) => (moved ? Math.hypot(moved.right, moved.down) : 0);

/**
 * @param {Stick | null} moved
 * @returns {Stick} within the unit circle
 */
function pushOf(moved) {
    const length = lengthOf(moved);
    if (!moved || length < DEAD_REACH) return AT_REST;
    const scale = 1 / Math.max(length, REACH);
    return { right: moved.right * scale, down: moved.down * scale };
}

/**
 * The ring goes to where the thumb came down, since a thumb cannot feel for it.
 * @param {HTMLElement} zone
 * @param {Stick | null} moved
 * @param {PointerEvent} first
 */
function drawStick(zone, moved, first) {
    const [ring, knob] = all(".stick, .stick i", zone);
    const { right, down } = pushOf(moved);
    const x = first.offsetX - ring.offsetLeft - ring.offsetWidth / 2;
    const y = first.offsetY - ring.offsetTop - ring.offsetHeight / 2;
    ring.style.transform = moved ? `translate(${x}px, ${y}px)` : "";
    knob.style.transform = `translate(${right * REACH}px, ${down * REACH}px)`;
}

export class TouchControls {
    #client;
    #thrust = AT_REST;
    #aim = AT_REST;
    #releases;

    /** @param {import("../platform/types.js").Client} client */
    constructor(client) {
        this.#client = client;
        const [thrustZone, aimZone] = [byId("thrust-zone"), byId("aim-zone")];
        this.#releases = [
            track(thrustZone, (moved, first) => {
                drawStick(thrustZone, moved, first);
                this.#pushThrust(thrustZone, moved);
            }),
            track(aimZone, (moved, first) => {
                drawStick(aimZone, moved, first);
                this.#pushAim(moved);
            }),
            ...all("[data-holds]").map((button) => this.#wire(button, button.dataset.holds ?? "")),
        ];
        addEventListener("blur", () => this.letGo());
    }

    /**
     * @param {HTMLElement} button
     * @param {string} action
     */
    #wire(button, action) {
        // A click of no press comes from a keyboard or a screen reader.
        button.addEventListener("click", ({ detail }) => {
            if (detail === 0) for (const down of [true, false]) this.#client.hold(action, down);
        });
        let isHeld = false;
        return track(button, (moved) => {
            if (isHeld !== (moved !== null)) this.#client.hold(action, (isHeld = !isHeld));
            // One thumb both fires and aims.
            if (action === "fire") this.#pushAim(moved);
        });
    }

    /**
     * @param {HTMLElement} zone
     * @param {Stick | null} moved
     */
    #pushThrust(zone, moved) {
        const boosts = lengthOf(moved) > BOOST_REACH;
        if (boosts !== zone.classList.contains("boosting")) this.#client.hold("boost", boosts);
        zone.classList.toggle("boosting", boosts);
        this.#client.setSticks((this.#thrust = pushOf(moved)), this.#aim);
    }

    /** @param {Stick | null} moved */
    #pushAim(moved) {
        this.#client.setSticks(this.#thrust, (this.#aim = pushOf(moved)));
    }

    /** A control that is hidden under a finger never hears that it was lifted. */
    letGo() {
        for (const release of this.#releases) release();
    }
}
