#include "Lsp/Recovery.h"

#include "Syntax/Ast.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::lsp {

static void blank(std::string &text, size_t begin, size_t end) {
  for (size_t at = begin; at < std::min(end, text.size()); ++at)
    text[at] = text[at] == '\n' ? '\n' : ' ';
}

static std::string blanked(StringRef text, size_t begin, size_t end) {
  std::string result = text.str();
  blank(result, begin, end);
  return result;
}

std::string withoutImports(StringRef text) {
  std::string rest = text.str();
  for (const ast::Import &import : ast::findImports(text))
    blank(rest, import.text.begin() - text.begin(), import.text.end() - text.begin());
  return rest;
}

/// A brace within a line is more likely a list's than a block's.
static size_t startOfStatement(StringRef text, size_t offset) {
  const StringRef before = text.take_front(offset);
  return std::max({before.rfind(';') + 1, before.rfind("{\n") + 1, before.rfind("}\n") + 1});
}

static size_t pastSemicolon(StringRef text, size_t offset) {
  return std::min(text.find(';', offset), text.size() - 1) + 1;
}

std::string withoutStatement(StringRef text, size_t offset) {
  return blanked(text, startOfStatement(text, offset), pastSemicolon(text, offset));
}

/// Declarations start at the left margin.
static std::string withoutDeclaration(StringRef text, size_t offset) {
  auto startsOne = [&](size_t at) { return llvm::isAlpha(text[at]) && text[at - 1] == '\n'; };
  size_t begin = std::min(offset, text.size() - 1);
  while (begin > 0 && !startsOne(begin))
    --begin;
  size_t end = offset + 1;
  while (end < text.size() && !startsOne(end))
    ++end;
  return blanked(text, begin, end);
}

/// The smallest change comes first.
static std::vector<std::string> repairsAt(StringRef text, size_t offset) {
  std::vector<std::string> ways;
  if (text.substr(offset).ltrim().empty())
    for (StringRef ending : {"\n}\n", "\n;}\n", "\n;\n", "\n);}\n", "\n};}\n"})
      ways.push_back((text + ending).str());
  if (offset < text.size() && llvm::isSpace(text[offset]))
    ways.emplace_back(text)[offset] = ';';
  const size_t start = startOfStatement(text, offset);
  const size_t lineEnd = text.find('\n', offset);
  ways.push_back(blanked(text, start, offset));
  ways.push_back(blanked(text, start, lineEnd));
  ways.push_back(withoutStatement(text, offset));
  ways.push_back(
      blanked(text, text.take_front(offset).rfind('{') + 1, pastSemicolon(text, offset)));
  ways.push_back(withoutDeclaration(text, offset));
  return ways;
}

static std::optional<Recovered::SyntaxError> firstErrorOf(StringRef text) {
  // Sources would give this no place, or take the text for UTF-16.
  if (const size_t zero = text.find('\0'); zero != StringRef::npos)
    return Recovered::SyntaxError{zero, 1, "a text file cannot hold a zero byte"};
  Sources sources;
  Expected<StringRef> file = sources.add("this file", text);
  std::optional<Recovered::SyntaxError> error;
  llvm::handleAllErrors(file ? ast::parse(sources, *file).takeError() : file.takeError(),
                        [&](const Diagnostic &diagnostic) {
                          const auto [where, message] = noteOf(diagnostic.messages().front());
                          error = {where.data() ? static_cast<size_t>(where.data() - file->data())
                                                : 0,
                                   where.size(), message};
                        });
  return error;
}

namespace {
struct Attempt {
  std::string text;
  std::optional<Recovered::SyntaxError> error;
  bool isClean;
};
} // namespace

/// The first way after which the parser gets well ahead, or else the one that gets furthest.
static std::optional<Attempt> repairOne(StringRef text, size_t offset) {
  const size_t lineEnd = std::min(text.find('\n', offset), text.size());
  std::optional<Attempt> best;
  for (std::string &way : repairsAt(text, offset)) {
    std::optional<Recovered::SyntaxError> error = firstErrorOf(way);
    // What is left of a statement that is partly blanked fails soon after.
    const bool onlyAdds = StringRef(way).count(' ') <= text.count(' ');
    if (!error || error->offset > (onlyAdds ? lineEnd : text.find(';', lineEnd)))
      return Attempt{std::move(way), std::move(error), /*isClean=*/true};
    if (error->offset > (best ? best->error->offset : offset))
      best = {std::move(way), std::move(error), /*isClean=*/false};
  }
  return best;
}

static ptrdiff_t numOpenBraces(StringRef text) {
  return llvm::count(text, '{') - llvm::count(text, '}');
}

Recovered recover(StringRef text) {
  constexpr size_t mostRounds = 12;
  // A round parses the file several times, and a megabyte takes about a second.
  constexpr size_t mostBytes = 200'000;
  std::optional<Recovered::SyntaxError> error = firstErrorOf(text);
  Recovered recovered{text.str() + (error ? "\n" : "")};
  bool isTrusted = true;
  for (size_t round = 0, bytes = 0; error; ++round) {
    if (isTrusted && error->offset <= text.size())
      recovered.syntaxErrors.push_back(*error);
    bytes += text.size();
    std::optional<Attempt> best;
    if (round < mostRounds && bytes <= mostBytes)
      best = repairOne(recovered.text, error->offset);
    if (!best)
      return {"", std::move(recovered.syntaxErrors)};
    isTrusted &= best->isClean && numOpenBraces(best->text) == numOpenBraces(recovered.text);
    recovered.text = std::move(best->text);
    error = std::move(best->error);
  }
  return recovered;
}

} // namespace gamec::lsp
