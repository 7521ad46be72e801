#include "Support/Output.h"

#include "Support/Diagnostic.h"

#include "llvm/ADT/SmallString.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/Process.h"
#include "llvm/Support/Signals.h"

namespace gamec {
namespace fs = llvm::sys::fs;

static Error cannotWrite(StringRef path, std::error_code code) {
  const std::string name = path == "-" ? "to standard output" : ("'" + path + "'").str();
  return makeError("cannot write " + name + ": " + code.message());
}

static Error writeAndFlush(StringRef path, llvm::raw_fd_ostream &out,
                           function_ref<Error(raw_ostream &)> write) {
  Error error = write(out);
  out.flush();
  const std::error_code code = out.error();
  out.clear_error();
  if (error || !code)
    return error;
  return cannotWrite(path, code);
}

Error writeOutput(StringRef path, function_ref<Error(raw_ostream &)> write) {
  fs::file_status status;
  const bool exists = path != "-" && !fs::status(path, status);
  if (path == "-" || (exists && !fs::is_regular_file(status))) {
    std::error_code code;
    llvm::raw_fd_ostream out(path, code);
    return code ? cannotWrite(path, code) : writeAndFlush(path, out, write);
  }

  // Write through a symbolic link, not over it.
  llvm::SmallString<128> target;
  if (!exists || fs::real_path(path, target))
    target = path;
  // Not LLVM's TempFile, which would take a '%' in the folder's name for a random digit.
  const std::string temporary = (target + "." + Twine(llvm::sys::Process::GetRandomNumber()) + "." +
                                 Twine(llvm::sys::Process::getProcessId()) + ".tmp")
                                    .str();
  std::error_code code;
  llvm::raw_fd_ostream out(temporary, code, fs::CD_CreateNew);
  if (code)
    return cannotWrite(path, code);
  llvm::sys::RemoveFileOnSignal(temporary);
  if (exists)
    fs::setPermissions(temporary, status.permissions());
  Error error = writeAndFlush(path, out, write);
  if (!error)
    code = fs::rename(temporary, target);
  if (error || code)
    fs::remove(temporary);
  llvm::sys::DontRemoveFileOnSignal(temporary);
  return code ? cannotWrite(path, code) : std::move(error);
}

Expected<std::string> readFile(StringRef path) {
  const auto buffer = llvm::MemoryBuffer::getFile(path);
  if (!buffer)
    return makeError("cannot read '" + path + "': " + buffer.getError().message());
  return (*buffer)->getBuffer().str();
}

} // namespace gamec
