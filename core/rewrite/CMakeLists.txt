modulo_layer(rewrite modulo_match modulo_kernel)
# Its inner loops are many small functions, which -O2 does not inline.
target_compile_options(modulo_rewrite PRIVATE $<$<CONFIG:Release>:-O3>)
