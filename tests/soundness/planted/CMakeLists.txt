# The program NAME_tests, which runs `trial` with one piece of a layer's source replaced. That source is kept out of the
# layer's unity build, so the linker takes the copy in place of its object.
function(plant_bug name trial layer file correct wrong)
  set(original ${PROJECT_SOURCE_DIR}/core/${layer}/${file})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${original})
  file(READ ${original} text)
  string(REPLACE "${correct}" "${wrong}" changed "${text}")
  if(changed STREQUAL text)
    message(FATAL_ERROR "Cannot plant ${name}: core/${layer}/${file} no longer contains `${correct}`")
  endif()
  set(copy ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
  file(CONFIGURE OUTPUT ${copy} CONTENT "@changed@" @ONLY)

  set_source_files_properties(${original} TARGET_DIRECTORY modulo_${layer} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  modulo_tests(${name} modulo_random_scripts)
  target_sources(${name}_tests PRIVATE ${copy})
  target_compile_definitions(${name}_tests PRIVATE MODULO_TRIAL=${trial})
endfunction()

# A `proper` that is used backwards no longer turns its arguments' relations round.
plant_bug(planted_variance run_trial term signature.cpp
  "carried.add(proper.arguments[index].flip())" "carried.add(proper.arguments[index])")

# `ih` is about the whole case, and not about its recursive field.
plant_bug(planted_ih run_program_trial kernel rules/data_rules.cpp
  "at_value(statement, field," "at_value(statement, data.construct(index, sort, fields),")

# An argument that a recursive call repeats counts as smaller.
plant_bug(planted_descent run_program_trial kernel rules/termination.cpp
  "call->slots[argument] != argument" "call->slots[argument] >= argument")

# An instance of a theory need not show that its assumed laws hold.
plant_bug(planted_law run_instance_trial kernel rules/theory.cpp
  "assumed = statements_of(source.law.value())" "assumed.clear()")
