// Where the player may ask to be, and the address of each such place.

/** @typedef {import("../platform/types.js").View} View */

/**
 * A replay with no `url` is the one that `lightcone-match share` put in the page. A "file" is one
 * that the player gave, and no address leads back to it. A "lesson" is a teacher's: its file is at
 * `url`, or else `packed` into the address.
 * @typedef {{kind: "home"} | {kind: "file"}
 *     | {kind: "list", lessons: boolean}
 *     | {kind: "join", autopilot?: boolean, spectate?: string}
 *     | {kind: "play", name: string, autopilot?: boolean}
 *     | {kind: "lesson", url: string, packed: string}
 *     | {kind: "replay", url: string, view: View}} Place
 */

/** @type {Place} */
export const HOME = { kind: "home" };
export const carriesLesson = document.querySelector("script#lesson-file") !== null;
/** Or a lesson, which is opened in the same way. */
export const carriesReplay = carriesLesson || document.querySelector("script#journal") !== null;

/**
 * @param {URLSearchParams} words
 * @param {string} key
 */
const isOn = (words, key) => words.has(key) && !/^(0|no|false|off)$/i.test(words.get(key) ?? "");

/**
 * @param {string} hash
 * @returns {View}
 */
function viewIn(hash) {
    const words = new URLSearchParams(hash.slice(1));
    return {
        eye: words.get("eye") ?? "",
        time: parseFloat(words.get("time") ?? ""),
        paused: isOn(words, "paused"),
        plain: isOn(words, "plain"),
    };
}

/**
 * @param {{search: string, hash: string}} address
 * @returns {Place | null} null if it names none
 */
export function placeAt({ search, hash }) {
    const words = new URLSearchParams(search);
    const autopilot = isOn(words, "autopilot");
    if (words.has("play")) return { kind: "play", name: words.get("play") ?? "", autopilot };
    if (isOn(words, "join"))
        return { kind: "join", autopilot, spectate: words.get("spectate") ?? "" };
    if (words.has("list")) return { kind: "list", lessons: words.get("list") === "lessons" };
    const packed = new URLSearchParams(hash.slice(1)).get("lesson") ?? "";
    if (words.has("lesson") || packed)
        return { kind: "lesson", url: words.get("lesson") ?? "", packed };
    if (words.has("replay"))
        return { kind: "replay", url: words.get("replay") ?? "", view: viewIn(hash) };
    return null;
}

/** @returns {Place} the one that this entry of the tab's history is for */
export function placeOfTab() {
    /** @type {Place} */
    const usual = carriesReplay ? { kind: "replay", url: "", view: viewIn(location.hash) } : HOME;
    const place = history.state ?? placeAt(location) ?? usual;
    return place.kind === "file" ? HOME : place;
}

/** @param {View} view */
function hashOf({ eye, time = NaN, paused }) {
    const words = new URLSearchParams();
    if (eye) words.set("eye", eye);
    if (Number.isFinite(time)) words.set("time", String(Number(time.toFixed(3))));
    if (paused) words.set("paused", "1");
    return String(words);
}

/**
 * It is fit to pass on: a joined player's is the server's page, where a friend gives their own name.
 * @param {Place} place
 */
export function addressOf(place) {
    const address = new URL(location.href);
    address.search = address.hash = "";
    if (place.kind === "play") address.searchParams.set("play", place.name);
    if (place.kind === "list")
        address.searchParams.set("list", place.lessons ? "lessons" : "matches");
    if (place.kind === "lesson" && place.url) address.searchParams.set("lesson", place.url);
    if (place.kind === "lesson" && !place.url) address.hash = `lesson=${place.packed}`;
    if (place.kind === "replay") {
        if (place.url) address.searchParams.set("replay", place.url);
        address.hash = hashOf(place.view);
    }
    return address.href;
}
