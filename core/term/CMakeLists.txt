modulo_layer(term modulo_platform Boost::headers fmt::fmt-header-only)
