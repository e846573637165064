# The package is put together in python/lightcone of the build, where "./run python" finds it.
set(package ${PROJECT_BINARY_DIR}/python/lightcone)

add_library(lightcone-python MODULE answers.c episode.c observation.c rulebook.c)
target_link_libraries(lightcone-python PRIVATE lc_answers lc_autopilot lc_local)
target_link_options(lightcone-python PRIVATE LINKER:--exclude-libs,ALL LINKER:--no-undefined)
set_target_properties(lightcone-python PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${package})

file(GLOB sources CONFIGURE_DEPENDS lightcone/*.py lightcone/py.typed)
file(MAKE_DIRECTORY ${package})
foreach(source ${sources})
  get_filename_component(name ${source} NAME)
  file(CREATE_LINK ${source} ${package}/${name} SYMBOLIC)
endforeach()

# Debian's place, which every version of its Python reads.
set(installed lib/python3/dist-packages/lightcone)
set(docs ${CMAKE_INSTALL_DATADIR}/doc/python3-lightcone)
install(TARGETS lightcone-python DESTINATION ${installed} COMPONENT python)
install(FILES ${sources} DESTINATION ${installed} COMPONENT python)
install(FILES ../../LICENSE DESTINATION ${docs} COMPONENT python)
install(FILES ../../examples/beam_sweep.py ../../examples/train_pilot.py ../../examples/duel.ini
  DESTINATION ${docs}/examples COMPONENT python)
