# The optional CHOLMOD back end: see docs/solver.md.
cmake_minimum_required(VERSION 3.18)
project(femseismic_cholmod LANGUAGES C)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

find_path(CHOLMOD_INCLUDE_DIR cholmod.h PATH_SUFFIXES suitesparse)
find_library(CHOLMOD_LIBRARY cholmod)
find_package(BLAS)
find_package(LAPACK)
if(NOT CHOLMOD_INCLUDE_DIR OR NOT CHOLMOD_LIBRARY OR NOT BLAS_FOUND OR NOT LAPACK_FOUND)
  message(FATAL_ERROR "CHOLMOD, a BLAS and LAPACK are needed. On Debian: apt-get install libsuitesparse-dev libopenblas-dev")
endif()

add_library(femseismic_cholmod SHARED cholmod_shim.c)
target_compile_features(femseismic_cholmod PRIVATE c_std_11)
target_compile_options(femseismic_cholmod PRIVATE -Wall -Wextra)
target_include_directories(femseismic_cholmod SYSTEM PRIVATE ${CHOLMOD_INCLUDE_DIR})

# The shim calls no BLAS itself. Keeping the one found among its dependencies puts it ahead of the one CHOLMOD was linked with.
target_link_options(femseismic_cholmod PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--no-as-needed>)
target_link_libraries(femseismic_cholmod PRIVATE BLAS::BLAS LAPACK::LAPACK ${CHOLMOD_LIBRARY} ${CMAKE_DL_LIBS})
