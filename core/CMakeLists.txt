add_subdirectory(term)
