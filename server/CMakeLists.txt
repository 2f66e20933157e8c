find_package(CLI11 REQUIRED)
find_package(spdlog REQUIRED)

# Header-only spdlog and fmt, and a static C++ library, leave libc as all that the program needs at run time.
# spdlog's own header-only target would still link the shared fmt, so only its settings are taken.
modulo_layer(server modulo_formats modulo_protocol Boost::headers utf8proc)
target_link_libraries(modulo_server PRIVATE CLI11::CLI11 fmt::fmt-header-only)
target_include_directories(modulo_server SYSTEM PRIVATE
  $<TARGET_PROPERTY:spdlog::spdlog_header_only,INTERFACE_INCLUDE_DIRECTORIES>)
target_compile_definitions(modulo_server PRIVATE
  $<TARGET_PROPERTY:spdlog::spdlog_header_only,INTERFACE_COMPILE_DEFINITIONS> MODULO_VERSION="${PROJECT_VERSION}")

# Each of these holds a large library, which no other file should have to be compiled with.
set_source_files_properties(cli/command_line.cpp runtime/event_loop.cpp runtime/log.cpp
  PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(modulo main.cpp)
target_link_libraries(modulo PRIVATE modulo_server)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  target_link_options(modulo PRIVATE -static-libstdc++ -static-libgcc LINKER:--as-needed LINKER:--gc-sections)
endif()
