add_executable(lightcone browser.c client.c keys.c lesson_state.c main.c preferences.c socket.c state.c typesetter.c)
target_link_libraries(lightcone PRIVATE lc_app lc_local PkgConfig::jansson PkgConfig::sodium)
set_target_properties(lightcone PROPERTIES SUFFIX .mjs)
target_link_options(lightcone PRIVATE --no-entry -sENVIRONMENT=web -sMODULARIZE -sEXPORT_ES6
  -sUSE_ES6_IMPORT_META=0 -sDYNAMIC_EXECUTION=0 -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=64MB
  -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sEXPORTED_RUNTIME_METHODS=ccall,FS)
