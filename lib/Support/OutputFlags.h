#pragma once

#include "Support/Diagnostic.h"
#include "Support/Output.h"

#include "llvm/Support/CommandLine.h"
#include "llvm/Support/Path.h"

namespace gamec {

/// -o and --emit on a command line. Declare it before parseOptions.
template <typename Format>
class OutputFlags {
public:
  struct Choice {
    Format format;
    StringRef name;
    /// The first is the usual one.
    std::vector<StringRef> endings;
    StringRef help;
  };

  /// The first choice is the default.
  OutputFlags(StringRef help, std::vector<Choice> all, StringRef flag = "emit")
      : choices(std::move(all)), emit(flag, llvm::cl::desc(help)) {
    for (const Choice &choice : choices)
      emit.getParser().addLiteralOption(choice.name, choice.format, choice.help);
  }

  StringRef path() const { return output; }

  /// What --emit says, or else the file's ending.
  Expected<Format> format() const {
    const bool isNamed = emit.getNumOccurrences() != 0;
    const std::string ending = llvm::sys::path::extension(output).lower();
    const auto byEnding = llvm::find_if(
        choices, [&](const Choice &choice) { return llvm::is_contained(choice.endings, ending); });
    const Choice &chosen =
        isNamed
            ? *llvm::find_if(choices, [&](const Choice &choice) { return choice.format == emit; })
        : byEnding != choices.end() ? *byEnding
                                    : choices.front();
    if (byEnding == choices.end()) {
      std::vector<StringRef> endings;
      for (const Choice &choice : isNamed ? ArrayRef<Choice>(chosen) : ArrayRef<Choice>(choices))
        endings.push_back(choice.endings.front());
      if (Error error = checkEnding(output, chosen.name, endings))
        return error;
    } else if (&*byEnding != &chosen) {
      warn("writing " + chosen.name + " to '" + output + "', as --" + emit.ArgStr + " says");
    }
    return chosen.format;
  }

private:
  std::vector<Choice> choices;
  llvm::cl::opt<std::string> output{"o",
                                    llvm::cl::desc("Write to this file, not to standard output"),
                                    llvm::cl::value_desc("file"), llvm::cl::init("-")};
  llvm::cl::opt<Format> emit;
};

} // namespace gamec
