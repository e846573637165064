lc_module(lc_site SOURCES gzip.c own_site.c PUBLIC lc_base PRIVATE PkgConfig::uv PkgConfig::zlib)
file(RELATIVE_PATH data_from_bin ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/lightcone)
set_source_files_properties(own_site.c PROPERTIES COMPILE_DEFINITIONS LC_DATA_FROM_BIN="${data_from_bin}")
