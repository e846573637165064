find_program(PROTOC_C protoc-c REQUIRED)
add_custom_command(
  OUTPUT lightcone.pb-c.c lightcone.pb-c.h
  COMMAND ${PROTOC_C} --proto_path=${CMAKE_CURRENT_SOURCE_DIR} --c_out=. lightcone.proto
  DEPENDS lightcone.proto)

add_library(lc_proto STATIC ${CMAKE_CURRENT_BINARY_DIR}/lightcone.pb-c.c)
lc_make_shareable(lc_proto)
target_include_directories(lc_proto SYSTEM PUBLIC ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(lc_proto PUBLIC PkgConfig::protobuf)
install(FILES lightcone.proto DESTINATION ${CMAKE_INSTALL_DATADIR}/lightcone COMPONENT server)
