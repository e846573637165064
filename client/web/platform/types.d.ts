// What the page sees of the client. The page has the menus, and all that people read at length or
// type. The client has the canvas: flight, the HUD, replays, and the sky behind the menus.

export interface Options {
    /** The page sizes it with CSS. The client sets its pixels, and draws in every frame. */
    canvas: HTMLCanvasElement;
    /** From 0 to 1, while the module is fetched. */
    onProgress?: (share: number) => void;
    /** Whenever the state differs from the last. A part that is the same is the same object. */
    onState: (state: State) => void;
    /** The player has pressed the key or button of one of these actions. */
    onAction: (action: Asked) => void;
    /** The pupil has asked to save a lesson's notebook. */
    onFile: (file: File) => void;
}

/** The last six are a gamepad's, while the page has a menu up. */
export type Asked =
    | "chat"
    | "full_screen"
    | "menu_up"
    | "menu_down"
    | "menu_left"
    | "menu_right"
    | "accept"
    | "cancel";

export type Screen =
    | "home" // in no game: only the sky
    | "waiting" // for a server to answer, or for a match to begin
    | "best-kill" // of the match that has just ended, before its results
    | "lobby" // with `results`, after a match
    | "over" // the server has stopped after its last match, and only `results` are left
    | "flight" // a match, or a lesson that a server hosts
    | "lesson" // one that is simulated in this tab
    | "menu" // over flight, which goes on behind it. Esc, or losing the pointer lock, opens it.
    | "replay";

export interface State {
    screen: Screen;
    /** Why the last game or replay ended or did not begin. Null again when another is begun. */
    failure: Failure | null;
    /** "lost" until the browser gives the context back. The game goes on meanwhile. */
    graphics: "good" | "lost";
    game: Game | null;
    /** Null until the server has sent one. It lists no members during a match. */
    lobby: Lobby | null;
    results: Results | null;
    /** Chat and the server's notices, oldest first: the last 16. */
    notes: Note[];
    /** With its keys named. It is on the canvas too, unless `showCaptions(false)`. */
    caption: string;
    /** The same as its scenario has it, with actions in braces: "Hold {forward}". */
    rawCaption: string;
    replay: Replay | null;
    lesson: Lesson | null;
    /** The last match that was played alone has ended, and `journal()` gives it. */
    hasJournal: boolean;
    /** Flight wants the pointer lock and lacks it. A click on the canvas takes it. */
    wantsClick: boolean;
    /** The player last used a finger or a pen. The HUD then names no keys. */
    usesTouch: boolean;
}

export interface Failure {
    /** "password" is a missing or a wrong one. After "crash" only a reload helps. */
    kind: "password" | "connection" | "file" | "crash";
    /** A sentence for the player, such as a full server's own words. */
    text: string;
}

export interface Game {
    alone: boolean;
    server: string;
    /** As the server has it, which may differ from the name that was given. */
    pilot: string;
    reconnecting: boolean;
    /** The player rides a lesson, and has no ship. */
    lesson: boolean;
    /** It is seen from above. */
    flat: boolean;
    /** Its pilots have guns. */
    armed: boolean;
    /** The pilot has laid mines that it can set off. */
    hasMines: boolean;
    /** How much of the next match's place the server has sent. */
    placePercent: number;
}

export interface Lobby {
    scenario: string;
    title: string;
    /** The built-in scenario whose picture shows it, or empty. */
    picture: string;
    description: string;
    scenarios: string[];
    /** One for each of those. */
    titles: string[];
    teams: string[];
    /** Of the next match's NPCs: rookie, veteran or ace. Empty during a match. */
    skill: string;
    members: { name: string; team: string; ready: boolean; host: boolean; you: boolean }[];
    /** Whole seconds, counting down. 0 while nobody is ready. */
    startsIn: number;
    playing: boolean;
    paused: boolean;
    youAreHost: boolean;
    /** Where others can join, or empty. */
    link: string;
    /** The rows of its QR code, with "#" for a dark square, and no margin. */
    code: string[];
}

export interface Results {
    verdict: string;
    headings: string[];
    /** Best first, with a cell for each heading. */
    rows: Row[];
    /** Empty unless it was played by teams. */
    teams: { name: string; score: number }[];
    awards: { title: string; name: string; feat: string; you: boolean }[];
    /** Each pilot's matches, wins, kills and deaths at this host, best first. */
    evening: Row[];
    hasBestKill: boolean;
}

export interface Row {
    name: string;
    team: string;
    you: boolean;
    cells: (string | number)[];
}

export interface Note {
    /** It rises with each note of a game. */
    id: number;
    /** Empty for the server's own. */
    from: string;
    text: string;
}

