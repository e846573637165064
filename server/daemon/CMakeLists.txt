lc_module(lc_daemon
  SOURCES admin.c archive.c bans.c beacon.c chores.c commands.c config.c feed.c frame.c lobby.c metrics.c
    offline.c players.c playlist.c requests.c server.c session.c
  PUBLIC lc_match lc_net lc_program
  PRIVATE PkgConfig::microhttpd PkgConfig::systemd Threads::Threads)

lc_program(lightconed server main.c lc_daemon)
lc_program(lightconectl server control_main.c lc_model lc_program)
