# lc_embed(TARGET TABLE FILES...)
# Builds files into TARGET as `const lc_asset TABLE[]` (see asset.h), each under its base name.
function(lc_embed target table)
  set(blobs "")
  set(rows "")
  set(paths "")
  foreach(file ${ARGN})
    get_filename_component(path ${file} ABSOLUTE)
    get_filename_component(name ${file} NAME)
    string(MAKE_C_IDENTIFIER "${table}_${name}" symbol)
    string(APPEND blobs "__asm__(\".section .rodata\\n${symbol}: .incbin \\\"${path}\\\"\\n\"\n"
      "        \"${symbol}_end: .byte 0\\n.previous\\n\");\n"
      "extern const char ${symbol}[], ${symbol}_end[];\n")
    string(APPEND rows "    {\"${name}\", ${symbol}, ${symbol}_end},\n")
    list(APPEND paths ${path})
  endforeach()
  set(source ${CMAKE_CURRENT_BINARY_DIR}/${table}.c)
  file(GENERATE OUTPUT ${source} CONTENT
    "#include \"asset.h\"\n${blobs}const lc_asset ${table}[] = {\n${rows}    {0, 0, 0}};\n")
  # Link-time optimisation cannot see symbols that assembly defines.
  set_source_files_properties(${source} PROPERTIES OBJECT_DEPENDS "${paths}" COMPILE_OPTIONS -fno-lto)
  target_sources(${target} PRIVATE ${source})
endfunction()
