lc_module(lc_place SOURCES cover.c pieces.c place.c room.c shapes.c sweep.c tree.c triangle.c
  PUBLIC lc_model)
