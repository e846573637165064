set(share ${CMAKE_INSTALL_DATADIR})
find_program(HELP2MAN help2man)

# A program's manual page is made from its --help, and so is its completion.
function(lc_document program component summary)
  install(FILES completion.bash DESTINATION ${share}/bash-completion/completions RENAME ${program}
    COMPONENT ${component})
  if(NOT HELP2MAN OR CMAKE_CROSSCOMPILING OR LIGHTCONE_SANITIZE)
    return()
  endif()
  add_custom_command(OUTPUT ${program}.1 DEPENDS ${program} manual.h2m VERBATIM
    COMMAND ${HELP2MAN} --no-info --source=Lightcone "--name=${summary}"
      --include=${CMAKE_CURRENT_SOURCE_DIR}/manual.h2m --output=${program}.1 $<TARGET_FILE:${program}>)
  add_custom_target(${program}-manual ALL DEPENDS ${program}.1)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${program}.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1
    COMPONENT ${component})
endfunction()

lc_document(lightconed server "the server of a game in which special relativity is exact")
lc_document(lightconectl server "control a running Lightcone server")
lc_document(lightcone-match server "analyse the journal of a Lightcone match")
lc_document(lightcone-bot server "fly pilots on a Lightcone server, and measure it")

install(FILES lightconed.service lightconed@.service DESTINATION lib/systemd/system COMPONENT server)
install(FILES lightconed.conf alerts.yml ../examples/bot.py DESTINATION ${share}/lightcone
  COMPONENT server)
install(DIRECTORY ../docs/ DESTINATION ${share}/doc/lightcone COMPONENT server)
install(FILES ../README.md ../LICENSE DESTINATION ${share}/doc/lightcone COMPONENT server)
install(FILES ../LICENSE DESTINATION ${share}/doc/liblightcone-dev COMPONENT library)
# A system's own copy, and a package, also get the settings in /etc, unless some are there.
install(CODE "
  if(CMAKE_INSTALL_PREFIX MATCHES \"^(.*)/usr$\")
    set(etc \"\${CMAKE_MATCH_1}/etc/lightcone\")
    if(NOT EXISTS \"\$ENV{DESTDIR}\${etc}/lightconed.conf\")
      file(INSTALL \"${CMAKE_CURRENT_SOURCE_DIR}/lightconed.conf\" DESTINATION \"\${etc}\")
    endif()
  endif()" COMPONENT server)

install(DIRECTORY ${PROJECT_BINARY_DIR}/web/ DESTINATION ${share}/lightcone/web OPTIONAL COMPONENT web)
install(FILES ../LICENSE DESTINATION ${share}/doc/lightcone-web COMPONENT web)

set(CPACK_COMPONENTS_ALL server library)
if(TARGET lightcone-python)
  list(APPEND CPACK_COMPONENTS_ALL python)
endif()
configure_file(packaging.cmake.in packaging.cmake @ONLY)
set(CPACK_PROJECT_CONFIG_FILE ${CMAKE_CURRENT_BINARY_DIR}/packaging.cmake)
if(LIGHTCONE_CLIENT)
  lc_document(lightcone client "a game in which special relativity is exact")
  install(FILES lightcone.desktop DESTINATION ${share}/applications COMPONENT client)
  install(FILES lightcone.svg DESTINATION ${share}/icons/hicolor/scalable/apps COMPONENT client)
  list(APPEND CPACK_COMPONENTS_ALL client)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Lightcone project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "multiplayer game engine with exact special relativity")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION games)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DEBIAN_SERVER_PACKAGE_NAME lightcone-server)
set(CPACK_DEBIAN_SERVER_DESCRIPTION "The daemon, its control program, the bot and the analyst's tool.")
set(CPACK_DEBIAN_SERVER_PACKAGE_CONTROL_EXTRA ${CMAKE_CURRENT_SOURCE_DIR}/debian/conffiles
  ${CMAKE_CURRENT_SOURCE_DIR}/debian/postinst ${CMAKE_CURRENT_SOURCE_DIR}/debian/prerm)
set(CPACK_DEBIAN_SERVER_PACKAGE_RECOMMENDS lightcone-web)
set(CPACK_DEBIAN_WEB_PACKAGE_NAME lightcone-web)
set(CPACK_DEBIAN_WEB_DESCRIPTION "The game for browsers, which the server or any web host can serve.")
set(CPACK_DEBIAN_WEB_PACKAGE_ARCHITECTURE all)
set(CPACK_DEBIAN_WEB_PACKAGE_SHLIBDEPS OFF)
set(CPACK_DEBIAN_CLIENT_PACKAGE_NAME lightcone)
set(CPACK_DEBIAN_CLIENT_DESCRIPTION "The game, and the viewer of replays.")
set(CPACK_DEBIAN_CLIENT_PACKAGE_DEPENDS
  "lightcone-server (= ${PROJECT_VERSION}), libegl1, libgl1, libgl1-mesa-dri, fonts-dejavu-core")
set(CPACK_DEBIAN_CLIENT_PACKAGE_RECOMMENDS "fonts-noto-ui-core | fonts-noto-core, \
fonts-wqy-microhei | fonts-noto-cjk, fonts-noto-color-emoji")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME liblightcone-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION "The physics, as a C library with its headers.")
set(CPACK_DEBIAN_PYTHON_PACKAGE_NAME python3-lightcone)
set(CPACK_DEBIAN_PYTHON_PACKAGE_SECTION python)
set(CPACK_DEBIAN_PYTHON_DESCRIPTION "Journals as DataFrames, and matches step by step, in Python.")
set(CPACK_DEBIAN_PYTHON_PACKAGE_DEPENDS "python3 (>= 3.10), python3-numpy, python3-pandas")
set(CPACK_DEBIAN_PYTHON_PACKAGE_RECOMMENDS "python3-distributed, python3-matplotlib")
include(CPack)
