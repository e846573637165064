lc_module(lc_wire SOURCES channel.c discovery.c frames.c message.c password.c wire_briefing.c
  wire_place.c wire_review.c wire_slice.c wire_terse.c
  PUBLIC lc_proto lc_slice PRIVATE lc_text PkgConfig::sodium)
