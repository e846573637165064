// The canvas: its WebGL context, its pixels, and when frames are run.

/** A hidden tab's timers fire once a second or less, so a server's bytes bring frames on too. */
const HIDDEN_INTERVAL = 100;
/** Every graphics card draws this many, and a phone's screen shows no more detail past 3. */
const SIDE_LIMIT = 4096;
const DENSITY_LIMIT = 3;

/** @param {HTMLCanvasElement} canvas */
export function contextOf(canvas) {
    return canvas.getContext("webgl2", {
        alpha: false,
        antialias: false,
        depth: false,
        powerPreference: "high-performance",
    });
}

/** @param {WebGL2RenderingContext} context */
function isSoftware(context) {
    const names = context.getExtension("WEBGL_debug_renderer_info");
    const name = context.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? context.RENDERER);
    return /llvmpipe|softpipe|SwiftShader|Basic Render/.test(name);
}

export class Screen {
    #engine;
    #canvas;
    #context;
    #devices;
    #afterFrame;
    #density = 1;
    #ranAt = 0;
    isLost = false;

    /**
     * @param {import("./engine.js").Engine} engine
     * @param {HTMLCanvasElement} canvas
     * @param {WebGL2RenderingContext} context
     * @param {import("./devices.js").Devices} devices
     * @param {() => void} afterFrame
     */
    constructor(engine, canvas, context, devices, afterFrame) {
        this.#engine = engine;
        this.#canvas = canvas;
        this.#context = context;
        this.#devices = devices;
        this.#afterFrame = afterFrame;
        canvas.addEventListener("webglcontextlost", (event) => {
            event.preventDefault(); // which asks for it back
            this.isLost = true;
            engine.call("lose_context");
        });
        canvas.addEventListener("webglcontextrestored", () => this.#gainContext());
    }

    #gainContext() {
        this.#engine.call("gain_context", isSoftware(this.#context));
        this.isLost = false;
    }

    start() {
        this.isLost = this.#context.isContextLost();
        if (!this.isLost) this.#gainContext();
        const animate = () => {
            requestAnimationFrame(animate);
            this.run(true);
        };
        animate();
        setInterval(() => this.keepGoing(), HIDDEN_INTERVAL);
    }

    /** Runs a frame with no drawing, if the browser has stopped asking for frames. */
    keepGoing() {
        const patience = document.hidden ? HIDDEN_INTERVAL / 2 : 5 * HIDDEN_INTERVAL;
        if (performance.now() - this.#ranAt > patience) this.run(false);
    }

    #fitPixels() {
        const canvas = this.#canvas;
        const { width, height } = canvas.getBoundingClientRect();
        const density = Math.min(
            devicePixelRatio,
            DENSITY_LIMIT,
            SIDE_LIMIT / Math.max(width, height),
        );
        const [across, down] = [width, height].map((side) =>
            Math.max(Math.round(side * density), 1),
        );
        this.#density = density;
        if (canvas.width !== across) canvas.width = across;
        if (canvas.height !== down) canvas.height = down;
    }

    /** @param {boolean} draws */
    run(draws) {
        if (draws) this.#fitPixels();
        this.#devices.poll();
        const { width, height } = this.#canvas;
        const canDraw = draws && !this.#context.isContextLost();
        this.#engine.call("frame", width, height, this.#density, this.#devices.usesTouch, canDraw);
        this.#ranAt = performance.now();
        this.#afterFrame();
    }
}
