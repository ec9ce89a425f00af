// NAME_to_script: reads an input of the fuzz target NAME, and writes it as a call script.
#include <iostream>
#include <iterator>
#include <string>

#include "fuzz/support/to_script.h"

int main(int argc, char** argv) {
  if (argc != 1) {
    std::cerr << "Usage: " << argv[0] << " <INPUT >SCRIPT\n";
    return 2;
  }
  const std::string input(std::istreambuf_iterator<char>(std::cin), {});
  texgate::fuzz::ToScript(input, std::cout);
  return std::cout.flush() ? 0 : 1;
}
