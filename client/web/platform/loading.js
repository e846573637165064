// Getting the module's bytes: from beside the script, or from within a page that is one file.
import wasmUrl from "lightcone-wasm";

/**
 * The bytes that a <script> of that id holds in base64, or null if the page has none.
 * @param {string} id
 */
export async function embedded(id) {
    const holder = document.querySelector(`script#${id}`);
    if (!holder) return null;
    const letters = atob(holder.textContent ?? "");
    const bytes = new Uint8Array(letters.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = letters.charCodeAt(i);
    if (holder.getAttribute("type") !== "application/gzip") return bytes.buffer;
    const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    return new Response(unpacked).arrayBuffer();
}

/** @param {(share: number) => void} onProgress */
export async function fetchModule(onProgress) {
    const response = await fetch(new URL(wasmUrl, import.meta.url));
    if (!response.ok || !response.body) throw new Error(`HTTP ${response.status}`);
    const bytes = new Uint8Array(WASM_BYTES);
    const reader = response.body.getReader();
    for (let filled = 0; filled < bytes.length; onProgress(filled / bytes.length)) {
        const { value } = await reader.read();
        if (!value) throw new Error("it is cut short");
        bytes.set(value, filled);
        filled += value.length;
    }
    return bytes.buffer;
}
