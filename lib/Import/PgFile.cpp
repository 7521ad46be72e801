#include "Import/PgFile.h"

#include "Import/Pg.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"

#include <optional>

namespace gamec {

static constexpr std::array<StringRef, numPgSections> pgHeaders = {
    "#times",      "#blackturns", "#positions",  "#blackinitials",   "#whiteinitials",
    "#blackwins",  "#whitewins",  "#neighbours", "#startboarder",    "#endboarder",
    "#edges",      "#cutedges",   "#source",     "#target",          "#blackgoal",
    "#firstmoves", "#version",    "#distances",  "#unreachablepairs"};

StringRef headerOf(PgSection section) { return pgHeaders[static_cast<size_t>(section)]; }

static std::optional<PgSection> findPgSection(StringRef word) {
  if (word.equals_insensitive("#neighbors"))
    return PgSection::Neighbours;
  if (word.equals_insensitive("#startborder"))
    return PgSection::StartBorder;
  if (word.equals_insensitive("#endborder"))
    return PgSection::EndBorder;
  for (size_t index = 0; index < numPgSections; ++index)
    if (word.equals_insensitive(pgHeaders[index]))
      return static_cast<PgSection>(index);
  return std::nullopt;
}

/// Takes the next word off `line`; empty at the line's end or at a comment.
static StringRef takePgWord(StringRef &line) {
  auto isBlank = [](char c) { return llvm::isSpace(c); };
  const char *begin = std::find_if_not(line.begin(), line.end(), isBlank);
  if (begin == line.end() || *begin == '%')
    return {};
  const char *end = std::find_if(begin, line.end(), isBlank);
  line = StringRef(end, line.end() - end);
  return {begin, static_cast<size_t>(end - begin)};
}

static StringRef takePgLine(StringRef &text) {
  const StringRef line = text.take_front(text.find('\n'));
  text = text.substr(line.size() + 1);
  return line;
}

bool startsPgSection(StringRef line) { return findPgSection(takePgWord(line)).has_value(); }

static Error unknownSection(const Sources &sources, StringRef word) {
  const std::string suggestion = didYouMean(word, pgHeaders);
  Error error = sources.error(word, "unknown section '" + word + "'" + suggestion);
  if (!suggestion.empty())
    return error;
  return addNote(std::move(error),
                 "comments start with '%' in a .pg file, and with '//' in a .game file");
}

Expected<PgFile> PgFile::split(const Sources &sources, StringRef text) {
  PgFile file;
  Part *current = nullptr;
  bool bodyIsOpen = false;
  while (!text.empty()) {
    StringRef line = takePgLine(text);
    StringRef word = takePgWord(line);
    if (!word.empty() && word.front() == '#') {
      const std::optional<PgSection> section = findPgSection(word);
      if (!section)
        return unknownSection(sources, word);
      file.last = *section;
      current = &file.parts[static_cast<size_t>(*section)];
      if (current->header.empty())
        current->header = word;
      bodyIsOpen = false;
      word = takePgWord(line);
    }
    if (word.empty())
      continue;
    if (!current)
      return sources.error(word, "expected a section, such as '#positions'");
    const char *begin = bodyIsOpen ? current->bodies.pop_back_val().begin() : word.begin();
    current->bodies.emplace_back(begin, line.end() - begin);
    bodyIsOpen = true;
  }
  return file;
}

Error PgFile::forEachLine(PgSection section, function_ref<Error(ArrayRef<StringRef>)> visit) const {
  SmallVector<StringRef, 32> words;
  for (StringRef body : part(section).bodies) {
    while (!body.empty()) {
      StringRef line = takePgLine(body);
      words.clear();
      for (StringRef word = takePgWord(line); !word.empty(); word = takePgWord(line))
        words.push_back(word);
      if (words.empty())
        continue;
      GAMEC_TRY(visit(words));
    }
  }
  return Error::success();
}

Error PgFile::forEachWord(PgSection section, function_ref<Error(StringRef)> visit) const {
  for (StringRef body : part(section).bodies) {
    while (!body.empty()) {
      StringRef line = takePgLine(body);
      for (StringRef word = takePgWord(line); !word.empty(); word = takePgWord(line))
        GAMEC_TRY(visit(word));
    }
  }
  return Error::success();
}

} // namespace gamec
