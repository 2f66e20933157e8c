modulo_program_test(docs ${CMAKE_CURRENT_SOURCE_DIR}/test_docs.py)
modulo_program_test(docs_tour ${CMAKE_CURRENT_SOURCE_DIR}/test_tour.py)
