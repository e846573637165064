lc_module(lc_app
  SOURCES actions.c app.c bindings.c buttons.c cockpit.c connection.c devices.c display.c
    eye_list.c flight.c
    hints.c invitation_panel.c lobby.c menus.c playback.c settings.c settings_menu.c sounds.c
    timeline.c ui.c
  PUBLIC lc_autopilot lc_link lc_render lc_replay lc_rules lc_text)
