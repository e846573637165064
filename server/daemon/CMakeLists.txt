lc_module(lc_daemon
  SOURCES admin.c bans.c beacon.c check.c commands.c config.c invite.c launch.c listener.c
    metrics.c offline.c page.c peer.c server.c service.c summary.c
  PUBLIC lc_host lc_net lc_program lc_recorder lc_web
  PRIVATE lc_site PkgConfig::microhttpd PkgConfig::qrencode PkgConfig::systemd Threads::Threads)

lc_program(lightconed server main.c lc_daemon)
lc_program(lightconectl server control_main.c lc_program lc_model)
