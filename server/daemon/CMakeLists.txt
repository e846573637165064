lc_module(lc_daemon
  SOURCES admin.c beacon.c bookmark.c check.c commands.c config.c crashes.c invite.c launch.c
    listener.c lists.c metrics.c offline.c order.c page.c peer.c seats_file.c server.c service.c
    summary.c unfinished.c
  PUBLIC lc_host lc_net lc_program lc_recorder lc_web
  PRIVATE lc_site PkgConfig::microhttpd PkgConfig::qrencode PkgConfig::sodium PkgConfig::systemd
    Threads::Threads)

lc_program(lightconed server main.c lc_daemon)
# It takes the place of malloc, unless a sanitizer, which comes first, has.
target_sources(lightconed PRIVATE heap.c)
target_link_libraries(lightconed PRIVATE ${MIMALLOC_LIBRARY})
lc_optimise_as_one(lightconed lc_brains lc_model lc_physics lc_place lc_ship lc_sim lc_slice
  lc_ways)
lc_program(lightconectl server control_main.c lc_program lc_model)
