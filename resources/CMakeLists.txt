# Models and lessons are compiled in as text, so that the core can read them without Qt or a data folder.
function(embed_folder folder ending accessor output)
    file(GLOB files CONFIGURE_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/${folder}/*.${ending}")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
    set(entries "")
    foreach(path IN LISTS files)
        cmake_path(GET path STEM name)
        file(READ "${path}" text)
        string(APPEND entries "        {\"${name}\", R\"embedded(${text})embedded\"},\n")
    endforeach()
    configure_file(embedded.cpp.in "${output}" @ONLY)
endfunction()

embed_folder(models epiphase embeddedModels embedded_models.cpp)
embed_folder(lessons lesson embeddedLessons embedded_lessons.cpp)

add_library(epiphase_resources OBJECT embedded_models.cpp embedded_lessons.cpp)
target_include_directories(epiphase_resources PRIVATE "${PROJECT_SOURCE_DIR}")
target_compile_definitions(epiphase_resources INTERFACE EPIPHASE_OPENING_MODEL="dengue")
