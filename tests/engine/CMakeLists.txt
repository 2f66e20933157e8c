modulo_tests(engine modulo_tactics)
