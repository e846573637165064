// A lesson's bar, questions, caption and notebook. The picture and the diagram are the client's.
import {
    all,
    byId,
    dropFocus,
    fill,
    make,
    onClick,
    onSubmit,
    setText,
    show,
    typed,
} from "./dom.js";
import { showCaption } from "./flight.js";
import { addressOf } from "./places.js";

/** @typedef {import("../platform/types.js").Client} Client */
/** @typedef {import("../platform/types.js").Lesson} Lesson */

const UNSAVED = "Your rows are not saved. Leave all the same?";

export class LessonScreen {
    #client;
    #navigation;
    #field = byId("prediction", HTMLInputElement);
    #name = byId("pupil", HTMLInputElement);
    /** @type {Lesson["question"]} */
    #asked = null;

    /**
     * @param {Client} client
     * @param {import("./navigation.js").Navigation} navigation
     */
    constructor(client, navigation) {
        this.#client = client;
        this.#navigation = navigation;
        onSubmit("question", () => this.#answer(this.#field.value));
        onClick("#skip", () => this.#answer(null));
        onClick("#lesson-close", () => {
            if (!client.state.lesson?.isUnsaved || confirm(UNSAVED))
                navigation.visit({ kind: "list", lessons: true });
        });
        onClick("#open-notebook", () => this.#openNotebook());
        onClick("#lesson-link", () => this.#offerLink());
        this.#name.addEventListener("input", () => client.set("name", this.#name.value));
        byId("notebook").addEventListener("close", dropFocus);
        // A click must leave the focus off these buttons, or Space would press them again.
        byId("lesson-bar").addEventListener("mousedown", (event) => event.preventDefault());
        addEventListener("beforeunload", (event) => {
            if (client.state.lesson?.isUnsaved) event.preventDefault();
        });
    }

    /** @param {string | null} text */
    #answer(text) {
        setText("question-error", this.#client.answer(text));
    }

    #openNotebook() {
        const { name = "" } = this.#client.settings();
        this.#name.value = name === "pilot" ? "" : name;
        byId("notebook", HTMLDialogElement).showModal();
    }

    async #offerLink() {
        const place = await this.#navigation.placeToPassOn();
        setText("moment-title", "Link to this lesson");
        setText(
            "moment-text",
            location.protocol === "file:"
                ? "This page is a file, which you can pass on as it is."
                : "It opens this lesson from its start, with none of your answers.",
        );
        byId("moment-link", HTMLInputElement).value = addressOf(place);
        byId("moment", HTMLDialogElement).showModal();
    }

    /** @param {import("../platform/types.js").State} state */
    update({ lesson, usesTouch }) {
        const canvas = byId("canvas");
        const home = lesson ? byId("stage") : document.body;
        if (canvas.parentElement !== home) home.prepend(canvas);
        if (!lesson) return void (this.#asked = null);
        setText("lesson-title", lesson.title);
        setText("control", lesson.control);
        show("#lesson-tools .of-control", lesson.control !== "");
        setText("side", lesson.showsPlot ? "Diagram" : "Plot");
        show("#ride", lesson.riders > 1);
        for (const button of all("#lesson-tools button"))
            button.toggleAttribute("disabled", lesson.question !== null);
        showCaption("lesson-words", this.#client, lesson.words, usesTouch, true);
        byId("lesson-words").classList.toggle("notice", lesson.isNotice);
        this.#showQuestion(lesson.question);
        this.#showNotebook(lesson);
    }

    /** @param {Lesson["question"]} question */
    #showQuestion(question) {
        show("#question", question !== null);
        if (question?.number === this.#asked?.number) return;
        this.#asked = question;
        dropFocus();
        if (!question) return;
        setText(
            "question-number",
            `Predict first: question ${question.number} of ${question.count}`,
        );
        setText("question-text", question.text);
        setText("question-error", "");
        setText("prediction-unit", question.unit);
        show("#prediction-row", question.choices.length === 0);
        this.#field.value = "";
        fill("choices", question.choices, (text, place) =>
            make("button", { type: "button", onclick: () => this.#answer(`${place + 1}`) }, text),
        );
        this.arrive();
    }

    /** For when its view comes up. A phone's keyboard would cover the question. */
    arrive() {
        if (this.#asked?.choices.length === 0 && !this.#client.state.usesTouch) this.#field.focus();
    }

    /** @param {Lesson} lesson */
    #showNotebook({ answers, headings, rows }) {
        fill("answers", answers, ({ question, verdict, isRight }) =>
            make(
                "li",
                {},
                make("p", { className: "quiet" }, typed(question)),
                make("p", { className: isRight ? "right" : "" }, typed(verdict)),
            ),
        );
        fill("rows", rows.length ? [headings, ...rows] : [], (cells, place) =>
            make("tr", {}, ...cells.map((cell) => make(place ? "td" : "th", {}, typed(cell)))),
        );
        show("#no-rows", rows.length === 0);
    }
}
