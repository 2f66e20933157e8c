modulo_layer(platform Threads::Threads Boost::headers)
