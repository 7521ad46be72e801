#include "Graphs/ColumnNames.h"

#include "Graphs/Lines.h"

#include "llvm/ADT/StringExtras.h"

#include <string>

namespace gamec::graphs {
namespace {

/// The likeliest come first, since a table may also have the `start` and `end` of a time.
constexpr std::pair<StringRef, StringRef> pairedWords[] = {{"source", "target"},
                                                           {"from", "to"},
                                                           {"src", "dst"},
                                                           {"src", "dest"},
                                                           {"src", "tgt"},
                                                           {"src", "trg"},
                                                           {"src", "target"},
                                                           {"source", "destination"},
                                                           {"source", "dest"},
                                                           {"source", "sink"},
                                                           {"origin", "destination"},
                                                           {"origin", "dest"},
                                                           {"origin", "target"},
                                                           {"sender", "receiver"},
                                                           {"sender", "recipient"},
                                                           {"tail", "head"},
                                                           {"parent", "child"},
                                                           {"ego", "alter"},
                                                           {"subject", "object"},
                                                           {"follower", "followee"},
                                                           {"citing", "cited"},
                                                           {"quelle", "ziel"},
                                                           {"von", "nach"},
                                                           {"source", "cible"},
                                                           {"origen", "destino"},
                                                           {"1", "2"},
                                                           {"a", "b"},
                                                           {"u", "v"},
                                                           {"i", "j"},
                                                           {"s", "t"},
                                                           {"v", "w"},
                                                           {"0", "1"},
                                                           {"one", "two"},
                                                           {"first", "second"},
                                                           {"start", "end"},
                                                           {"left", "right"},
                                                           {"x", "y"},
                                                           {"row", "col"},
                                                           {"row", "column"}};

constexpr StringRef vertexWords =
    " actor airport author character city country destination dst endpoint from friend gene item "
    "member movie name neighbor neighbour node partner person protein source src station target to "
    "town user vertex ";
constexpr StringRef keyWords = " edge id idx index key link no nr number row unnamed ";
constexpr StringRef attributeWords =
    " capacity color colour cost count date description directed dist distance duration "
    "interaction "
    "kind km label lat latitude length lon longitude rating relation relationship score sign "
    "strength time timestamp type value weight year ";

using ColumnWords = SmallVector<std::string, 3>;

/// `FromNodeId`, `from_node_id` and `From node ID` have the same words. Digits are a word.
ColumnWords wordsOfColumn(StringRef name) {
  constexpr size_t longestName = 60;
  ColumnWords words;
  char last = ' ';
  auto isLetterOrDigit = [](char c) { return llvm::isAlnum(c) || !llvm::isASCII(c); };
  auto isUpper = [](char c) { return c != llvm::toLower(c); };
  for (const char c : name.take_front(longestName)) {
    if (isLetterOrDigit(c)) {
      if (!isLetterOrDigit(last) || llvm::isDigit(c) != llvm::isDigit(last) ||
          (isUpper(c) && !isUpper(last)))
        words.emplace_back();
      words.back() += llvm::toLower(c);
    }
    last = c;
  }
  return words;
}

bool isListed(StringRef list, StringRef word) { return list.contains((" " + word + " ").str()); }

bool isAttribute(const ColumnWords &words) {
  return llvm::any_of(words, [](StringRef word) { return isListed(attributeWords, word); });
}

/// Whether the names are the same but for one word of the pair each. `nodea` and `fromnode` count.
bool differBy(StringRef first, StringRef second, std::pair<StringRef, StringRef> pair) {
  for (size_t at = first.find(pair.first); at != StringRef::npos;
       at = first.find(pair.first, at + 1)) {
    const StringRef before = first.take_front(at), after = first.substr(at + pair.first.size());
    const std::string stem = (before + after).str();
    const bool isWholeWord = before.take_back() == " " && after.take_front() == " ";
    if (second == (before + pair.second + after).str() &&
        (isWholeWord || isListed(vertexWords, StringRef(stem).trim()) || stem == " id "))
      return true;
  }
  return false;
}

} // namespace

std::optional<EndColumns> pairedColumnsOf(Row heading) {
  constexpr size_t mostColumns = 100;
  std::vector<std::string> names;
  for (const Field &field : heading.take_front(mostColumns)) {
    const ColumnWords words = wordsOfColumn(field.text);
    const bool isName =
        llvm::any_of(field.text, llvm::isAlpha) && !(heading.size() > 2 && isAttribute(words));
    names.push_back(isName ? " " + llvm::join(words, " ") + " " : "");
  }
  for (const auto &pair : pairedWords) {
    // The shortest, so that `source` wins over `source_group`.
    std::optional<EndColumns> best;
    for (size_t from = 0; from < names.size(); ++from)
      for (size_t to = 0; to < names.size(); ++to)
        if (differBy(names[from], names[to], pair) &&
            (!best || names[from].size() < names[best->from].size()))
          best = {from, to};
    if (best)
      return best;
  }
  return std::nullopt;
}

ColumnKind kindOfColumn(StringRef name) {
  ColumnWords words = wordsOfColumn(name);
  if (words.size() > 1 && isDigits(words.back()))
    words.pop_back();
  if (llvm::all_of(words, [](StringRef word) { return isListed(keyWords, word); }))
    return ColumnKind::Key;
  if (isAttribute(words))
    return ColumnKind::Attribute;
  auto isKnown = [](StringRef word) {
    return isListed(vertexWords, word) || isListed(keyWords, word);
  };
  return llvm::all_of(words, isKnown) ? ColumnKind::Vertex : ColumnKind::Unknown;
}

} // namespace gamec::graphs
