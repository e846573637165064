if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE RelWithDebInfo CACHE STRING "" FORCE)
endif()
# Assertions guard against programmers' errors, and stay on in every build.
foreach(type RELEASE RELWITHDEBINFO MINSIZEREL)
  string(REPLACE "-DNDEBUG" "" CMAKE_C_FLAGS_${type} "${CMAKE_C_FLAGS_${type}}")
endforeach()

set(CMAKE_C_STANDARD 17)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
add_compile_definitions(_GNU_SOURCE LC_VERSION="${PROJECT_VERSION}")

add_compile_options(-Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes)
if(LIGHTCONE_WERROR)
  add_compile_options(-Werror)
endif()

# A fused multiply-add rounds once where other machines round twice. gcc 12's vectoriser fuses even
# with contraction off, so it is off too. .ci/determinism looks for fused instructions.
add_compile_options(-ffp-contract=off -fno-math-errno -fno-tree-vectorize -fno-tree-slp-vectorize)
# On Arm, xxHash would read doubles through an integer union, which breaks the rules of aliasing
# once it is inlined. This makes it use memcpy.
add_compile_definitions(XXH_FORCE_MEMORY_ACCESS=0)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^i.86$")
  add_compile_options(-msse2 -mfpmath=sse)
endif()

if(CMAKE_C_COMPILER_ID STREQUAL GNU)
  # A later -flto=auto would not undo it, so lc_optimise_as_one sets this property.
  add_link_options($<$<NOT:$<BOOL:$<TARGET_PROPERTY:LC_AS_ONE>>>:-fno-lto>)
endif()

if(LIGHTCONE_SANITIZE)
  add_compile_options(-fsanitize=${LIGHTCONE_SANITIZE} -fno-sanitize-recover=all
    -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${LIGHTCONE_SANITIZE})
endif()
if(LIGHTCONE_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()
