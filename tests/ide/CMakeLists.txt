modulo_tests(ide modulo_ide)
