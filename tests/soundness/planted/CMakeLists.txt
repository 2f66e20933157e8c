# The program NAME_tests, in which one piece of a source of core/term is replaced. It brings all the objects of that
# layer, so the linker takes nothing from the real one.
function(plant_bug name file correct wrong)
  set(original ${PROJECT_SOURCE_DIR}/core/term/${file})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${original})
  file(READ ${original} text)
  string(REPLACE "${correct}" "${wrong}" changed "${text}")
  if(changed STREQUAL text)
    message(FATAL_ERROR "Cannot plant ${name}: core/term/${file} no longer contains `${correct}`")
  endif()
  set(copy ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
  file(CONFIGURE OUTPUT ${copy} CONTENT "@changed@" @ONLY)

  get_target_property(sources modulo_term SOURCES)
  list(REMOVE_ITEM sources ${original})
  modulo_tests(${name} modulo_random_scripts)
  target_sources(${name}_tests PRIVATE ${copy} ${sources})
endfunction()

# A `proper` that is used backwards no longer turns its arguments' relations round.
plant_bug(planted_variance signature.cpp
  "carried.add(proper.arguments[index].flip())" "carried.add(proper.arguments[index])")
