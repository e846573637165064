lc_module(lc_app
  SOURCES actions.c app.c bindings.c buttons.c cockpit.c connection.c devices.c display.c
    eye_list.c flight.c
    hints.c invitation_panel.c kill_replay.c lesson_bar.c lesson_list.c lesson_screen.c lobby.c
    match_card.c menus.c playback.c question_card.c settings.c settings_menu.c sounds.c
    timeline.c ui.c
  PUBLIC lc_autopilot lc_blackboard lc_link lc_render lc_replay lc_rules lc_text)
# A browser's page fetches these only when it shows them.
if(NOT EMSCRIPTEN)
  file(GLOB pictures CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/scenarios/pictures/*.jpg)
endif()
lc_embed(lc_app lc_match_pictures ${pictures})
