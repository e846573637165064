// What the build gives the platform: see tools/web_site.py.

/** The size of the module, before any compression. */
declare const WASM_BYTES: number;
/** The file of each built-in scenario that has a picture. */
declare const PICTURES: Record<string, string>;

declare module "lightcone-wasm" {
    /** Relative to the script. */
    const url: string;
    export default url;
}

declare module "lightcone-module" {
    /** What client/web/browser.c calls. */
    export interface Browser {
        context: WebGL2RenderingContext;
        socket: import("./socket.js").Socket;
        speakers: import("./speakers.js").Speakers;
        typesetter: import("./typesetter.js").Typesetter;
        storage: typeof import("./storage.js");
        printedOn(code: string): string;
        save(name: string, bytes: BlobPart): void;
        tell(action: import("./types.js").Asked): void;
    }

    export interface Module {
        ccall(name: string, returns: string | null, types: string[], values: unknown[]): unknown;
        HEAPU8: Uint8Array;
        FS: {
            mkdir(path: string): void;
            chdir(path: string): void;
            unlink(path: string): void;
            readdir(path: string): string[];
            readFile(path: string): BlobPart;
            writeFile(path: string, bytes: Uint8Array, options: { canOwn: boolean }): void;
        };
    }

    export default function (options: {
        wasmBinary: ArrayBuffer;
        browser: Browser;
    }): Promise<Module>;
}
