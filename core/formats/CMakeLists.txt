set(embed ${PROJECT_SOURCE_DIR}/core/library/embed.cmake)
set(prelude ${CMAKE_CURRENT_BINARY_DIR}/prelude.inc)
set(modules coq/prelude.v coq/data.v coq/numerals.v coq/polynomials.v)
list(TRANSFORM modules PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)
add_custom_command(
  OUTPUT ${prelude}
  COMMAND ${CMAKE_COMMAND} -DOUTPUT=${prelude} "-DSCRIPTS=${modules}" -P ${embed}
  DEPENDS ${modules} ${embed}
  COMMENT "Embedding the Coq prelude"
  VERBATIM)

modulo_layer(formats modulo_ide)
target_sources(modulo_formats PRIVATE ${prelude})
target_include_directories(modulo_formats PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
