// The browser's own full screen and clipboard.
import { byId, onClick, show } from "./dom.js";

const THANKS_TIME = 2000;

export async function toggleFullScreen() {
    try {
        if (document.fullscreenElement) return await document.exitFullscreen();
        await document.documentElement.requestFullscreen({ navigationUI: "hide" });
        await Reflect.get(screen.orientation, "lock").call(screen.orientation, "landscape");
    } catch {
        // Only a phone can be turned, and a browser may refuse either.
    }
}

/**
 * A page from a LAN address has no navigator.clipboard, and the old command works everywhere.
 * @param {HTMLElement} button
 */
function copy(button) {
    byId(button.dataset.copies ?? "", HTMLInputElement).select();
    if (!document.execCommand("copy")) return;
    button.textContent = "Copied";
    setTimeout(() => (button.textContent = "Copy"), THANKS_TIME);
}

export function wireBrowserTools() {
    show(".full-screen", Boolean(document.fullscreenEnabled));
    onClick(".full-screen", toggleFullScreen);
    onClick("[data-copies]", copy);
}
