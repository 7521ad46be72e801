#include "Console.h"

#include "Show/Text.h"
#include "Support/Output.h"
#include "Support/StandardInput.h"
#include "Support/TextDecoding.h"
#include "Support/Try.h"

#include "llvm/LineEditor/LineEditor.h"
#include "llvm/Support/Process.h"

#include <clocale>

namespace gamec {

using llvm::sys::Process;

Console::Console()
    : usesColor(Process::StandardOutHasColors() && StringRef(std::getenv("NO_COLOR")).empty()) {
  if (!Process::StandardInIsUserInput() || !Process::StandardOutIsDisplayed())
    return;
  // Otherwise libedit drops every character that is not ASCII.
  std::setlocale(LC_CTYPE, "");
  editor = std::make_unique<llvm::LineEditor>("gamec");
}

Console::~Console() = default;

static std::vector<llvm::LineEditor::Completion> completionsOf(StringRef typed,
                                                               ArrayRef<std::string> words) {
  std::vector<llvm::LineEditor::Completion> completions;
  for (const std::string &word : words)
    if (StringRef rest = word; rest.consume_front(typed))
      completions.emplace_back(rest.str(), word);
  return completions;
}

/// A pasted line may have no-break spaces and invisible marks.
static std::string withoutPastedMarks(const std::string &line) {
  const auto decoded = llvm::expectedToOptional(decodeText("", line));
  return decoded ? *decoded : line;
}

Expected<std::optional<std::string>> Console::ask(const std::string &prompt,
                                                  ArrayRef<std::string> words) {
  if (editor) {
    editor->setPrompt(prompt);
    editor->setListCompleter([words](StringRef line, size_t cursor) {
      return completionsOf(line.take_front(cursor), words);
    });
    auto line = editor->readLine();
    return line ? std::optional(withoutPastedMarks(*line)) : std::nullopt;
  }
  GAMEC_TRY(writeFile("-", prompt));
  std::optional<std::string> line = readInputLine();
  if (!line || !Process::StandardInIsUserInput())
    GAMEC_TRY(writeFile("-", line.value_or("") + "\n"));
  return line ? std::optional(withoutPastedMarks(*line)) : std::nullopt;
}

Error Console::showPicture(const Question &question, ArrayRef<std::string> caption) const {
  return writeFile("-", textForTerminal(question, caption, usesColor));
}

} // namespace gamec
