add_subdirectory(simplify/engine)
modulo_layer(tactics modulo_match modulo_kernel modulo_engine)
