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
install(FILES sysusers.conf DESTINATION lib/sysusers.d RENAME lightcone-server.conf COMPONENT server)
install(FILES lightconed.conf alerts.yml dashboard.json ../examples/bot.py
  DESTINATION ${share}/lightcone COMPONENT server)

# The manual and all that it links to, laid out as in the source, so that its links work.
set(manual ${share}/doc/lightcone)
install(DIRECTORY ../docs ../examples DESTINATION ${manual} COMPONENT server
  PATTERN __pycache__ EXCLUDE)
install(DIRECTORY kubernetes DESTINATION ${manual}/deploy COMPONENT server)
foreach(file README.md LICENSE common/journal/clip.sql common/journal/place.sql
    common/journal/schema.sql common/rules/include/rules.h deploy/Containerfile deploy/alerts.yml
    deploy/dashboard.json proto/lightcone.proto)
  get_filename_component(folder ${file} DIRECTORY)
  install(FILES ../${file} DESTINATION ${manual}/${folder} COMPONENT server)
endforeach()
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

if(LIGHTCONE_CLIENT)
  lc_document(lightcone client "a game in which special relativity is exact")
  install(FILES lightcone.desktop DESTINATION ${share}/applications COMPONENT client)
  install(FILES lightcone.svg DESTINATION ${share}/icons/hicolor/scalable/apps COMPONENT client)
endif()
