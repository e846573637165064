#include "site_sections.h"

#include "errands.h"
#include "text.h"

#include <string.h>

static const double REACH = 0.6;
static const double RESTOCK = 10;
static const lc_look DEPOT_LOOK = {.shape = LC_SHAPE_CUBE, .size = 0.3};
static const lc_look GOAL_LOOK = {.shape = LC_SHAPE_RING, .colour = 0xffc850};
static const lc_look BEACON_LOOK = {
    .shape = LC_SHAPE_SPHERE, .colour = 0xffc850, .size = 0.4, .blink = 1};
static const uint32_t ITEM_COLOURS[] = {[LC_ITEM_REPAIR] = 0x3ad868,
                                        [LC_ITEM_BOOST] = 0x3ce1f0,
                                        [LC_ITEM_WEAPON] = 0xff9628,
                                        [LC_ITEM_MUON] = 0xf04ad2};
/* Marks are so many of the beacons' gaps apart: unless they are given, and at the least. */
static const double USUAL_MARKS = 5;
static const double CLOSEST_MARKS = 3;

static bool read_pilots_weapon(const lc_value *value, void *field, lc_error *error)
{
    const lc_game *game = &((const lc_draft *)value->source->context)->setup->game;
    lc_text_drop_joiners(value->text);
    for (uint32_t place = 0; place < game->weapon_count; place++) {
        if (strcmp(game->weapons[place].name, value->text) != 0)
            continue;
        *(uint32_t *)field = place;
        return game->weapons[place].rounds > 0 ||
               lc_reject(error,
                         "%s never runs out, so a depot of it gives nothing. Give it \"rounds\".",
                         lc_quote(value->text).text);
    }
    return lc_reject(error, "%s is not among the weapons of [pilot].", lc_quote(value->text).text);
}

const lc_value_type lc_value_pilots_weapon[1] = {
    {read_pilots_weapon, .size = sizeof(uint32_t), .style = LC_INI_NAME}};

/* `site` is the start of the section's struct. */
static bool read_site(lc_draft *draft, lc_site *site, lc_look look)
{
    *site = (lc_site){.reach = REACH, .look = look};
    if (!lc_draft_name(draft, site->name) || !lc_ini_read_section(draft->file, site))
        return false;
    if (lc_vec3_length(site->position) <= LC_OUTER_WALL * draft->setup->arena.radius)
        return true;
    lc_ini_blame(draft->file, "position");
    return lc_reject(draft->error, "this is outside the arena, where no pilot can go.");
}

static bool check_item(lc_draft *draft, lc_depot *depot)
{
    bool has_item = lc_ini_line_of(draft->file, "item");
    bool has_weapon = lc_ini_line_of(draft->file, "weapon");
    if (!has_item && !has_weapon)
        return lc_reject(draft->error, "this depot needs an item: repair, boost, weapon or muon.");
    if (!has_item)
        depot->item = LC_ITEM_WEAPON;
    lc_ini_blame(draft->file, "item");
    if (has_weapon && depot->item != LC_ITEM_WEAPON)
        return lc_reject(draft->error, "a depot gives one thing, and this has a weapon as well.");
    if (!has_weapon && depot->item == LC_ITEM_WEAPON)
        return lc_reject(draft->error, "this depot needs a weapon, as in \"weapon = mine\".");
    if (depot->item == LC_ITEM_BOOST && draft->setup->game.fittings.boost_store == 0)
        return lc_reject(draft->error, "boost never runs out, since [pilot] has no boost_store.");
    return true;
}

bool lc_read_depot(lc_draft *draft)
{
    lc_game *game = &draft->setup->game;
    if (game->depot_count == LC_DEPOT_LIMIT)
        return lc_reject(draft->error, "the limit is %d depots.", LC_DEPOT_LIMIT);
    lc_depot depot = {.restock = RESTOCK};
    if (!read_site(draft, &depot.site, DEPOT_LOOK) || !check_item(draft, &depot))
        return false;
    if (!lc_ini_line_of(draft->file, "colour"))
        depot.site.look.colour = ITEM_COLOURS[depot.item];
    draft->depot_sections[game->depot_count] = draft->file->section;
    game->depots[game->depot_count++] = depot;
    return true;
}

/* It is a scripted body as well, so that it is seen like anything else. */
bool lc_read_goal(lc_draft *draft)
{
    lc_site *goal = &draft->setup->game.goal;
    if (goal->reach > 0)
        return lc_reject(draft->error, "a match has only one goal.");
    if (!read_site(draft, goal, GOAL_LOOK))
        return false;
    if (!lc_ini_line_of(draft->file, "size"))
        goal->look.size = 2 * goal->reach;
    lc_script body = lc_script_default(goal->name);
    body.position = goal->position;
    body.hull.look = goal->look;
    LC_PUSH(draft->setup->scripts, body);
    return true;
}

static bool set_marks(lc_draft *draft)
{
    lc_game *game = &draft->setup->game;
    double gap = lc_beacon_gap(game);
    lc_ini_blame(draft->file, "position");
    if (gap <= game->beacons[0].reach + game->beacons[1].reach)
        return lc_reject(draft->error, "the beacons are %.6g apart, so their reaches overlap.",
                         gap);
    if (game->marks == 0)
        game->marks = USUAL_MARKS * gap;
    if (game->marks >= CLOSEST_MARKS * gap * (1 - 1e-9))
        return true;
    lc_draft_blame(draft, draft->singles[LC_SECTION_MATCH], "marks");
    return lc_reject(draft->error,
                     "marks is %.6g, and must be at least %.6g: %g times the beacons' distance.",
                     game->marks, CLOSEST_MARKS * gap, CLOSEST_MARKS);
}

bool lc_read_beacon_site(lc_draft *draft)
{
    lc_game *game = &draft->setup->game;
    if (game->beacon_count == LC_BEACON_COUNT)
        return lc_reject(draft->error, "a match has only two beacons.");
    if (!read_site(draft, &game->beacons[game->beacon_count], BEACON_LOOK))
        return false;
    draft->beacon_sections[game->beacon_count] = draft->file->section;
    return ++game->beacon_count < LC_BEACON_COUNT || set_marks(draft);
}
