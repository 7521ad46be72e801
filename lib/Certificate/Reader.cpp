#include "Certificate/Steps.h"
#include "Support/Diagnostic.h"
#include "Support/Limits.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringMap.h"

namespace gamec {

/// Both return an empty slice at the end of `text` if nothing is left.
static StringRef takeLine(StringRef &text) {
  text = text.ltrim(" \t\n");
  const StringRef line = text.take_until([](char c) { return c == '\n'; });
  text = text.drop_front(line.size());
  return line.rtrim(" \t");
}

static StringRef takeWord(StringRef &text) {
  text = text.ltrim(" \t");
  const StringRef word = text.take_until([](char c) { return c == ' ' || c == '\t'; });
  text = text.drop_front(word.size());
  return word;
}

bool Certificate::names(const Presentation &game) const {
  std::string escaped;
  llvm::raw_string_ostream out(escaped);
  llvm::printEscapedString(game.name, out);
  return StringRef(out.str()).trim(' ') == gameText;
}

Expected<Certificate> readCertificate(const Sources &sources, StringRef text) {
  auto field = [&](StringRef name, StringRef &value) -> Error {
    StringRef line = takeLine(text);
    if (const StringRef word = takeWord(line); word != name)
      return sources.error(word, "expected '" + name + "'");
    value = line.ltrim(" \t");
    return Error::success();
  };
  Certificate result;
  StringRef verdict;
  if (Error error = field("gamec-certificate", result.version))
    return addNote(std::move(error), "`gamec solve --certificate=FILE` writes a certificate");
  if (result.version.size() != 1 || !StringRef("1234").contains(result.version))
    return sources.error(result.version, "this gamec reads only certificates of versions 1 to 4");
  GAMEC_TRY(field("game", result.gameText));
  GAMEC_TRY(field("verdict", verdict));
  result.verdict = parseVerdict(verdict).value_or(Verdict::Unknown);
  if (result.verdict == Verdict::Unknown)
    return sources.error(verdict, "expected 'win' or 'nowin'");
  GAMEC_TRY(field("depth", result.depthText));
  if (result.depthText.getAsInteger(10, result.depth) || result.depth > limits::depth)
    return sources.error(result.depthText, "expected a depth up to " + Twine(limits::depth));
  GAMEC_TRY(field("turns", result.turnsText));
  GAMEC_TRY(field("cells", result.cellsText));
  GAMEC_TRY(field("black", result.stonesText[0]));
  GAMEC_TRY(field("white", result.stonesText[1]));
  result.steps = text;
  return result;
}

namespace checking {
namespace {

struct RuleName {
  StringRef name;
  Rule rule;
  /// The versions that have the rule.
  StringRef versions;
};

constexpr RuleName ruleNames[] = {
    {"play", Rule::Play, "1234"},
    {"answer", Rule::Answer, "1234"},
    {"goal", Rule::Goal, "134"},
    {"pairs", Rule::Pairs, "134"},
    {"potential", Rule::Potential, "134"},
    {"done", Rule::Done, "2"},
    {"cover", Rule::Cover, "34"},
    {"threats", Rule::Threats, "34"},
    {"force", Rule::Force, "34"},
    {"symmetry", Rule::Symmetry, "34"},
    {"image", Rule::Image, "34"},
    // Lemmas.
    {"cells", Rule::Cells, "34"},
    {"join", Rule::Join, "34"},
    {"take", Rule::Take, "34"},
    {"either", Rule::Either, "34"},
    {"guard", Rule::Guard, "34"},
    {"capture", Rule::Capture, "34"},
    {"dead", Rule::Dead, "34"},
    {"trees", Rule::Trees, "34"},
    {"forests", Rule::Forests, "4"},
    {"pairing", Rule::Pairing, "34"},
    {"plane", Rule::Plane, "34"},
};

class StepReader {
public:
  StepReader(const Sources &sources, const Question &question, StringRef version)
      : sources(sources), question(question), board(question.board()), version(version) {
    for (Cell cell : board.cells.ids())
      byName[board.cells[cell].name] = cell;
  }

  Error compareHeader(const Certificate &certificate) const {
    auto mismatch = [&](StringRef where, const Twine &fact) {
      return sources.error(where, "the certificate is for another game: the input " + fact,
                           {{{},
                             "verify needs the options that chose the game for solve, such as -D, "
                             "--player, --moves, --to-move and --after-move"}});
    };
    if (certificate.cellsText != std::to_string(question.numCells()))
      return mismatch(certificate.cellsText, "has " + Twine(question.numCells()) + " cells");
    for (Player player : {Player::Black, Player::White}) {
      StringRef rest = certificate.stonesText[static_cast<size_t>(player)];
      CellSet listed(question.numCells());
      while (!rest.empty()) {
        const StringRef word = takeWord(rest);
        GAMEC_TRY_VALUE(cell, cellNamed(word));
        if (board.cells[cell].stone != player)
          return mismatch(word, "has no " + nameOf(player) + " stone here");
        listed.insert(cell);
      }
      for (Cell cell : board.cells.ids())
        if (board.cells[cell].stone == player && !listed.contains(cell))
          return mismatch(rest, "has a " + nameOf(player) + " stone on " + board.cells[cell].name);
    }
    if (certificate.depth > question.depth)
      return mismatch(certificate.depthText, "has depth " + Twine(question.depth));
    const StringRef turns = certificate.turnsText;
    if (!question.rules->hasFixedTurns())
      return turns == "-" ? Error::success() : mismatch(turns, "has no fixed order of turns");
    if (certificate.depth == 0 ? turns != "-" : turns.size() != certificate.depth)
      return sources.error(turns, "expected a 'b' or 'w' for each move of the depth");
    for (size_t time = 0; time < certificate.depth; ++time)
      if (const StringRef mover = nameOf(question.moverAt(time)); turns[time] != mover.front())
        return mismatch(turns.substr(time, 1), "gives move " + Twine(time + 1) + " to " + mover);
    return Error::success();
  }

