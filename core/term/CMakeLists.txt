modulo_layer(term modulo_platform Boost::headers)
