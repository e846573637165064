lc_module(lc_local SOURCES local.c pipe.c PUBLIC lc_host lc_link lc_recorder PRIVATE lc_program)
