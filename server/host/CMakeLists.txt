lc_module(lc_host
  SOURCES claim.c context.c delivery.c door.c drain.c feed.c highlights.c host.c lacks.c leaving.c live.c
    lobby.c lockstep.c pacing.c playlist.c recall.c requests.c schedule.c seats.c session.c
    talk.c teams.c vote.c
  PUBLIC lc_match lc_wire)
