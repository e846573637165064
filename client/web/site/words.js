// How the page writes names and numbers.

export const RECONNECTING = "The connection is lost. Trying again…";

/**
 * "Flat waves" for "flat-waves", and "Twins" for "lesson-twins".
 * @param {string} scenario
 */
export function titleOf(scenario) {
    const words = scenario.replace(/^lesson-/, "").replaceAll("-", " ");
    return words.replace(/^./u, (letter) => letter.toUpperCase());
}

/**
 * @param {number} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/**
 * "3:05"
 * @param {number} seconds
 */
export function minutes(seconds) {
    const whole = Math.round(seconds);
    return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, "0")}`;
}
