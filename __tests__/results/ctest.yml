command: cmake -S . -B build > /dev/null && cmake --build build > /dev/null && ctest --test-dir build --output-junit junit.xml
keep: [build/junit.xml]
files:
  .gitignore: |
    build/
  CMakeLists.txt: |
    cmake_minimum_required(VERSION 3.21)
    project(ferry C)
    enable_testing()
    add_executable(seats test/seats.c)
    add_test(NAME fits COMMAND seats)
    add_test(NAME overbooked COMMAND seats one)
    add_test(NAME silent COMMAND false)
    add_test(NAME unbuilt COMMAND ${CMAKE_BINARY_DIR}/absent)
    add_test(NAME winter COMMAND true)
    set_tests_properties(winter PROPERTIES DISABLED TRUE)
  test/seats.c: |
    #include <assert.h>
    #include <stdio.h>

    int main(int passengers, char **names) {
      fprintf(stderr, "boarding\n");
      assert(passengers < 2);
    }
tests: { passed: 1, failed: 3, skipped: 1, flaky: 0 }
expect:
  - [error, nowhere, "^silent failed$"]
  - [error, nowhere, "unbuilt.*Unable to find executable"]
  - [error, test/seats.c:6, "overbooked.*passengers < 2"]
