// The HUD's text, in the browser's own fonts. See client/hud/typesetter.h.

const FONTS = '"DejaVu Sans", system-ui, sans-serif';

export class Typesetter {
    #brush = /** @type {CanvasRenderingContext2D} */ (
        document.createElement("canvas").getContext("2d", { willReadFrequently: true })
    );

    /**
     * @param {string} text
     * @param {number} size
     */
    measure(text, size) {
        this.#brush.font = `${size}px ${FONTS}`;
        const ink = this.#brush.measureText(text);
        return [
            ink.actualBoundingBoxLeft,
            ink.actualBoundingBoxRight,
            ink.actualBoundingBoxAscent,
            ink.actualBoundingBoxDescent,
            ink.width,
        ];
    }

    /**
     * @param {string} text
     * @param {number} size
     * @param {number} colour
     * @param {{x: number, y: number, width: number, height: number}} box with the pen's place in it
     */
    paint(text, size, colour, { x, y, width, height }) {
        const brush = this.#brush;
        if (brush.canvas.width < width) brush.canvas.width = width;
        if (brush.canvas.height < height) brush.canvas.height = height;
        brush.clearRect(0, 0, width, height);
        brush.font = `${size}px ${FONTS}`;
        brush.fillStyle = `#${colour.toString(16).padStart(6, "0")}`;
        brush.fillText(text, x, y);
        return brush.getImageData(0, 0, width, height).data;
    }

    /**
     * A line may start with any word.
     * @param {string} text
     * @param {number} most bytes of UTF-8, as the result is
     */
    lastBreak(text, most) {
        const encoder = new TextEncoder();
        let last = 0;
        let at = 0;
        for (const part of new Intl.Segmenter([], { granularity: "word" }).segment(text)) {
            if (at > most) break;
            if (part.isWordLike) last = at;
            at += encoder.encode(part.segment).length;
        }
        return last;
    }
}
