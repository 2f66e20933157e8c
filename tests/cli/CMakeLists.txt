modulo_tests(cli modulo_server)
modulo_program_tests(cli)
