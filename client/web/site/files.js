// Files that the player gives the page, and the journal that it gives back.
import { byId, make, onClick, show } from "./dom.js";

/** Long enough for a browser to have asked where to save, and to have read the file. */
const DOWNLOAD_LIFE = 600_000;

/** @param {DragEvent} event */
const carriesFiles = (event) => event.dataTransfer?.types.includes("Files") ?? false;

/** @param {(file: File) => void} open is given each file that is dropped or picked */
export function acceptFiles(open) {
    const picker = byId("file", HTMLInputElement);
    byId("open-file", HTMLButtonElement).disabled = false;
    onClick("#open-file", () => picker.click());
    picker.addEventListener("change", () => {
        if (picker.files?.[0]) open(picker.files[0]);
        picker.value = "";
    });
    addEventListener("dragover", (event) => {
        if (!carriesFiles(event)) return;
        event.preventDefault();
        show("#drop-hint", true);
    });
    addEventListener("dragleave", (event) =>
        show("#drop-hint", event.relatedTarget !== null && carriesFiles(event)),
    );
    addEventListener("drop", (event) => {
        if (!carriesFiles(event)) return;
        event.preventDefault();
        show("#drop-hint", false);
        if (event.dataTransfer?.files[0]) open(event.dataTransfer.files[0]);
    });
}

/** @param {File} file */
export function save(file) {
    const href = URL.createObjectURL(file);
    make("a", { href, download: file.name }).click();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE);
}
