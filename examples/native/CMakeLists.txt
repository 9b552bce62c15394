cmake_minimum_required(VERSION 3.18)

set(CORAD_JAR "${CMAKE_CURRENT_SOURCE_DIR}/../target/corad.jar" CACHE FILEPATH "The jar that the library calls")
if(NOT EXISTS "${CORAD_JAR}" OR IS_DIRECTORY "${CORAD_JAR}")
  message(FATAL_ERROR "There is no jar at ${CORAD_JAR}; run examples/run --version once to build it, or give -DCORAD_JAR=PATH")
endif()

# The version is the jar's, so that this folder builds wherever it is copied.
file(ARCHIVE_EXTRACT INPUT "${CORAD_JAR}" DESTINATION "${CMAKE_CURRENT_BINARY_DIR}/jar" PATTERNS META-INF/MANIFEST.MF)
file(STRINGS "${CMAKE_CURRENT_BINARY_DIR}/jar/META-INF/MANIFEST.MF" manifest)
if(NOT manifest MATCHES "Main-Class: org.corad")
  message(FATAL_ERROR "${CORAD_JAR} is not corad.jar, which is built as examples/target/corad.jar")
endif()
string(REGEX MATCH "Implementation-Version: [0-9.]+" version "${manifest}")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version}")
project(CoRad VERSION ${version} LANGUAGES C)

if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
  message(FATAL_ERROR "CoRad's C library shares signals with the JVM in a way that is written for Linux")
endif()
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

include(CheckLanguage)
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
find_package(Threads REQUIRED)

find_program(javac javac HINTS ENV JAVA_HOME PATH_SUFFIXES bin REQUIRED)
get_filename_component(java_home "${javac}" REALPATH)
get_filename_component(java_home "${java_home}/../.." ABSOLUTE)

# The jar is found from the library's own place, so an installation can be moved.
set(jar_folder ${CMAKE_INSTALL_DATADIR}/corad)
file(RELATIVE_PATH jar_from_library ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_DATADIR}/corad/corad.jar)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_LIBDIR})
configure_file("${CORAD_JAR}" ${jar_folder}/corad.jar COPYONLY)

add_library(corad SHARED src/corad.c src/jvm.c src/signals.c src/start.c)
target_compile_features(corad PRIVATE c_std_11)
target_compile_options(corad PRIVATE -Wall -Wextra -Wpedantic)
target_compile_definitions(corad PRIVATE CORAD_JAVA_HOME="${java_home}" CORAD_JAR_FROM_LIBRARY="${jar_from_library}")
target_include_directories(corad SYSTEM PRIVATE ${java_home}/include ${java_home}/include/linux)
target_include_directories(corad PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                        $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(corad PRIVATE Threads::Threads ${CMAKE_DL_LIBS} m)
# Its signal handler must outlive a dlclose.
target_link_options(corad PRIVATE LINKER:-z,nodelete)
set_target_properties(corad PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 0)
install(TARGETS corad EXPORT CoRad)
install(FILES include/corad.h fortran/corad.f90 TYPE INCLUDE)
install(FILES "${CORAD_JAR}" DESTINATION ${jar_folder} RENAME corad.jar)

check_language(Fortran)
if(CMAKE_Fortran_COMPILER)
  enable_language(Fortran)
  add_library(corad_fortran STATIC fortran/corad.f90)
  set_target_properties(corad_fortran PROPERTIES EXPORT_NAME fortran POSITION_INDEPENDENT_CODE ON
                                                 Fortran_MODULE_DIRECTORY ${PROJECT_BINARY_DIR}/modules)
  target_compile_options(corad_fortran PRIVATE $<$<Fortran_COMPILER_ID:GNU>:-frecursive -Wall -std=f2018>)
  target_link_libraries(corad_fortran PUBLIC corad)
  install(TARGETS corad_fortran EXPORT CoRad)
  install(FILES ${PROJECT_BINARY_DIR}/modules/corad.mod TYPE INCLUDE)
endif()

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/CoRad)
install(EXPORT CoRad NAMESPACE CoRad:: FILE CoRadConfig.cmake DESTINATION ${package_folder})
write_basic_package_version_file(CoRadConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/CoRadConfigVersion.cmake DESTINATION ${package_folder})
