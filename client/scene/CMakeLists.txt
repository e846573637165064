lc_module(lc_scene
  SOURCES black_box.c camera.c contacts.c exposure.c laps.c measured.c minefield.c muzzles.c play.c
    prediction.c scene.c screening.c
  PUBLIC lc_readout lc_place lc_slice lc_ways)
