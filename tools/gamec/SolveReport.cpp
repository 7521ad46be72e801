#include "SolveReport.h"

#include "Game/Question.h"
#include "Show/Standing.h"
#include "Support/Json.h"
#include "Support/Output.h"
#include "Support/Try.h"

namespace gamec {

static std::string movesInWords(size_t count) {
  return std::to_string(count) + (count == 1 ? " move" : " moves");
}

static void printSolveWords(const SolveReport &report, const Solution &result,
                            SolveReport::Reason reason, raw_ostream &out) {
  const Question &question = report.question;
  const StringRef player = titleOf(question, Player::Black);
  if (result.verdict == Verdict::Unknown) {
    constexpr StringRef reasons[] = {"the time ran out", "interrupted",
                                     "the solver gave no answer that can be used"};
    out << "Unknown: " << reasons[static_cast<size_t>(reason)] << ".\n";
    if (report.isSecondQuestion)
      out << titleOf(question, Player::White) << " has no forced win within "
          << movesInWords(question.depth) << ".\n";
    if (result.noWinUpTo.value_or(0) > 0)
      out << describeVerdict(question, Verdict::NoWin, *result.noWinUpTo) << ".\n";
    if (result.winWithin)
      out << describeVerdict(question, Verdict::Win, *result.winWithin) << ".\n";
    return;
  }

  const std::optional<Player> winner = winnerOf(question);
  if (statedOutcomeOf(question) == Outcome::Draw) {
    out << "The game has already ended in a draw.\n";
  } else if (result.verdict == Verdict::NoWin && report.isSecondQuestion) {
    if (isPlayedOut(question, result.depth))
      out << "The game is a draw: neither player can force a win.\n";
    else
      out << "Neither player can force a win within " << movesInWords(result.depth)
          << ". This says nothing of longer games.\n";
  } else if (result.verdict == Verdict::NoWin) {
    out << describeVerdict(question, result.verdict, result.depth);
    if (winner)
      out << ": " << titleOf(question, Player::White) << " has already won.\n";
    else if (isPlayedOut(question, result.depth))
      out << ", which is the whole game.\n";
    else
      out << ". This says nothing of longer games.\n";
  } else if (winner) {
    out << player << " has already won.\n";
  } else {
    out << describeVerdict(question, result.verdict, result.depth)
        << (report.shortest ? ", and no fewer.\n" : ".\n");
    if (result.move) {
      out << (report.allMoves ? "Winning first moves:" : "A winning first move:");
      for (const std::string &name :
           namesOfMoves(question, report.allMoves ? result.moves : MoveList{*result.move}))
        out << ' ' << name;
      out << '\n';
    }
  }
}

static void printSolveJson(const SolveReport &report, const Solution &result,
                           SolveReport::Reason reason, raw_ostream &out) {
  const Question &question = report.question;
  llvm::json::OStream json(out);
  auto number = [&](StringRef key, std::optional<size_t> value) {
    if (value)
      json.attribute(key, static_cast<int64_t>(*value));
  };
  json.object([&] {
    const bool isUnknown = result.verdict == Verdict::Unknown;
    const bool isSecond = report.isSecondQuestion;
    json.attribute("verdict", nameOf(isSecond && !isUnknown ? Verdict::NoWin : result.verdict));
    if (report.knowsDepth)
      number("depth", result.depth);
    else
      json.attribute("depth", nullptr);
    json.attribute("player",
                   nameOf(question.shownColorOf(isSecond ? Player::White : Player::Black)));
    if (report.outcome && !isUnknown)
      json.attribute("winner", result.verdict == Verdict::Win
                                   ? nameOf(question.shownColorOf(Player::Black))
                                   : "none");
    if (isUnknown) {
      constexpr StringRef reasons[] = {"timeout", "interrupt", "solver"};
      json.attribute("reason", reasons[static_cast<size_t>(reason)]);
      number("no_win_up_to", isSecond ? question.depth : result.noWinUpTo);
      number("win_within", isSecond ? std::nullopt : result.winWithin);
    } else if (result.move) {
      json.attribute("move", jsonText(nameOfMove(question, *result.move)));
      if (report.allMoves)
        json.attributeArray("moves", [&] {
          for (const std::string &name : namesOfMoves(question, result.moves))
            json.value(jsonText(name));
        });
    }
  });
  out << '\n';
}

Expected<ExitCode> SolveReport::print(const Solution &result, Reason reason) const {
  GAMEC_TRY(writeOutput("-", [&](raw_ostream &out) {
    (asJson ? printSolveJson : printSolveWords)(*this, result, reason, out);
    return Error::success();
  }));
  return result.verdict == Verdict::Unknown ? ExitCode::Unknown : ExitCode::Done;
}

} // namespace gamec
