# A sanitizer needs far more than the cap: its builds leave these out with `ctest -LE capped`.
foreach(part check editor)
  modulo_program_test(limits_${part} ${CMAKE_CURRENT_SOURCE_DIR}/test_${part}.py)
  set_tests_properties(limits_${part} PROPERTIES LABELS capped)
endforeach()
