#include "Page/Page.h"

#include "Game/Trait.h"
#include "Page/Data.h"
#include "Show/GoalText.h"
#include "Show/RuleText.h"
#include "Show/Standing.h"
#include "Show/Svg.h"
#include "Support/Try.h"

#include "llvm/ADT/ScopeExit.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FormatVariadic.h"

namespace gamec {
namespace page {
namespace {

constexpr StringRef pageTemplate =
#include "Template.inc"
    ;

/// One pass, so that no text from the input is ever taken for a slot.
std::string fillSlots(const llvm::StringMap<std::string> &slots) {
  std::string page;
  for (StringRef rest = pageTemplate; !rest.empty();) {
    const auto [before, after] = rest.split("@@");
    const auto [slot, next] = after.split("@@");
    page += before.str() + slots.lookup(slot);
    rest = next;
  }
  return page;
}

std::string textOf(function_ref<void(raw_ostream &)> write) {
  std::string text;
  llvm::raw_string_ostream out(text);
  write(out);
  return out.str();
}

std::string escaped(const Twine &words) {
  return textOf([&](raw_ostream &out) { writeXmlText(words.str(), out); });
}

std::string describeProof(const Question &question, Verdict verdict) {
  const size_t depth = usefulDepth(question);
  return describeVerdict(question, verdict, depth) +
         (isPlayedOut(question, depth) ? ", which is the whole game." : ".");
}

std::string describeTurns(const Question &question) {
  if (question.depth == 0)
    return "";
  const std::string first = (titleOf(question, question.mover()) + " moves first").str();
  if (!hasTrait(question, Trait::FixedTurns))
    return first + ", and a move may say who is next.";
  if (hasTrait(question, Trait::Alternating))
    return first + ", and the players take turns.";
  constexpr size_t mostListed = 12;
  const Schedule listed = question.turns().unroll(std::min(question.depth, mostListed));
  return "The moves go to " +
         llvm::join(
             llvm::map_range(listed, [&](Player player) { return titleOf(question, player); }),
             ", ") +
         (question.depth > mostListed ? " and so on." : ".");
}

/// What stands between backticks is code.
std::string commentAsHtml(StringRef comment) {
  std::string html;
  bool isCode = false;
  for (const std::string &line : wrapWords(comment, SIZE_MAX, 0))
    for (StringRef piece : llvm::split(line, '`'))
      html +=
          std::exchange(isCode, !isCode) ? "<code>" + escaped(piece) + "</code>" : escaped(piece);
  return html.empty() ? "" : "<p>" + html + "</p>\n";
}

std::string listRules(const Scene &scene, const svg::Notes &notes) {
  const Question &question = scene.question;
  std::string html = scene.isHex ? "" : commentAsHtml(question.description);
  auto add = [&](std::string words, bool isDetail = false) {
    if (words.empty())
      return;
    words[0] = isDetail ? words[0] : llvm::toUpper(words[0]);
    html += (isDetail ? "<p class=\"detail\">" : "<p>") + escaped(words) + "</p>\n";
  };
  add(describeTurns(question));
  if (question.isPositional())
    add("A move takes one free cell.");
  for (Player player : {Player::Black, Player::White})
    if (!question.isPositional() && question.description.empty() && !scene.wordsOf(player).empty())
      add(describeActions(question, player) + ".");
  constexpr size_t figureColumns = 36;
  for (const GoalLine &line : scene.isHex ? std::vector<GoalLine>() : stateGoals(scene)) {
    add(line.words, line.indent > 0);
    if (line.figures.empty())
      continue;
    html += "<pre>";
    for (const std::string &row : figuresAsText(line.figures, scene.layout->grid, figureColumns))
      html += escaped(row) + "\n";
    html += "</pre>\n";
  }
  add(describeAims(scene));
  if (!notes.regions.empty())
    add("Coloured bands and rings mark the regions of the goal.");
  for (const std::string &line : notes.lines)
    add(line + ".");
  return html;
}

void writeSpots(Json &json, const Scene &scene, const svg::Notes &notes) {
  auto pairOf = [](Point2D point) {
    return llvm::json::Value({std::lround(point.x), std::lround(point.y)});
  };
  auto writePoints = [&](StringRef key, ArrayRef<Point2D> points) {
    if (!points.empty())
      json.attribute(key, llvm::json::Array(llvm::map_range(points, pairOf)));
  };
  json.attribute("namesAreOnAxes", scene.layout && svg::namesAreOnAxes(scene));
  json.attributeArray("spots", [&] {
    for (const svg::Spot &spot : notes.spots)
      json.object([&] {
        json.attribute("center", pairOf(spot.center));
        writePoints("tile", spot.tile);
        writePoints("route", spot.route);
      });
  });
}

/// No "</script>" or "<!--" in a name can then end the data.
std::string asScriptText(StringRef json) { return llvm::join(llvm::split(json, '<'), "\\u003c"); }

Error refuseSize(size_t bytes, size_t mostBytes, std::optional<size_t> numSteps) {
  auto inWords = [](size_t size) {
    return size < (1U << 20) ? llvm::formatv("{0} KiB", size >> 10).str()
                             : llvm::formatv("{0:f1} MiB", size / double{1U << 20}).str();
  };
  return makeError(
      (numSteps
           ? "the proof is too large for a page: with its " + std::to_string(*numSteps) + " steps"
           : "the game is too large for a page: with it") +
          " the page would take " + inWords(bytes) + ", and the limit is " + inWords(mostBytes),
      {"--page-limit raises the limit; a later position or a smaller depth needs less"});
}

} // namespace
} // namespace page

Expected<std::string> makePage(Question question, const PageProof *proof, StringRef standing,
                               size_t mostBytes) {
  using namespace page;
  std::string data;
  llvm::raw_string_ostream out(data);
  Json json(out);
  json.objectBegin();
  // The stream must be closed, whatever fails.
  auto close = llvm::make_scope_exit([&] { json.objectEnd(); });
  std::optional<size_t> numSteps;
  if (proof) {
    GAMEC_TRY(writeProof(json, question, *proof).moveInto(numSteps));
    question.depth = std::min(question.depth, proof->certificate.depth);
  }
  GAMEC_TRY(writeGame(json, question));

  Scene scene(question, {});
  scene.isNarrow = true;
  // The script puts the stones on.
  scene.looks.assign(question.numCells(), Look::Free);
  Canvas canvas;
  const svg::Notes notes = svg::paint(scene, canvas);
  writeSpots(json, scene, notes);
  json.objectEnd();
  close.release();

  std::string html = fillSlots(
      {{"title", escaped(question.name.empty() ? "A game" : question.name)},
       {"verdict",
        escaped(proof ? describeProof(question, proof->certificate.verdict) : standing.str())},
       {"rules", listRules(scene, notes)},
       {"board", textOf([&](raw_ostream &picture) { canvas.write(question.name, picture); })},
       {"data", asScriptText(out.str())}});
  if (html.size() > mostBytes)
    return refuseSize(html.size(), mostBytes, numSteps);
  return html;
}

} // namespace gamec
