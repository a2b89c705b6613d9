# Copy this folder anywhere, then: cmake -B build -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build
cmake_minimum_required(VERSION 3.16)
project(hbk_examples C CXX)

find_package(hbk 0.1 REQUIRED)

add_executable(press_cycle press_cycle.c)
target_link_libraries(press_cycle PRIVATE hbk::hbk)

add_executable(plc_scan plc_scan.c)
target_link_libraries(plc_scan PRIVATE hbk::static)

add_executable(press_line press_line.cpp)
target_compile_features(press_line PRIVATE cxx_std_17)
target_link_libraries(press_line PRIVATE hbk::hbk)
