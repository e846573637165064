lc_module(lc_link SOURCES link.c PUBLIC lc_scene lc_wire PRIVATE lc_text)
