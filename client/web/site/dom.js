// Finding and making elements. Strings only ever become text nodes, so nobody's words are markup.

/**
 * @template {Element} [T=HTMLElement]
 * @param {string} id
 * @param {new () => T} [type]
 * @returns {T}
 */
export function byId(id, type) {
    /** @type {Element | null} */
    const element = document.getElementById(id);
    if (!(element instanceof (type ?? HTMLElement))) throw new TypeError(`the page lacks #${id}`);
    return /** @type {T} */ (/** @type {Element} */ (element));
}

/**
 * @param {string} selector
 * @param {ParentNode} [within]
 */
export function all(selector, within = document) {
    return /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
export function make(tag, properties, ...children) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
}

/**
 * A person's words, which may run from right to left without moving their neighbours.
 * @param {string} text
 * @param {string} [className]
 */
export const typed = (text, className = "") => make("bdi", { className }, text);

/**
 * It leaves the same text alone, which a screen reader would otherwise read again.
 * @param {string} id
 * @param {string} text
 */
export function setText(id, text) {
    const element = byId(id);
    if (element.textContent !== text) element.textContent = text;
}

/**
 * @param {string} selector
 * @param {boolean} shown
 */
export function show(selector, shown) {
    for (const element of all(selector)) {
        if (element.hidden === shown) element.hidden = !shown;
    }
}

/**
 * @param {string} selector
 * @param {(element: HTMLElement) => void} action
 */
export function onClick(selector, action) {
    for (const element of all(selector)) element.addEventListener("click", () => action(element));
}

/**
 * @param {string} id
 * @param {() => void} action
 */
export function onSubmit(id, action) {
    byId(id).addEventListener("submit", (event) => {
        event.preventDefault();
        action();
    });
}

/** @type {WeakMap<Element, string>} */
const filledFrom = new WeakMap();

/**
 * Gives an element a child for each item. While the items stay the same so do the children, with
 * their focus and selection.
 * @template T
 * @param {string} id
 * @param {T[]} items
 * @param {(item: T, place: number) => Node | string} childOf
 */
export function fill(id, items, childOf) {
    const element = byId(id);
    const source = JSON.stringify(items);
    if (filledFrom.get(element) !== source) element.replaceChildren(...items.map(childOf));
    filledFrom.set(element, source);
}

/** While a button or a field has the focus, keys do not reach the ship. */
export function dropFocus() {
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
}
