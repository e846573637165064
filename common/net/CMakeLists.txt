lc_module(lc_net SOURCES address.c networks.c stream.c PUBLIC lc_wire PkgConfig::uv PRIVATE lc_text)
