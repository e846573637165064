// Plays a built-in match or lesson.
import { start } from "../platform/client.js";

const find = (/** @type {string} */ tag) => /** @type {HTMLElement} */ (document.querySelector(tag));
const status = find("p");

try {
    const client = await start({
        canvas: /** @type {HTMLCanvasElement} */ (find("canvas")),
        onState({ screen, failure, results }) {
            find("main").hidden = screen === "flight" || screen === "replay";
            status.textContent = failure?.text ?? results?.verdict ?? "";
        },
        onAction() {},
    });
    status.textContent = "";
    Object.assign(window, { lightcone: client });
    for (const { name } of client.builtIns) {
        const button = Object.assign(document.createElement("button"), { textContent: name });
        button.onclick = () => client.play(name);
        find("nav").append(button);
    }
    await client.openShared();
} catch (error) {
    status.textContent = error instanceof Error ? error.message : String(error);
}
