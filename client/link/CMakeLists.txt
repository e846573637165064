lc_module(lc_link SOURCES finder.c link.c PUBLIC lc_net lc_scene PRIVATE lc_text)
