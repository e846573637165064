lc_module(lc_text
  SOURCES clean.c digits.c file.c ini.c ini_reader.c ini_value.c ini_writer.c list.c number.c
    quantity.c quote.c text.c unit_words.c value_types.c warnings.c
  PUBLIC lc_base PRIVATE PkgConfig::utf8proc)
