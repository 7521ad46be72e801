#include "Support/Installation.h"

#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

namespace gamec {

/// Defined in a program that links the installed libraries, which may itself be anywhere.
extern const char *const installedStdlib __attribute__((weak));

StringRef version() { return GAMEC_VERSION; }

std::string programDirectory() {
  static int anchor;
  return llvm::sys::path::parent_path(llvm::sys::fs::getMainExecutable("gamec", &anchor)).str();
}

std::string stdlibDirectory() {
  if (&installedStdlib)
    return installedStdlib;
  return (llvm::sys::path::parent_path(programDirectory()) + "/share/gamec/stdlib").str();
}

std::vector<std::string> filesIn(StringRef directory, StringRef extension) {
  std::vector<std::string> files;
  std::error_code code;
  for (llvm::sys::fs::directory_iterator entry(directory, code), end; entry != end && !code;
       entry.increment(code))
    if (llvm::sys::path::extension(entry->path()) == extension)
      files.push_back(entry->path());
  llvm::sort(files);
  return files;
}

std::vector<std::string> libraryNames() {
  std::vector<std::string> names = filesIn(stdlibDirectory(), ".game");
  for (std::string &name : names)
    name = llvm::sys::path::stem(name).str();
  return names;
}

} // namespace gamec
