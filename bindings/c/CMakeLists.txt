cmake_minimum_required(VERSION 3.19)

get_filename_component(root "${CMAKE_CURRENT_SOURCE_DIR}/../.." ABSOLUTE)
file(READ "${root}/tree-sitter.json" manifest)
string(JSON version GET "${manifest}" metadata version)

project(tree-sitter-loopi VERSION ${version} DESCRIPTION "Loopi grammar for tree-sitter" LANGUAGES C)
include(GNUInstallDirs)
option(BUILD_SHARED_LIBS "Build a shared library, not a static one" ON)

add_library(tree-sitter-loopi "${root}/src/parser.c" "${root}/src/scanner.c")
target_include_directories(tree-sitter-loopi PRIVATE "${root}/src" INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}")
set_target_properties(tree-sitter-loopi PROPERTIES
  C_STANDARD 11
  POSITION_INDEPENDENT_CODE ON
  SOVERSION ${PROJECT_VERSION_MAJOR})

configure_file(tree-sitter-loopi.pc.in tree-sitter-loopi.pc @ONLY)
file(GLOB queries "${root}/queries/*.scm")

install(TARGETS tree-sitter-loopi)
install(DIRECTORY tree_sitter TYPE INCLUDE)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/tree-sitter-loopi.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
install(FILES ${queries} DESTINATION "${CMAKE_INSTALL_DATADIR}/tree-sitter/queries/loopi")
