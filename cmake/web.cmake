# The libraries of a build by Emscripten, from the sources that tools/web-sources.sh has fetched.
# They have the names that libraries.cmake gives the system's.
set(LIGHTCONE_WEB_SOURCES "" CACHE PATH "The folder that tools/web-sources.sh has filled")
set(fetched ${LIGHTCONE_WEB_SOURCES})
set(made ${PROJECT_BINARY_DIR}/include)

# emcc takes longer to start than most files take to compile, so its clang is called directly. That
# also gives clang-tidy commands that it understands.
string(REGEX MATCH "^[0-9]+" major ${CMAKE_C_COMPILER_VERSION})
find_program(LIGHTCONE_WEB_CLANG clang-${major} REQUIRED)
if(NOT LIGHTCONE_WEB_FLAGS)
  execute_process(COMMAND ${CMAKE_C_COMPILER} --cflags OUTPUT_VARIABLE flags
    OUTPUT_STRIP_TRAILING_WHITESPACE)
  set(LIGHTCONE_WEB_FLAGS ${flags} CACHE INTERNAL "")
endif()
string(REPLACE "<CMAKE_C_COMPILER>" "${LIGHTCONE_WEB_CLANG} ${LIGHTCONE_WEB_FLAGS}"
  CMAKE_C_COMPILE_OBJECT "${CMAKE_C_COMPILE_OBJECT}")

# An assertion names its file, and the module is given to strangers.
add_compile_options("-ffile-prefix-map=${PROJECT_SOURCE_DIR}/=")

function(lc_web_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;HEADERS;DEFINITIONS")
  add_library(web_${name} STATIC ${arg_SOURCES})
  add_library(PkgConfig::${name} ALIAS web_${name})
  set_target_properties(web_${name} PROPERTIES C_EXTENSIONS ON)
  target_include_directories(web_${name} SYSTEM PUBLIC ${arg_HEADERS} ${made})
  target_compile_definitions(web_${name} PRIVATE ${arg_DEFINITIONS})
  target_compile_options(web_${name} PRIVATE -w -Os)
endfunction()

# A tab has one thread and no shared memory, so a journal takes no locks, and the index of its log
# is on the heap.
lc_web_library(sqlite SOURCES ${fetched}/sqlite3/sqlite3.c HEADERS ${fetched}/sqlite3
  DEFINITIONS SQLITE_THREADSAFE=0 SQLITE_DEFAULT_UNIX_VFS="unix-none" SQLITE_DEFAULT_LOCKING_MODE=1
    SQLITE_MAX_MMAP_SIZE=0 SQLITE_TEMP_STORE=3 SQLITE_DEFAULT_MEMSTATUS=0 SQLITE_NO_SYNC
    SQLITE_OMIT_LOAD_EXTENSION SQLITE_OMIT_DEPRECATED SQLITE_OMIT_JSON SQLITE_OMIT_UTF16
    SQLITE_OMIT_SHARED_CACHE)

lc_web_library(protobuf SOURCES ${fetched}/protobuf-c/protobuf-c/protobuf-c.c
  HEADERS ${fetched}/protobuf-c)

file(GLOB sources ${fetched}/libzstd/lib/common/*.c ${fetched}/libzstd/lib/*compress/*.c)
lc_web_library(zstd SOURCES ${sources} HEADERS ${fetched}/libzstd/lib
  DEFINITIONS ZSTD_DISABLE_ASM ZSTD_NO_INTRINSICS ZSTD_NO_INLINE ZSTD_STRIP_ERROR_STRINGS
    HUF_FORCE_DECOMPRESS_X1 ZSTD_FORCE_DECOMPRESS_SEQUENCES_SHORT)

lc_web_library(utf8proc SOURCES ${fetched}/utf8proc/utf8proc.c HEADERS ${fetched}/utf8proc)

file(GLOB sources ${fetched}/popt/src/popt*.c)
lc_web_library(popt SOURCES ${sources} HEADERS ${fetched}/popt/src
  DEFINITIONS HAVE_STPCPY HAVE_STRERROR HAVE_STDALIGN_H PACKAGE="popt" POPT_SYSCONFDIR="/etc")

set(json_inline inline)
set(json_have_long_long 1)
foreach(feature localeconv atomic_builtins sync_builtins)
  set(json_have_${feature} 0)
endforeach()
configure_file(${fetched}/jansson/src/jansson_config.h.in ${made}/jansson_config.h @ONLY)
file(CONFIGURE OUTPUT ${made}/jansson_private_config.h
  CONTENT "#define HAVE_STDINT_H 1\n#define HAVE_UNISTD_H 1\n")
file(GLOB sources ${fetched}/jansson/src/*.c)
lc_web_library(jansson SOURCES ${sources} HEADERS ${fetched}/jansson/src DEFINITIONS HAVE_CONFIG_H)

# Only what passwords need, and what sodium_init calls.
set(sodium ${fetched}/libsodium/src/libsodium)
configure_file(${sodium}/include/sodium/version.h.in ${made}/sodium/version.h @ONLY)
file(COPY ${sodium}/include/sodium/export.h DESTINATION ${made}/sodium)
set(parts sodium crypto_auth/hmacsha256 crypto_core/salsa crypto_core/ed25519/ref10
  crypto_generichash/blake2b/ref crypto_hash/sha256 crypto_onetimeauth/poly1305 crypto_pwhash
  crypto_scalarmult/curve25519 crypto_stream/chacha20 crypto_stream/salsa20 crypto_verify)
list(TRANSFORM parts REPLACE "(.+)" "${sodium}/\\1/*.c")
file(GLOB_RECURSE sources ${parts})
list(FILTER sources EXCLUDE REGEX "[-_](s?sse[0-9]*|avx[0-9a-z]*)[.]c$|/(xmm6[a-z]*|sandy2x|dolbeau|sse2)/[^/]*$|/version[.]c$")
lc_web_library(sodium SOURCES ${sources} ${sodium}/randombytes/randombytes.c
  HEADERS ${sodium}/include DEFINITIONS CONFIGURED NATIVE_LITTLE_ENDIAN)
target_include_directories(web_sodium PRIVATE ${sodium}/include/sodium)

# These are headers alone, and the same for every machine.
file(COPY /usr/include/xxhash.h /usr/include/stb/stb_image.h /usr/include/stb/stb_image_write.h
  DESTINATION ${made})
file(CONFIGURE OUTPUT stb.c CONTENT "#include <stb_image.h>\n#include <stb_image_write.h>\n")
lc_web_library(stb SOURCES ${PROJECT_BINARY_DIR}/stb.c
  DEFINITIONS STB_IMAGE_IMPLEMENTATION STB_IMAGE_WRITE_IMPLEMENTATION STBI_ONLY_JPEG STBI_ONLY_PNG)

set(system ${PROJECT_SOURCE_DIR}/client/web/system)
add_library(web_epoxy INTERFACE)
add_library(PkgConfig::epoxy ALIAS web_epoxy)
target_include_directories(web_epoxy INTERFACE ${system})

# With no -pthread, Emscripten's mutexes do nothing, and pthread_create fails.
add_library(Threads::Threads INTERFACE IMPORTED)

include_directories(SYSTEM ${made})
add_compile_options("SHELL:-include ${system}/libc.h")
add_library(web_libc STATIC ${system}/libc.c)
link_libraries(web_libc)
