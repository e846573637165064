// Plays the client's tunes. A browser is silent until the player has clicked or pressed a key.

/** Of a change in the engine's hum, in seconds. A sudden one would click. */
const EASING = 0.03;

export class Speakers {
    /** @type {AudioBuffer[]} */
    #tunes = [];
    /** @type {GainNode | null} */
    #volume = null;
    /** @type {{source: AudioBufferSourceNode, gain: GainNode} | null} */
    #engine = null;
    /** @type {AudioContext | null} */
    #audio = null;

    constructor() {
        for (const gesture of ["pointerup", "keydown"]) {
            addEventListener(gesture, () => this.#wake(), { capture: true });
        }
        document.addEventListener("visibilitychange", () => {
            void (document.hidden ? this.#audio?.suspend() : this.#audio?.resume());
        });
    }

    #wake() {
        if (!this.#audio) {
            this.#audio = new AudioContext();
            this.#volume = new GainNode(this.#audio, { gain: 0 });
            this.#volume.connect(this.#audio.destination);
        }
        if (this.#audio.state !== "running") void this.#audio.resume();
    }

    /**
     * @param {number} tune
     * @param {Int16Array} samples
     * @param {number} sampleRate
     */
    load(tune, samples, sampleRate) {
        const buffer = (this.#tunes[tune] = new AudioBuffer({
            length: samples.length,
            sampleRate,
        }));
        const channel = buffer.getChannelData(0);
        for (let i = 0; i < samples.length; i++) channel[i] = samples[i] / 32768;
    }

    /**
     * @param {GainNode} volume
     * @param {AudioBufferSourceOptions} options
     * @param {number} level
     * @param {number} pan
     */
    #start(volume, options, level, pan) {
        const audio = volume.context;
        const source = new AudioBufferSourceNode(audio, options);
        const gain = new GainNode(audio, { gain: level });
        source.connect(gain).connect(new StereoPannerNode(audio, { pan })).connect(volume);
        source.start();
        return { source, gain };
    }

    /**
     * @param {number} tune
     * @param {number} gain
     * @param {number} pitch
     * @param {number} pan
     */
    play(tune, gain, pitch, pan) {
        if (this.#volume?.context.state !== "running" || !isFinite(gain + pitch + pan)) return;
        this.#start(this.#volume, { buffer: this.#tunes[tune], playbackRate: pitch }, gain, pan);
    }

    /**
     * @param {number} tune
     * @param {number} gain
     * @param {number} pitch
     * @param {number} volume of every tune
     */
    hum(tune, gain, pitch, volume) {
        if (this.#volume?.context.state !== "running" || !isFinite(gain + pitch)) return;
        this.#engine ??= this.#start(this.#volume, { buffer: this.#tunes[tune], loop: true }, 0, 0);
        const now = this.#volume.context.currentTime;
        this.#engine.gain.gain.setTargetAtTime(gain, now, EASING);
        this.#engine.source.playbackRate.value = pitch;
        this.#volume.gain.value = volume;
    }
}
