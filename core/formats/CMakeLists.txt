set(embed ${PROJECT_SOURCE_DIR}/core/library/embed.cmake)
set(prelude ${CMAKE_CURRENT_BINARY_DIR}/prelude.inc)
add_custom_command(
  OUTPUT ${prelude}
  COMMAND ${CMAKE_COMMAND} -DOUTPUT=${prelude} -DSCRIPTS=${CMAKE_CURRENT_SOURCE_DIR}/coq/prelude.v -P ${embed}
  DEPENDS coq/prelude.v ${embed}
  COMMENT "Embedding the Coq prelude"
  VERBATIM)

modulo_layer(formats modulo_ide)
target_sources(modulo_formats PRIVATE ${prelude})
target_include_directories(modulo_formats PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
