modulo_layer(match modulo_term)
# Its inner loops are many small functions, which -O2 does not inline.
target_compile_options(modulo_match PRIVATE $<$<CONFIG:Release>:-O3>)
