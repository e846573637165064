lc_module(lc_lan SOURCES finder.c tcp.c PUBLIC lc_link lc_net PRIVATE lc_text)
