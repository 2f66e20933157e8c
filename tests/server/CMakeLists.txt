modulo_tests(server modulo_server)

file(GLOB suites CONFIGURE_DEPENDS test_*.py)
foreach(suite IN LISTS suites)
  cmake_path(GET suite STEM name)
  string(REPLACE "test_" "server_" name ${name})
  modulo_program_test(${name} ${suite})
endforeach()
