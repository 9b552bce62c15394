# Programs that use an installed CoRad, as yours would. Each checks its own result.
cmake_minimum_required(VERSION 3.18)
project(CoRadHosts LANGUAGES C Fortran)

find_package(CoRad REQUIRED)
find_package(OpenMP REQUIRED)
find_package(Java 17 REQUIRED COMPONENTS Development)
find_library(cvode sundials_cvode REQUIRED)
add_compile_options(-O2 -Wall -Wextra)
enable_testing()

add_executable(first_step first_step.c)
target_link_libraries(first_step CoRad::corad)
add_test(first_step first_step)

add_executable(cvode cvode.c)
target_link_libraries(cvode CoRad::corad ${cvode} m)
add_test(cvode cvode)

add_executable(slab slab.c)
target_link_libraries(slab CoRad::corad m)
add_test(slab sh -c "./slab > slab.txt")

add_executable(shadow shadow.c)
target_link_libraries(shadow CoRad::corad m)
add_test(shadow shadow)

add_executable(radiation radiation.f90)
target_link_libraries(radiation CoRad::fortran)
add_test(fortran_radiation radiation)

add_executable(guards guards.c)
target_link_libraries(guards CoRad::corad OpenMP::OpenMP_C m)
add_test(guards guards)

get_filename_component(java_home "${Java_JAVAC_EXECUTABLE}" REALPATH)
get_filename_component(java_home "${java_home}/../.." ABSOLUTE)

add_executable(guest guest.c)
target_compile_definitions(guest PRIVATE LIBJVM="${java_home}/lib/server/libjvm.so")
target_include_directories(guest SYSTEM PRIVATE ${java_home}/include ${java_home}/include/linux)
target_link_libraries(guest CoRad::corad OpenMP::OpenMP_C ${CMAKE_DL_LIBS})
add_test(guest sh ${PROJECT_SOURCE_DIR}/guest.sh)

add_executable(messages messages.f90)
target_link_libraries(messages CoRad::fortran)
add_test(fortran_messages messages)

add_executable(batch_time batch_time.c)
target_include_directories(batch_time SYSTEM PRIVATE ${java_home}/include ${java_home}/include/linux)
target_link_libraries(batch_time CoRad::corad ${CMAKE_DL_LIBS})

add_executable(threads threads.f90)
target_compile_options(threads PRIVATE -ffpe-trap=invalid,zero,overflow)
target_link_libraries(threads CoRad::fortran OpenMP::OpenMP_Fortran)
add_test(fortran_threads threads)

find_file(jar corad.jar PATHS ${CoRad_DIR}/../../.. ${CoRad_DIR}/../../../.. PATH_SUFFIXES share/corad REQUIRED)
add_test(same_bits_as_java ${Java_JAVA_EXECUTABLE} -cp ${jar} ${PROJECT_SOURCE_DIR}/SameBits.java)
add_test(slab_as_on_the_full_grid ${Java_JAVA_EXECUTABLE} -cp ${jar} ${PROJECT_SOURCE_DIR}/FullGrid.java slab.txt)
set_tests_properties(slab PROPERTIES FIXTURES_SETUP slab)
set_tests_properties(slab_as_on_the_full_grid PROPERTIES FIXTURES_REQUIRED slab)
set_tests_properties(fortran_threads PROPERTIES FIXTURES_SETUP cells ENVIRONMENT OMP_NUM_THREADS=4)
set_tests_properties(same_bits_as_java PROPERTIES FIXTURES_REQUIRED cells)