  Expected<Steps> read(StringRef text) {
    StringRef line;
    if (StringRef rest = text; version == "4" && (line = takeLine(rest)) == "maker") {
      steps.makerLine = line;
      text = rest;
    }
    while ((line = takeLine(text)) != "end" || steps.rules.empty()) {
      if (line.empty())
        return sources.error(line, "the certificate is cut short");
      GAMEC_TRY(readStep(line));
    }
    if (!(line = takeLine(text)).empty())
      return sources.error(line, "expected nothing after 'end'");
    for (size_t step = 0; step + 1 < steps.rules.size(); ++step)
      if (steps.numUses[step] == 0 && steps.rules[step] != Rule::Plane)
        return sources.error(steps.lines[step], "no later step uses this one");
    return std::move(steps);
  }

private:
  Expected<Cell> cellNamed(StringRef word) const {
    const auto found = byName.find(word);
    if (found == byName.end())
      return sources.error(word, "expected a cell of the input");
    return found->second;
  }

  Expected<const RuleName *> ruleNamed(StringRef word) const {
    SmallVector<StringRef> known;
    for (const RuleName &entry : ruleNames) {
      if (!entry.versions.contains(version))
        continue;
      if (entry.name == word)
        return &entry;
      known.push_back(entry.name);
    }
    return sources.error(word, "expected " + listInWords(known, "or"));
  }

  Error readName(StringRef word) {
    if (version != "2")
      return cellNamed(word).moveInto(cells.emplace_back());
    moves.push_back(word);
    return word.empty() ? sources.error(word, "expected a move") : Error::success();
  }

  Error readNext(StringRef word) {
    uint32_t step = 0;
    if (word.getAsInteger(10, step) || step == 0 || step > steps.rules.size())
      return sources.error(word, "expected the number of an earlier step");
    next.push_back(step - 1);
    ++steps.numUses[step - 1];
    return Error::success();
  }

  /// Reads the operands of a rule of version 1 or 2.
  Error readMixedOperands(Rule rule, StringRef rest) {
    if (rule == Rule::Answer)
      GAMEC_TRY(readNext(takeWord(rest)));
    while (rule == Rule::Play ? next.empty()
                              : (rule == Rule::Answer || rule == Rule::Pairs) && !rest.empty()) {
      GAMEC_TRY(readName(takeWord(rest)));
      GAMEC_TRY(rule == Rule::Pairs ? readName(takeWord(rest)) : readNext(takeWord(rest)));
    }
    return rest.empty() ? Error::success()
                        : sources.error(takeWord(rest), "expected the end of the line");
  }

  /// STEP... [: CELL...]
  Error readStepsThenCells(StringRef rest) {
    for (StringRef word; !rest.empty() && (word = takeWord(rest)) != ":";)
      GAMEC_TRY(readNext(word));
    while (!rest.empty())
      GAMEC_TRY(readName(takeWord(rest)));
    return Error::success();
  }

  Error readStep(StringRef line) {
    StringRef rest = line;
    const size_t number = steps.rules.size() + 1;
    if (const StringRef word = takeWord(rest); word != std::to_string(number))
      return sources.error(word, "expected step " + Twine(number));
    GAMEC_TRY_VALUE(entry, ruleNamed(takeWord(rest)));
    if (number > 1 && isLemma(entry->rule) != isLemma(steps.rules.front()))
      return sources.error(line, "either all steps are lemmas, or none");
    cells.clear();
    moves.clear();
    next.clear();
    GAMEC_TRY(entry->versions.front() >= '3' ? readStepsThenCells(rest)
                                             : readMixedOperands(entry->rule, rest));
    steps.rules.push_back(entry->rule);
    steps.lines.push_back(line);
    steps.cells.add(cells);
    steps.moves.add(moves);
    steps.next.add(next);
    steps.numUses.push_back(0);
    return Error::success();
  }

  const Sources &sources;
  const Question &question;
  const BoardPosition board;
  StringRef version;
  llvm::StringMap<Cell> byName;
  Steps steps;
  // The operands of the step in hand.
  SmallVector<Cell> cells;
  SmallVector<StringRef> moves;
  SmallVector<uint32_t> next;
};

} // namespace

Expected<Steps> readSteps(const Sources &sources, const Certificate &certificate,
                          const Question &question) {
  StepReader reader(sources, question, certificate.version);
  GAMEC_TRY(reader.compareHeader(certificate));
  return reader.read(certificate.steps);
}

} // namespace checking
} // namespace gamec
