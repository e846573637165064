// The page is up and usable at once, and is given the client when that has loaded.
import { start } from "../platform/client.js";
import { wireBrowserTools } from "./browser_tools.js";
import { byId } from "./dom.js";
import { save } from "./files.js";
import { Page } from "./page.js";

wireBrowserTools();
const page = new Page();
start({
    canvas: byId("canvas", HTMLCanvasElement),
    onProgress: (share) => page.showProgress(share),
    onState: () => page.update(),
    onAction: (action) => page.act(action),
    onFile: save,
}).then(
    (client) => {
        // For scripts, tests and benchmarks.
        Object.assign(window, { lightcone: client });
        page.begin(client);
    },
    (error) => page.giveUp(error.message),
);
