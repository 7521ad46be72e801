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

} // namespace gamec
