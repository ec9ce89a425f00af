# Builds the example against an installed texgate:
#   cmake -S . -B build -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build

cmake_minimum_required(VERSION 3.13)
project(example_driver C)
set(CMAKE_C_STANDARD 99)

find_package(texgate REQUIRED)
file(GLOB sources *.c)

add_executable(driver ${sources})
target_link_libraries(driver PRIVATE texgate::texgate)

add_executable(driver-static ${sources})
target_link_libraries(driver-static PRIVATE texgate::static)
