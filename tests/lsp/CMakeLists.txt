modulo_tests(lsp modulo_server)
modulo_program_tests(lsp)
