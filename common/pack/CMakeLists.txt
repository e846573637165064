lc_module(lc_pack
  SOURCES block.c bytes.c coder.c directory.c frozen_motion.c knot_model.c models.c pack.c pack_file.c piece.c
    piece_writer.c tables.c unpack.c
  PUBLIC lc_base PkgConfig::sqlite PRIVATE PkgConfig::zstd m)
