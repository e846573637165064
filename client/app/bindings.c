#include "bindings.h"

#include <assert.h>
#include <stdbool.h>
#include <strings.h>

enum {
    LIVE = LC_IN_FLIGHT | LC_IN_LESSON,
    IN_WORLD = LIVE | LC_IN_REPLAY,
    WATCHING = LC_IN_REPLAY | LC_IN_STUDY,
    IN_SIGHT = IN_WORLD | LC_IN_STUDY
};

/* Of two that usually share a key, the later wins: in a replay, Space is `play` and not `up`. */
const lc_action_info lc_action_table[LC_ACTION_COUNT] = {
    [LC_DO_FORWARD] = {"forward", "thrust forward", IN_SIGHT, 'W', {0}},
    [LC_DO_BACK] = {"back", "thrust back", IN_SIGHT, 'S', {0}},
    [LC_DO_LEFT] = {"left", "thrust left", IN_WORLD, 'A', {0}},
    [LC_DO_RIGHT] = {"right", "thrust right", IN_WORLD, 'D', {0}},
    [LC_DO_UP] = {"up", "thrust up", IN_WORLD, LC_KEY_SPACE, {LC_PAD_UP}},
    [LC_DO_DOWN] = {"down", "thrust down", IN_WORLD, 'C', {LC_PAD_DOWN}},
    [LC_DO_ROLL_LEFT] = {"roll_left", "roll left", LIVE, 'Q', {LC_PAD_LEFT_BUMPER}},
    [LC_DO_ROLL_RIGHT] = {"roll_right", "roll right", LIVE, 'E', {LC_PAD_RIGHT_BUMPER}},
    [LC_DO_BOOST] = {"boost", "boost", IN_WORLD, LC_KEY_SHIFT, {0}},
    [LC_DO_BRAKE] = {"brake", "brake", LIVE, 'X', {LC_PAD_B, LC_MOUSE_RIGHT}},
    [LC_DO_FIRE] = {"fire", "fire", LIVE, 'F', {LC_PAD_A, LC_MOUSE_LEFT}},
    [LC_DO_DETONATE] =
        {"detonate", "set off the mines", LC_IN_FLIGHT, 'R', {LC_PAD_LEFT_STICK, LC_MOUSE_MIDDLE}},
    [LC_DO_SWIVEL] = {"swivel", "lock on, or aim by hand", LC_IN_FLIGHT, 'V', {LC_PAD_RIGHT_STICK}},
    [LC_DO_SCORES] = {"scores", "scores", IN_WORLD, LC_KEY_TAB, {LC_PAD_BACK}},
    [LC_DO_CHAT] = {"chat", "chat", LIVE, 'T', {0}},
    [LC_DO_PAUSE] = {"pause", "pause", IN_SIGHT, 'P', {0}},
    [LC_DO_MEASURED] = {"measured", "as measured", IN_SIGHT, 'M', {LC_PAD_X}},
    [LC_DO_GRID] = {"grid", "grid", IN_SIGHT, 'G', {0}},
    [LC_DO_ABERRATION] = {"aberration", "aberration", IN_SIGHT, LC_KEY_F(2), {0}},
    [LC_DO_DOPPLER] = {"doppler", "Doppler shift", IN_SIGHT, LC_KEY_F(3), {0}},
    [LC_DO_BEAMING] = {"beaming", "beaming", IN_SIGHT, LC_KEY_F(4), {0}},
    [LC_DO_COMFORT] = {"comfort", "tone effects down", IN_SIGHT, LC_KEY_F(5), {0}},
    [LC_DO_LOOK_UP] = {"look_up", "look up", LIVE, LC_KEY_UP, {0}},
    [LC_DO_LOOK_DOWN] = {"look_down", "look down", LIVE, LC_KEY_DOWN, {0}},
    [LC_DO_LOOK_LEFT] = {"look_left", "look left", LIVE, LC_KEY_LEFT, {0}},
    [LC_DO_LOOK_RIGHT] = {"look_right", "look right", LIVE, LC_KEY_RIGHT, {0}},
    [LC_DO_WEAPON_1] = {"weapon_1", "weapon 1", LIVE, '1', {0}},
    [LC_DO_WEAPON_2] = {"weapon_2", "weapon 2", LIVE, '2', {0}},
    [LC_DO_WEAPON_3] = {"weapon_3", "weapon 3", LIVE, '3', {0}},
    [LC_DO_WEAPON_4] = {"weapon_4", "weapon 4", LIVE, '4', {0}},
    [LC_DO_WEAPON_5] = {"weapon_5", "weapon 5", LIVE, '5', {0}},
    [LC_DO_WEAPON_6] = {"weapon_6", "weapon 6", LIVE, '6', {0}},
    [LC_DO_WEAPON_7] = {"weapon_7", "weapon 7", LIVE, '7', {0}},
    [LC_DO_WEAPON_8] = {"weapon_8", "weapon 8", LIVE, '8', {0}},
    [LC_DO_NEXT_WEAPON] = {"next_weapon", "next weapon", LIVE, LC_PAD_Y, {0}},
    [LC_DO_NEXT_CAPTION] = {"next_caption", "next caption", LIVE | LC_IN_STUDY, LC_KEY_ENTER, {0}},
    [LC_DO_AGAIN] = {"again", "lesson: again", LC_IN_LESSON | LC_IN_STUDY, 'R', {0}},
    [LC_DO_HELP] = {"help", "list the keys", LIVE, LC_KEY_F(1), {0}},
    [LC_DO_MENU] = {"menu", "the menu", IN_SIGHT, LC_KEY_ESCAPE, {LC_PAD_START}},
    [LC_DO_FULL_SCREEN] = {"full_screen", "full screen", IN_SIGHT | LC_IN_MENU, LC_KEY_F(11), {0}},
    [LC_DO_PLAY] = {"play", "replay: play or pause", WATCHING, LC_KEY_SPACE, {LC_PAD_A}},
    [LC_DO_SEEK_BACK] = {"seek_back", "replay: seek back", WATCHING, LC_KEY_LEFT, {LC_PAD_LEFT}},
    [LC_DO_SEEK_FORWARD] =
        {"seek_forward", "replay: seek forward", WATCHING, LC_KEY_RIGHT, {LC_PAD_RIGHT}},
    [LC_DO_FASTER] = {"faster", "replay: faster", WATCHING, LC_KEY_UP, {0}},
    [LC_DO_SLOWER] = {"slower", "replay: slower", WATCHING, LC_KEY_DOWN, {0}},
    [LC_DO_REVERSE] = {"reverse", "replay: reverse", LC_IN_REPLAY, 'R', {0}},
    [LC_DO_STEP_BACK] = {"step_back", "replay: step back", WATCHING, ',', {0}},
    [LC_DO_STEP_FORWARD] = {"step_forward", "replay: step forward", WATCHING, '.', {0}},
    [LC_DO_NEXT_BODY] = {"next_body", "replay: next body", WATCHING, 'N', {LC_PAD_RIGHT_BUMPER}},
    [LC_DO_PREVIOUS_BODY] =
        {"previous_body", "replay: previous body", WATCHING, 'B', {LC_PAD_LEFT_BUMPER}},
    [LC_DO_EYES] = {"eyes", "replay: list of eyes", LC_IN_REPLAY, 'L', {LC_PAD_Y}},
    [LC_DO_FREE_CAMERA] = {"free_camera", "replay: free camera", LC_IN_REPLAY, 'V', {0}},
    [LC_DO_CAMERA_UP] = {"camera_up", "camera: up", LC_IN_REPLAY, 'E', {0}},
    [LC_DO_CAMERA_FASTER] = {"camera_faster", "camera: faster", LC_IN_REPLAY, '=', {0}},
    [LC_DO_CAMERA_SLOWER] = {"camera_slower", "camera: slower", LC_IN_REPLAY, '-', {0}},
    [LC_DO_RECORD] = {"record", "lesson: record a row", LC_IN_STUDY, 'K', {LC_PAD_Y}},
    [LC_DO_NOTEBOOK] =
        {"notebook", "lesson: notebook or diagram", LC_IN_STUDY, LC_KEY_TAB, {LC_PAD_BACK}},
    [LC_DO_SAVE] = {"save", "lesson: save the notebook", LC_IN_STUDY, 'X', {0}},
    [LC_DO_MENU_UP] = {"menu_up", "menu: up", LC_IN_MENU, LC_KEY_UP, {LC_PAD_UP}},
    [LC_DO_MENU_DOWN] =
        {"menu_down", "menu: down", LC_IN_MENU, LC_KEY_DOWN, {LC_PAD_DOWN, LC_KEY_TAB}},
    [LC_DO_MENU_LEFT] = {"menu_left", "menu: left", LC_IN_MENU, LC_KEY_LEFT, {LC_PAD_LEFT}},
    [LC_DO_MENU_RIGHT] = {"menu_right", "menu: right", LC_IN_MENU, LC_KEY_RIGHT, {LC_PAD_RIGHT}},
    [LC_DO_ACCEPT] =
        {"accept", "menu: accept", LC_IN_MENU, LC_KEY_ENTER, {LC_PAD_A, LC_KEY_KEYPAD_ENTER}},
    [LC_DO_CANCEL] = {"cancel", "menu: back", LC_IN_MENU, LC_KEY_ESCAPE, {LC_PAD_B}},
};

