modulo_tests(runtime modulo_server)
modulo_program_tests(runtime)
