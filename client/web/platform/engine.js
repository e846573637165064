// Calls the module's exports, which are in client/web/main.c.

/** @typedef {string | number | boolean} Value */

/** Where a dropped file is put, so that an error names it as the player knows it. */
const DROPPED = "/dropped";

/** A string is copied to the module's stack. No export has a use for one as long as this. */
const TEXT_LIMIT = 8192;

/** @param {Value} value */
const limited = (value) => (typeof value === "string" ? value.slice(0, TEXT_LIMIT) : value);

export class Engine {
    #module;
    #onCrash;
    crashed = false;

    /**
     * @param {import("lightcone-module").Module} module
     * @param {(error: unknown) => void} onCrash after which every call does nothing
     */
    constructor(module, onCrash) {
        this.#module = module;
        this.#onCrash = onCrash;
        module.FS.mkdir(DROPPED);
        module.FS.chdir(DROPPED);
    }

    /**
     * @param {string} name
     * @param {"number" | "string"} returns
     * @param {Value[]} values
     */
    #call(name, returns, values) {
        if (this.crashed) return null;
        try {
            const types = values.map((value) => typeof value);
            return this.#module.ccall(`lc_web_${name}`, returns, types, values.map(limited));
        } catch (error) {
            this.crashed = true;
            this.#onCrash(error);
            return null;
        }
    }

    /**
     * @param {string} name without its "lc_web_"
     * @param {Value[]} values
     */
    call(name, ...values) {
        return Number(this.#call(name, "number", values));
    }

    /**
     * @param {string} name
     * @param {Value[]} values
     */
    text(name, ...values) {
        return String(this.#call(name, "string", values) ?? "");
    }

    /** @param {string} name */
    json(name) {
        return JSON.parse(this.text(name) || "null");
    }

    /** @param {Uint8Array} bytes from the server */
    receive(bytes) {
        const address = this.call("allocate", bytes.length);
        this.#module.HEAPU8.set(bytes, address);
        this.call("receive", address, bytes.length);
    }

    /** Nothing may have them open. */
    forgetDropped() {
        for (const name of this.#module.FS.readdir(DROPPED)) {
            if (name !== "." && name !== "..") this.#module.FS.unlink(name);
        }
    }

    /**
     * @param {string} fileName
     * @param {Uint8Array} bytes
     * @returns {string} its path
     */
    drop(fileName, bytes) {
        const path = fileName.replace(/\/|^\.*$/g, "_");
        this.#module.FS.writeFile(path, bytes, { canOwn: true });
        return path;
    }

    /** @param {string} path */
    file(path) {
        const name = path.slice(path.lastIndexOf("/") + 1);
        return new File([this.#module.FS.readFile(path)], name, {
            type: "application/vnd.sqlite3",
        });
    }
}
