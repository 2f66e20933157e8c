modulo_layer(platform Threads::Threads)
