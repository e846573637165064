lc_module(lc_daemon
  SOURCES admin.c bans.c beacon.c check.c commands.c config.c invite.c launch.c listener.c
    metrics.c offline.c page.c peer.c server.c service.c summary.c
  PUBLIC lc_host lc_net lc_program lc_recorder lc_web
  PRIVATE PkgConfig::microhttpd PkgConfig::qrencode PkgConfig::systemd Threads::Threads)
file(RELATIVE_PATH data_from_bin ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/lightcone)
set_source_files_properties(page.c PROPERTIES COMPILE_DEFINITIONS LC_DATA_FROM_BIN="${data_from_bin}")

lc_program(lightconed server main.c lc_daemon)
lc_program(lightconectl server control_main.c lc_program lc_model)