export interface Replay {
    /** Reference time, to a tenth while it plays, and exact while it is paused. */
    time: number;
    /** When it ends. One that was cut may begin later than 0. */
    duration: number;
    /** The body that is ridden, or empty for the free camera. */
    eye: string;
    paused: boolean;
}

export interface Lesson {
    title: string;
    /** "speed 0.8c" */
    control: string;
    measured: boolean;
    /** How many bodies may be ridden, and which is. */
    riders: number;
    rider: string;
    paused: boolean;
    /** It has once been watched to its end. */
    hasEnded: boolean;
    /** The canvas has the plot of the rows, in place of the diagram. */
    showsPlot: boolean;
    /** The caption, or a notice in its place, with actions in braces. */
    words: string;
    isNotice: boolean;
    /** Nothing plays while one waits. With no choices it asks for a number, in `unit`. */
    question: {
        number: number;
        count: number;
        text: string;
        choices: string[];
        unit: string;
    } | null;
    answers: { question: string; verdict: string; isRight: boolean }[];
    headings: string[];
    /** With a cell for each heading. */
    rows: string[][];
    isUnsaved: boolean;
}

export interface BuiltIn {
    name: string;
    title: string;
    description: string;
    lesson: boolean;
}

export interface Action {
    /** As in a settings file: "fire", "boost", "weapon_1", "next_caption"... */
    name: string;
    label: string;
    /** What is printed on its key. */
    key: string;
}

export interface Stick {
    /** Each from -1 to 1. */
    right: number;
    down: number;
}

export type Request =
    | "ready"
    | "not_ready"
    | "team"
    | "scenario"
    | "skill"
    | "start"
    | "pause"
    | "resume"
    | "restart"
    | "end";

export interface View {
    eye?: string;
    time?: number;
    paused?: boolean;
    /** As the client's --plain. */
    plain?: boolean;
}

/** The client itself reads the keyboard (unless a field, button or link has the focus), the pointer
 * over the canvas and gamepads. It also has the pointer lock, the sound, the settings' storage, the
 * token that gives a reloaded tab its ship back, and the frames of a hidden tab. */
export interface Client {
    readonly state: State;
    /** The matches and lessons that `play` takes. */
    readonly builtIns: BuiltIn[];

    // Each of these five first leaves whatever is under way. A failure comes in the state.

    /** As the setting "name". `url` is relative to the page, and is "socket" unless it is given. */
    join(options?: {
        url?: string;
        password?: string;
        spectate?: string;
        autopilot?: boolean;
    }): void;
    /** Starts a built-in match or lesson at once. Its results come with the screen "lobby". */
    play(name: string, options?: { autopilot?: boolean }): void;
    /** A journal is replayed. Anything else is played as a scenario. It keeps `bytes`. */
    open(fileName: string, bytes: Uint8Array, view?: View): void;
    /** Opens what `lightcone-match share` put in this page. False if it has nothing. */
    openShared(view?: View): Promise<boolean>;
    /** Gives up the ship. A match that was played alone then has its journal. */
    leave(): void;

    /** `name` is for "team" and "scenario". */
    request(kind: Request, name?: string): void;
    say(text: string): void;
    /** A lesson's question: a number, that of a choice, or null to skip. Returns any complaint. */
    answer(typed: string | null): string;
    /** Goes between "flight" and "menu". Called from a click, closing it takes the pointer lock. */
    showMenu(shown: boolean): void;
    /** Goes between "lobby" and "best-kill". */
    showBestKill(shown: boolean): void;
    /** Whether the canvas has captions and chat. */
    showCaptions(shown: boolean): void;
    /** A file for `lightcone-match`, while `hasJournal`. */
    journal(): File | null;

    /** For touch: they add to a gamepad's. */
    setSticks(thrust: Stick, aim: Stick): void;
    /** For touch: holds or lets go of an action, by its name. */
    hold(action: string, down: boolean): void;

    /** Each as a settings file has it: name, mouse_speed, invert ("yes" or "no"), fov, volume,
     * quality, hud, swivel, grid, aberration, doppler, beaming, comfort. */
    settings(): Record<string, string>;
    /** Sets and keeps one. Returns why it cannot be, or an empty string. */
    set(key: string, text: string): string;
    actions(): Action[];
    /** `code` is a KeyboardEvent's. False if that key cannot be used. */
    bind(action: string, code: string): boolean;
    resetKeys(): void;

    /** For benchmarks and tests: this game's frames, and the median time of one outside GL. */
    figures(): { frames: number; medianMs: number; quality: string };
    /** Draws a frame now, and gives it as a PNG. */
    screenshot(): Promise<Blob>;
}
