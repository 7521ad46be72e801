#include "Support/Tool.h"

#include "Support/Diagnostic.h"
#include "Support/Installation.h"

#include "llvm/Support/CommandLine.h"
#include "llvm/Support/ErrorHandling.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/Signals.h"

#include <csignal>
#include <fcntl.h>
#include <unistd.h>

namespace gamec {
namespace cl = llvm::cl;

std::string describeCommands(StringRef tool, ArrayRef<Command> commands) {
  std::string text = "COMMANDS, each with its own --help:\n";
  size_t width = 7;
  for (const Command &command : commands)
    width = std::max(width, command.name.size());
  for (const Command &command : commands)
    text += llvm::formatv("  {0} {1}{2} {3}\n", tool, command.name,
                          std::string(width - command.name.size(), ' '), command.summary);
  return text;
}

Expected<ExitCode> dispatch(StringRef tool, Arguments arguments, ArrayRef<Command> commands,
                            function_ref<Expected<ExitCode>(Arguments)> otherwise) {
  for (const Command &command : commands) {
    if (arguments.size() > 1 && command.name == arguments[1]) {
      const std::string name = (tool + " " + command.name).str();
      std::vector<const char *> own = arguments.drop_front();
      own[0] = name.c_str();
      return command.run(own);
    }
  }
  return otherwise(arguments);
}

/// LLVM would take `--size=3` for a misspelling of any other option, however far.
static Error refuseParameterAsOption(Arguments arguments) {
  auto &options = cl::getRegisteredOptions();
  if (options.count("D") == 0)
    return Error::success();
  std::vector<StringRef> names;
  for (const auto &entry : options)
    names.push_back(entry.second->ArgStr);
  llvm::sort(names);
  for (size_t index = 1; index < arguments.size() && StringRef(arguments[index]) != "--"; ++index) {
    StringRef argument = arguments[index];
    if (!argument.consume_front("--"))
      continue;
    const auto [name, value] = argument.split('=');
    if (name.empty() || name[0] < 'a' || name[0] > 'z' || llvm::is_contained(names, name))
      continue;
    std::string nearest = didYouMean(name, names);
    if (!nearest.empty())
      nearest.insert(nearest.find('\'') + 1, "--");
    return makeError("unknown option '--" + name + "'" + nearest,
                     {("a parameter of the game is set with -D " + name + "=" +
                       (value.empty() ? "VALUE" : value))
                          .str()});
  }
  return Error::success();
}

bool parseOptions(Arguments arguments, StringRef overview) {
  if (Error error = refuseParameterAsOption(arguments)) {
    report(std::move(error), llvm::sys::path::filename(arguments[0]));
    return false;
  }
  cl::SetVersionPrinter([](raw_ostream &out) { out << "gamec " << version() << "\n"; });
  return cl::ParseCommandLineOptions(static_cast<int>(arguments.size()), arguments.data(), overview,
                                     &llvm::errs());
}

static void removeLLVMOptions() {
  SmallVector<cl::Option *> foreign;
  for (const auto &entry : cl::getRegisteredOptions())
    if (const StringRef name = entry.second->ArgStr;
        name != "help" && name != "h" && name != "version")
      foreign.push_back(entry.second);
  for (cl::Option *option : foreign)
    option->removeArgument();
  cl::getRegisteredOptions()["help"]->setDescription("Show this help");
}

[[noreturn]] static void exitOutOfMemory() {
  constexpr StringRef message = "gamec: error: out of memory\n";
  [[maybe_unused]] const auto written = ::write(STDERR_FILENO, message.data(), message.size());
  llvm::sys::RunInterruptHandlers();
  std::_Exit(static_cast<int>(ExitCode::Failed));
}

/// A file opened later would take the number of a closed stream, and receive its text. The stand-in
/// is open the wrong way round, so using the stream still fails.
static void occupyClosedStreams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
    if (fcntl(stream, F_GETFD) < 0)
      ::open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

/// The destructors of LLVM's streams abort after a failed write. This gets in before them, at exit
/// because --help and --version exit from inside LLVM.
static void checkStreamsAtExit(StringRef tool) {
  // What is constructed before a handler is registered outlives the handler.
  static const std::string name = tool.str();
  static llvm::raw_fd_ostream &out = llvm::outs();
  static llvm::raw_fd_ostream &err = llvm::errs();
  std::atexit([] {
    out.flush();
    if (out.has_error())
      report(makeError("cannot write to standard output: " + out.error().message()), name);
    if (out.has_error() || err.has_error())
      std::_Exit(static_cast<int>(ExitCode::Failed));
  });
}

int runTool(StringRef name, function_ref<Expected<ExitCode>()> body) {
  occupyClosedStreams();
  checkStreamsAtExit(name);
  setToolForWarnings(name);
  // A closed pipe or a file past its size limit is then an error from write(), with a message.
  // Blocked rather than ignored: LLVM puts its own handler on SIGXFSZ while a temporary file lives.
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGPIPE);
  sigaddset(&signals, SIGXFSZ);
  sigprocmask(SIG_BLOCK, &signals, nullptr);
  std::set_new_handler(exitOutOfMemory);
  llvm::install_bad_alloc_error_handler([](void *, const char *, bool) { exitOutOfMemory(); });
  removeLLVMOptions();

  Expected<ExitCode> code = body();
  if (code)
    return static_cast<int>(*code);
  report(code.takeError(), name);
  return static_cast<int>(ExitCode::Failed);
}

} // namespace gamec
