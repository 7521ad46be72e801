gamec_add_subdirectories()
