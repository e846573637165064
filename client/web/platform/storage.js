// A browser that is told to store nothing throws, and the game is still playable there.

/** @param {boolean} lasting */
const storeOf = (lasting) => (lasting ? localStorage : sessionStorage);

/**
 * @param {string} key
 * @param {string} text
 * @param {boolean} lasting
 */
export function keep(key, text, lasting) {
    try {
        storeOf(lasting).setItem(`lightcone ${key}`, text);
    } catch {
        // It holds until the page is left.
    }
}

/**
 * @param {string} key
 * @param {boolean} lasting
 */
export function recall(key, lasting) {
    try {
        return storeOf(lasting).getItem(`lightcone ${key}`) ?? "";
    } catch {
        return "";
    }
}
