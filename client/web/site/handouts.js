// A lesson's file inside a link: gzip, in base64 for URLs, as `lightcone-match share --link` has it.

/** That of any scenario. */
const BYTE_LIMIT = 4 << 20;

/** @param {Blob} file */
export async function packLesson(file) {
    const packed = file.stream().pipeThrough(new CompressionStream("gzip"));
    const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
    const letters = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    return letters.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** @param {string} packed */
export async function unpackLesson(packed) {
    /** @type {BlobPart[]} */
    const pieces = [];
    let size = 0;
    try {
        const letters = atob(packed.replaceAll("-", "+").replaceAll("_", "/"));
        const bytes = Uint8Array.from(letters, (letter) => letter.charCodeAt(0));
        const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
        const reader = stream.getReader();
        while (size <= BYTE_LIMIT) {
            const { value } = await reader.read();
            if (!value) return new File(pieces, "lesson.ini");
            pieces.push(value);
            size += value.length;
        }
    } catch (cause) {
        throw new Error("This link is damaged or cut short. Ask for it again.", { cause });
    }
    throw new Error("The lesson in this link has over 4 MiB, which is the limit.");
}
