// A gamepad's way through the menus: it moves the focus, and works whatever has it.
import { all, byId } from "./dom.js";

const CONTROLS = "a[href], button:enabled, input:not([readonly]), select, summary";

/** @param {number} step */
function moveFocus(step) {
    const within = document.querySelector("dialog[open]") ?? byId("menus");
    const controls = all(CONTROLS, within).filter((control) => control.checkVisibility());
    const place = controls.findIndex((control) => control === document.activeElement);
    const next = place < 0 ? Math.min(step, 0) : (place + step) % controls.length;
    controls.at(next)?.focus();
}

/** @param {number} step */
function adjust(step) {
    const control = document.activeElement;
    if (control instanceof HTMLSelectElement) {
        control.selectedIndex = (control.selectedIndex + step + control.length) % control.length;
    } else if (control instanceof HTMLInputElement && control.type === "range") {
        control.stepUp(step);
    } else {
        moveFocus(step);
        return;
    }
    for (const type of ["input", "change"]) control.dispatchEvent(new Event(type));
}

/** @param {import("../platform/types.js").Asked} action */
export function workMenu(action) {
    document.body.classList.add("gamepad");
    if (action === "menu_up") moveFocus(-1);
    if (action === "menu_down") moveFocus(1);
    if (action === "menu_left") adjust(-1);
    if (action === "menu_right") adjust(1);
    const focus = document.activeElement;
    if (action === "accept" && focus instanceof HTMLElement) focus.click();
    if (action === "cancel")
        all("dialog[open] [method=dialog] button, #list:not([hidden]) header a")[0]?.click();
}
