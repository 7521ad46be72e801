#include "Driver/Format.h"

#include "Import/Bddl.h"
#include "Import/Pg.h"
#include "Import/Record.h"
#include "Import/SgfSyntax.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Regex.h"

namespace gamec {

StringRef describe(InputFormat format) {
  switch (format) {
  case InputFormat::Language:
    return "a .game file";
  case InputFormat::Pg:
    return "a .pg file";
  case InputFormat::GameIR:
    return "Game IR";
  case InputFormat::Sgf:
  case InputFormat::Psq:
  case InputFormat::Link:
    return "a game record";
  case InputFormat::Bddl:
    return "a BDDL problem";
  }
  llvm_unreachable("unknown format");
}

static bool startsWithPgMark(StringRef text) {
  return text.take_front() == "#" || text.take_front() == "%";
}

/// `text` without the comments that it starts with, in any format's style. A section of a `.pg`
/// file stays if `keepSections`.
static StringRef skipComments(StringRef text, bool keepSections) {
  for (text = text.ltrim(); !keepSections || !startsPgSection(text.split('\n').first);
       text = text.ltrim()) {
    if (text.consume_front("/*"))
      text = text.split("*/").second;
    else if (startsWithPgMark(text) || text.take_front(2) == "//")
      text = text.split('\n').second;
    else
      break;
  }
  return text;
}

static StringRef firstWord(StringRef text) {
  return text.take_while([](char c) { return llvm::isAlpha(c) || c == '-'; });
}

static bool startsDeclaration(StringRef text) {
  constexpr size_t longestStart = 300;
  const StringRef word = firstWord(text);
  if (word != "import" && word != "let" && word != "shape" && word != "board" && word != "game" &&
      word != "function")
    return false;
  const std::string name = "[[:space:]]+[[:alpha:]_][[:alnum:]_]*";
  const llvm::Regex declaration("^(import(" + name + "|[[:space:]]*\"[^\"]*\")[[:space:]]*;|let" +
                                name + "[[:space:]]*=|(shape|board|game|function)" + name +
                                "([[:space:]]*" + "([{=]|\\([^()]*:)|[[:space:]]+on" + name +
                                "[[:space:]]*[({;]))");
  return declaration.match(text.take_front(longestStart));
}

/// A comment can start with a section's name by chance, but a `.pg` file has at least two sections.
static bool hasPgSections(StringRef text) {
  size_t count = 0;
  for (; count < 2 && !text.empty(); text = text.split('\n').second)
    count += startsPgSection(text.split('\n').first) ? 1 : 0;
  return count == 2;
}

/// Whether the end of `text` lies in a comment or a string.
static bool endsQuoted(StringRef text) {
  const size_t block = text.rfind("/*");
  if (block != StringRef::npos && !text.drop_front(block).contains("*/"))
    return true;
  const StringRef line = text.drop_front(text.rfind('\n') + 1);
  return line.count("//") > line.count("://") || line.count('"') % 2 == 1 ||
         line.ltrim().take_front() == "%";
}

/// A record may stand below a title or a mail's header.
static std::optional<InputFormat> findRecord(StringRef text) {
  const size_t game = findSgfGame(text);
  if (game != StringRef::npos && !endsQuoted(text.take_front(game)))
    return InputFormat::Sgf;
  for (StringRef line : llvm::split(text, '\n'))
    if (isPsqHeader(line) && !endsQuoted(text.take_front(line.data() - text.data())))
      return InputFormat::Psq;
  return std::nullopt;
}

Expected<InputFormat> detectFormat(const Sources &sources, StringRef file) {
  const StringRef text = file.ltrim();
  if (text.empty())
    return makeError("'" + sources.nameOf(file) + "' is empty");
  if (text.front() == '(')
    return InputFormat::Sgf;

  const StringRef code = skipComments(text, false);
  const StringRef word = firstWord(code);
  if (!startsWithPgMark(text) || !hasPgSections(text)) {
    if (word == "play-ir" || word == "formula-ir")
      return sources.error(word, "this is no longer a game; gamec-opt reads it");
    if (word == "game-ir")
      return InputFormat::GameIR;
    if (startsDeclaration(code))
      return InputFormat::Language;
    if (const std::optional<InputFormat> record = findRecord(text))
      return *record;
  }
  if (looksLikeLink(text))
    return InputFormat::Link;
  if (!startsWithPgMark(text))
    return InputFormat::Language;
  return hasBddlSections(text) ? InputFormat::Bddl : InputFormat::Pg;
}

Error explainFormat(Error error, InputFormat format, const Sources &sources, StringRef file) {
  if (format != InputFormat::Language && format != InputFormat::GameIR)
    return error;
  if (startsWithPgMark(file.ltrim()))
    return addNote(std::move(error),
                   "read as " + describe(format) + ", where comments start with '//'");
  if (format == InputFormat::GameIR)
    return error;
  if (startsPgSection(skipComments(file, true).split('\n').first))
    return addNote(std::move(error), "read as a .game file; comments in a .pg file start with '%'");
  const std::string ending = sources.nameOf(file).rsplit('.').second.lower();
  if (ending != "pg" && ending != "sgf" && ending != "hsgf" && ending != "psq")
    return error;
  return addNote(std::move(error),
                 "read as a .game file, because a .pg file starts with '#' or '%', an SGF record "
                 "with '(;', and a .psq record with 'Piskvorky' and the size");
}

} // namespace gamec
