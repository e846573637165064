lc_module(lc_scenario
  SOURCES changes.c copies.c draft.c ending.c game_sections.c keys.c lesson.c load.c meshes.c
    questions.c scale.c scripts.c sections.c scenario.c solids.c
    terms.c site_sections.c values.c watch.c
  PUBLIC lc_readout lc_rules lc_sim lc_text)
if(EMSCRIPTEN)
  target_sources(lc_scenario PRIVATE import_none.c)
else()
  target_sources(lc_scenario PRIVATE import.c ply.c triangles.c)
  target_link_libraries(lc_scenario PRIVATE PkgConfig::assimp)
endif()
file(GLOB built_in CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/scenarios/*.ini)
lc_embed(lc_scenario lc_built_in_scenarios ${built_in})
