find_package(nlohmann_json 3.11 REQUIRED)

modulo_layer(protocol nlohmann_json::nlohmann_json utf8proc)
