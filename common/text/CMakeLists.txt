lc_module(lc_text SOURCES clean.c digits.c file.c ini.c list.c number.c quote.c text.c PUBLIC lc_base PRIVATE PkgConfig::utf8proc)