int lc_action_named(const char *name)
{
    for (int action = 0; action < LC_ACTION_COUNT; action++) {
        if (strcasecmp(lc_action_table[action].name, name) == 0)
            return action;
    }
    return -1;
}

typedef enum claim {
    NO_CLAIM,
    AS_SPARE,
    AS_USUAL_KEY,
    AS_CHOSEN_KEY
} claim;

static claim claim_on(const lc_action_info *info, int key, int button)
{
    if (key == button)
        return key == info->usual_key ? AS_USUAL_KEY : AS_CHOSEN_KEY;
    return info->spares[0] == button || info->spares[1] == button ? AS_SPARE : NO_CLAIM;
}

int lc_action_of(const int keys[LC_ACTION_COUNT], lc_situation situation, int button)
{
    int owner = -1;
    claim strongest = AS_SPARE;
    for (int action = 0; button != 0 && action < LC_ACTION_COUNT; action++) {
        const lc_action_info *info = &lc_action_table[action];
        claim made = info->situations & situation ? claim_on(info, keys[action], button) : NO_CLAIM;
        if (made >= strongest) {
            strongest = made;
            owner = action;
        }
    }
    return owner;
}

int lc_rival_of(const int keys[LC_ACTION_COUNT], lc_action action)
{
    const lc_action_info *info = &lc_action_table[action];
    for (lc_situation situation = LC_IN_FLIGHT; situation <= LC_IN_MENU; situation *= 2) {
        int owner = lc_action_of(keys, situation, keys[action]);
        if ((info->situations & situation) && owner != (int)action &&
            keys[owner] != lc_action_table[owner].usual_key)
            return owner;
    }
    return -1;
}

void lc_bind(int keys[LC_ACTION_COUNT], lc_action action, int button)
{
    assert(button > 0 && button < LC_BUTTON_COUNT);
    for (int other = 0; other < LC_ACTION_COUNT; other++) {
        bool meets = lc_action_table[other].situations & lc_action_table[action].situations;
        if (meets && other != (int)action && keys[other] == button)
            keys[other] = keys[action] != button ? keys[action] : lc_action_table[other].usual_key;
    }
    keys[action] = button;
}
