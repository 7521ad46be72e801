#include "Command.h"

using namespace gamec;

int main(int argc, const char **argv) {
  return runTool("gamec", [&] {
    std::vector<const char *> arguments(argv, argv + argc);
    for (const Command *command : Command::all()) {
      if (argc > 1 && command->name == argv[1]) {
        const std::string name = ("gamec " + command->name).str();
        arguments[1] = name.c_str();
        return command->run(Arguments(arguments).drop_front());
      }
    }
    return runCompile(arguments);
  });
}
