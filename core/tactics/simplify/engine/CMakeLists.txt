modulo_layer(engine modulo_match modulo_kernel)
# Its inner loops are many small functions, which -O2 does not inline.
target_compile_options(modulo_engine PRIVATE $<$<CONFIG:Release>:-O3>)
