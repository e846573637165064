lc_module(lc_web
  SOURCES handshake.c http.c replays.c reply.c request.c routes.c site.c web.c websocket.c
  PUBLIC lc_net lc_program
  PRIVATE lc_journal lc_site PkgConfig::microhttpd PkgConfig::nettle ${WSLAY_LIBRARY}
    Threads::Threads)
lc_embed(lc_web lc_web_pages no-site.html)
