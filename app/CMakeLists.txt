find_package(CLI11 2.1 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(epiphase ${sources})
join_by_folder(epiphase)
optimise_lightly(epiphase)
target_compile_definitions(epiphase PRIVATE EPIPHASE_VERSION="${PROJECT_VERSION}")
target_link_libraries(epiphase PRIVATE epiphase_ui CLI11::CLI11 nlohmann_json::nlohmann_json)
# CLI11 takes as long as the rest, and this folder is built last, so a second core gets it.
set_source_files_properties(arguments.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
