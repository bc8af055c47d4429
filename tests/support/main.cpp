#define DOCTEST_CONFIG_IMPLEMENT
#include "check.hpp"

int main(int argc, char** argv) { return test::run(argc, argv); }
