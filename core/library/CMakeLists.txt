# Each script in this folder becomes an entry of the table that library.cpp includes.
file(GLOB scripts CONFIGURE_DEPENDS *.eq)
set(table ${CMAKE_CURRENT_BINARY_DIR}/scripts.inc)
add_custom_command(
  OUTPUT ${table}
  COMMAND ${CMAKE_COMMAND} -DOUTPUT=${table} "-DSCRIPTS=${scripts}" -P ${CMAKE_CURRENT_SOURCE_DIR}/embed.cmake
  DEPENDS ${scripts} embed.cmake
  COMMENT "Embedding the library"
  VERBATIM)

modulo_layer(library)
target_sources(modulo_library PRIVATE ${table})
target_include_directories(modulo_library PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
