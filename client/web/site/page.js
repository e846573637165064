// Keeps the page as the client's state and the player's place say that it should be.
import { toggleFullScreen } from "./browser_tools.js";
import { all, byId, dropFocus, fill, make, onClick, setText, show } from "./dom.js";
import { acceptFiles, save } from "./files.js";
import { FlightScreen } from "./flight.js";
import { workMenu } from "./gamepad.js";
import { Home } from "./home.js";
import { LessonScreen } from "./lesson.js";
import { LobbyScreen } from "./lobby.js";
import { MatchMenu } from "./match_menu.js";
import { Navigation } from "./navigation.js";
import { picturesOf } from "./pictures.js";
import { HOME } from "./places.js";
import { ReplayScreen } from "./replay.js";
import { SettingsDialog } from "./settings.js";
import { SkillChoices } from "./skill.js";
import { TouchControls } from "./touch.js";
import { cannotStart, showTrouble, troubleOf } from "./trouble.js";
import { showView } from "./views.js";

/** @typedef {import("../platform/types.js").Client} Client */
/** @typedef {import("../platform/types.js").State} State */

/**
 * @param {import("../platform/types.js").BuiltIn[]} builtIns
 * @param {boolean} lessons
 */
function showList(builtIns, lessons) {
    setText("list-title", lessons ? "Lessons" : "Play alone");
    show("#list-skill-row", !lessons);
    const listed = builtIns.filter(({ lesson }) => lesson === lessons);
    listed.sort((one, other) => one.title.localeCompare(other.title));
    fill("list-tiles", listed, ({ name, title, description }) =>
        make(
            "a",
            { className: "tile", href: `?${new URLSearchParams({ play: name })}` },
            ...picturesOf(name),
            make("strong", {}, title),
            make("span", {}, description),
        ),
    );
}

/**
 * @param {string} title
 * @param {string} [note]
 * @param {boolean} [offersResume]
 */
function showWaiting(title, note = "", offersResume = false) {
    setText("waiting-title", title);
    setText("waiting-note", note);
    show("#waiting-resume", offersResume);
}

/** @param {State} state */
function showWaitingForGame({ game, lobby, notes }) {
    const note = notes.filter(({ from }) => !from).at(-1)?.text;
    if (game?.reconnecting) showWaiting("The connection is lost", "Trying again…");
    else if (lobby?.paused) showWaiting("Paused", note, true);
    else if (game && game.placePercent < 100)
        showWaiting("Launching…", `The place is on its way: ${game.placePercent}%`);
    else showWaiting(lobby || game?.alone ? "Launching…" : "Connecting…", game?.alone ? "" : note);
}

/**
 * The parts that need the client.
 * @param {Client} client
 * @param {Navigation} navigation
 */
function makeParts(client, navigation) {
    return {
        client,
        lobby: new LobbyScreen(client),
        menu: new MatchMenu(client),
        flight: new FlightScreen(client),
        replay: new ReplayScreen(client, navigation),
        lesson: new LessonScreen(client, navigation),
        settings: new SettingsDialog(client),
        skill: new SkillChoices(client),
        touch: new TouchControls(client),
    };
}

export class Page {
    #navigation = new Navigation(() => this.#changePlace());
    #home = new Home((password) => this.#navigation.join(password));
    /** @type {ReturnType<typeof makeParts> | null} */
    #parts = null;
    #whyNotStarted = "";
    #progress = 0;
    #hadJoined = false;

    constructor() {
        onClick(".leave", () => {
            const wasLesson = this.#parts?.client.state.game?.lesson;
            this.#navigation.visit(wasLesson ? { kind: "list", lessons: true } : HOME);
        });
        this.update();
    }

    /** @param {number} share */
    showProgress(share) {
        byId("progress", HTMLProgressElement).value = this.#progress = share;
        this.update();
    }

    /** @param {string} why */
    giveUp(why) {
        this.#whyNotStarted = why;
        show("#progress", false);
        this.update();
    }

    /** @param {Client} client */
    begin(client) {
        const { settings } = (this.#parts = makeParts(client, this.#navigation));
        show("#progress", false);
        byId("canvas").classList.add("drawn");
        for (const button of all(".open-settings")) button.removeAttribute("disabled");
        onClick(".open-settings", () => {
            this.#home.shareName(client);
            settings.open();
        });
        byId("settings").addEventListener("close", () => this.#home.shareName(client));
        byId("moment").addEventListener("close", dropFocus);
        onClick("#waiting-resume", () => client.request("resume"));
        acceptFiles((file) => this.#navigation.open(file));
        onClick(".save-journal, .watch-journal", (button) => {
            const journal = client.journal();
            if (journal && button.matches(".save-journal")) save(journal);
            else if (journal) this.#navigation.open(journal);
        });
        this.#navigation.begin(client);
    }

    /** @param {import("../platform/types.js").Asked} action */
    act(action) {
        if (action === "chat") this.#parts?.flight.openChat();
        else if (action === "full_screen") toggleFullScreen();
        else workMenu(action);
    }

    #changePlace() {
        if (this.#navigation.isLoading) {
            this.#hadJoined = false;
            if (this.#parts) this.#home.shareName(this.#parts.client);
        }
        this.update();
    }

    update() {
        if (!this.#parts) {
            showView(this.#viewWithoutClient());
            return;
        }
        const { client, lobby, menu, flight, replay, lesson, skill, touch } = this.#parts;
        const { state } = client;
        if (this.#goesHome(state)) return;
        this.#hadJoined ||= state.lobby !== null;
        for (const screen of [lobby, menu, flight, replay, lesson, skill]) screen.update(state);
        show("#last-match, .save-journal, .watch-journal", state.hasJournal);
        if (!showView(this.#viewOf(client))) return;
        touch.letGo();
        lobby.arrive();
        lesson.arrive();
    }

    /**
     * Once the client has left a game or a replay by itself, or wants a password, the page follows.
     * @param {State} state
     */
    #goesHome({ screen, failure }) {
        const navigation = this.#navigation;
        const wantsPassword = failure?.kind === "password";
        const isTroubled = navigation.failure || (failure && !wantsPassword);
        if (screen !== "home" || navigation.isLoading || navigation.isInMenus || isTroubled)
            return false;
        navigation.visit(HOME);
        if (wantsPassword) this.#home.askForPassword(failure.text);
        return true;
    }

    /** @returns {import("./views.js").ViewName} */
    #viewWithoutClient() {
        if (this.#whyNotStarted) {
            showTrouble(cannotStart(this.#whyNotStarted));
            return "trouble";
        }
        showWaiting("Loading…", `${Math.floor(this.#progress * 10) * 10}%`);
        return this.#navigation.place.kind === "home" ? "home" : "waiting";
    }

    /**
     * @param {Client} client
     * @returns {import("./views.js").ViewName}
     */
    #viewOf({ state, builtIns }) {
        const { place, isLoading } = this.#navigation;
        const trouble = troubleOf(state, this.#navigation, this.#hadJoined);
        if (trouble) {
            showTrouble(trouble);
            return "trouble";
        }
        if (place.kind === "list") showList(builtIns, place.lessons);
        if (place.kind === "home" || place.kind === "list") return place.kind;
        if (isLoading) showWaiting("Loading…");
        else if (state.screen === "waiting") showWaitingForGame(state);
        return isLoading ? "waiting" : state.screen === "over" ? "lobby" : state.screen;
    }
}
