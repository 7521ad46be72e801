#include "Show/GoalText.h"

#include "Game/Positional/View.h"
#include "Game/Shapes.h"
#include "Show/Outline.h"
#include "Show/RuleText.h"
#include "Support/Limits.h"

#include "llvm/ADT/StringExtras.h"

#include <set>

namespace gamec {
namespace {

constexpr size_t mostFigures = 16;
constexpr size_t shortWords = 56;

/// How much of a goal is spelled out.
struct Detail {
  /// Of sets, regions, parts and terms.
  size_t mostItems;
  /// In one list.
  size_t mostCells;
  /// After so many lines, no further part is begun.
  size_t mostLines;
  bool hasEdges;
};
constexpr Detail brief{6, 12, 16, false};
constexpr Detail full{40, SIZE_MAX, 400, true};

/// Up to `most` of the sets of cells that a shape covers.
std::vector<CellList> placementsOf(const ShapeGoal &shape, size_t numCells, size_t most) {
  std::set<CellList> found;
  uint64_t work = limits::elaborationSteps;
  const CellSet board = CellSet::all(numCells);
  for (const Pattern &pattern : shape.patterns) {
    if (found.size() < most)
      forEachPlacement(shape, pattern, board, work, [&](ArrayRef<Cell> placement) {
        CellList cells = placement.vec();
        normalize(cells);
        found.insert(std::move(cells));
        return found.size() < most;
      });
  }
  return {found.begin(), found.end()};
}

/// Cuts long words after commas outside brackets, which is where they explain a name.
std::vector<StringRef> clausesOf(StringRef words) {
  std::vector<StringRef> clauses;
  size_t start = 0;
  int depth = 0;
  for (size_t at = 0; at < words.size(); ++at) {
    depth += (StringRef("({[").contains(words[at]) ? 1 : 0) -
             (StringRef(")}]").contains(words[at]) ? 1 : 0);
    if (at + 1 < words.size() && (depth != 0 || words.substr(at, 2) != ", "))
      continue;
    const StringRef clause = words.slice(std::exchange(start, at + 1), at + 1);
    if (!clauses.empty() && clauses.back().size() + clause.size() <= shortWords)
      clauses.back() = StringRef(clauses.back().data(), clauses.back().size() + clause.size());
    else
      clauses.push_back(clause);
  }
  return clauses;
}

class GoalWriter {
public:
  GoalWriter(const Scene &scene, Detail detail)
      : scene(scene), question(scene.question), detail(detail) {}

  void describe(Player player) {
    lastLine = lines.size() + detail.mostLines;
    const Goal &goal = goalOf(question, player);
    if (player == Player::White && !detail.hasEdges && !goal.empty() &&
        areSame(goal, goalOf(question, Player::Black)))
      return add(0, nameOf(question.shownColorOf(player)) + " needs the same");
    forSome(goal.size(), 0, "ways to win", [&](size_t index) {
      describe(goal[index], 0, nameOf(question.shownColorOf(player)) + " needs ");
    });
  }

  /// A name says little of a shape, so its figures follow.
  void quote(Player player) {
    const std::string color = nameOf(question.shownColorOf(player)).str();
    const StringRef words = scene.wordsOf(player);
    const bool isRepeat = player == Player::White && words == scene.wordsOf(Player::Black);
    if (!question.isPositional()) {
      // Each rule starts with two words such as "loses by" or "wins when".
      for (StringRef rule : llvm::split(words, "; ")) {
        const StringRef rest = rule.split(' ').second.split(' ').second;
        quote(color + " " + rule.drop_back(rest.size()).str(), rest, isRepeat);
      }
    } else {
      quote(color + " wins by ", words, isRepeat);
    }
    if (!isRepeat)
      for (const Goal *goal : goalsOf(question, player))
        addFiguresOf(*goal);
  }

  /// For a rulebook that comes with no words.
  void summarize(Player player) {
    lastLine = lines.size() + detail.mostLines;
    const Role &role = question.rules->roleOf(player);
    add(0, describeActions(question, player));
    forSome(role.endings.size(), 2, "endings", [&](size_t index) {
      const Ending &ending = role.endings[index];
      add(2, describeEnding(question, ending));
      const Gate guard = ending.cases.empty() ? trueGate : ending.cases[0].guard;
      if (const auto *asked = question.rules->circuit.as<GoalTest>(guard))
        forSome(asked->goal->size(), 4, "",
                [&](size_t way) { describe((*asked->goal)[way], 4, way == 0 ? "" : "or "); });
    });
    add(2, describeNoMove(role.noMove));
  }

  std::vector<GoalLine> lines;

private:
  void add(size_t indent, const Twine &words) {
    lines.push_back({indent, words.str(), /*mayWrap=*/!detail.hasEdges});
  }

  void quote(const std::string &lead, StringRef words, bool isRepeat) {
    if (isRepeat && words.size() > shortWords)
      return add(0, lead + "the same");
    size_t indent = 0;
    for (StringRef clause : clausesOf(words)) {
      lines.push_back({indent, (indent == 0 ? lead : "") + clause.str(), /*mayWrap=*/true});
      indent = 2;
    }
  }

  std::vector<Figure> figuresOn(const ShapeGoal &shape) const {
    return scene.layout ? figuresOf(shape, *scene.layout, mostFigures + 1) : std::vector<Figure>();
  }

  void addFigures(size_t indent, std::vector<Figure> figures) {
    const bool hasMore = figures.size() > mostFigures;
    figures.resize(std::min(figures.size(), mostFigures));
    lines.push_back({indent, "", /*mayWrap=*/false, std::move(figures)});
    if (hasMore)
      add(indent, "and more");
  }

  void addFiguresOf(const Goal &goal) {
    std::vector<Figure> figures;
    for (const GoalTerm &term : goal)
      if (const ShapeGoal *shape = outlineOf(term).shape; shape && figures.size() <= mostFigures)
        llvm::append_range(figures, figuresOn(*shape));
    if (!llvm::all_of(figures, [](const Figure &figure) { return figure.isStraight(); }))
      addFigures(2, std::move(figures));
  }

  /// Calls `write` with the first few indices below `count`, and says how many are left.
  void forSome(size_t count, size_t indent, StringRef what, function_ref<void(size_t)> write) {
    // A full listing leaves out none of the terms of a goal itself.
    const bool isCut = indent != 0 || !detail.hasEdges;
    size_t done = 0;
    while (done < count &&
           (!isCut || done == 0 || (done < detail.mostItems && lines.size() < lastLine)))
      write(done++);
    if (done < count)
      add(indent, "and " + Twine(count - done) + " more" + (what.empty() ? "" : " ") + what);
  }

  std::string namesOf(ArrayRef<Cell> cells) const {
    std::string names;
    for (Cell cell : cells.take_front(detail.mostCells))
      names += " " + (detail.hasEdges ? scene.marked(cell) : scene.board.cells[cell].name);
    if (cells.size() > detail.mostCells)
      names += " and " + std::to_string(cells.size() - detail.mostCells) + " more";
    return names;
  }

  std::string setText(ArrayRef<Cell> set) const {
    return set.empty() ? "(the empty set)" : namesOf(set).substr(1);
  }

  void describe(const GoalTerm &term, size_t indent, const Twine &lead) {
    const Outline outline = outlineOf(term);
    if (outline.shape)
      return describe(*outline.shape, outline.phrase, indent, lead);
    if (outline.sets && (indent != 0 || !detail.hasEdges))
      if (const std::string words = inOneLine(*outline.sets); !words.empty())
        return add(indent, lead + words);
    add(indent, lead + outline.phrase + ":");
    indent += 2;
    if (const Lists<Cell> *sets = outline.sets) {
      const size_t shown = std::min(sets->size(), detail.mostItems);
      for (size_t index = 0; index < shown; ++index)
        add(indent, setText((*sets)[index]));
      if (shown < sets->size())
        add(indent, "and " + Twine(sets->size() - shown) + " more");
    }
    describeRegions(outline, indent);
    forSome(outline.parts.size(), indent, "", [&](size_t index) {
      const Goal &part = outline.parts[index];
      if (part.empty())
        add(indent, "- something that cannot be had");
      forSome(part.size(), indent + 2, "", [&](size_t way) {
        describe(part[way], way == 0 ? indent : indent + 2, way == 0 ? "- " : "or ");
      });
    });
  }

  /// Empty if the sets need a line each.
  std::string inOneLine(const Lists<Cell> &sets) const {
    if (sets.empty())
      return "something that cannot be had";
    if (sets.size() == 1)
      return sets[0].empty() ? "nothing more" : "all of" + namesOf(sets[0]);
    if (llvm::all_of(sets, [](ArrayRef<Cell> set) { return set.size() == 1; }))
      return "any of" + namesOf(sets.flat());
    if (detail.hasEdges)
      return "";
    return "one of " + std::to_string(sets.size()) + " sets, such as " + setText(sets[0]);
  }

  void describeRegions(const Outline &outline, size_t indent) {
    const ArrayRef<Outline::Region> regions = outline.regions;
    if (outline.hasEnds && detail.hasEdges) {
      add(indent, regions[0].label + " ->" + namesOf(regions[0].cells));
      describeEdges(outline.relations, indent);
      return add(indent, regions[1].label + " <-" + namesOf(regions[1].cells));
    }
    for (const Outline::Region &region : regions.take_front(detail.mostItems))
      add(indent, region.label + ":" + namesOf(region.cells));
    if (regions.size() > detail.mostItems)
      add(indent, "and " + Twine(regions.size() - detail.mostItems) + " more");
    if (detail.hasEdges)
      describeEdges(outline.relations, indent);
  }

  void describeEdges(ArrayRef<Relation> relations, size_t indent) {
    for (const Relation &relation : relations)
      for (Cell cell : relation.cells())
        if (!relation[cell].empty())
          add(indent, scene.marked(cell) + " ->" + namesOf(relation[cell]));
  }

  void describe(const ShapeGoal &shape, StringRef phrase, size_t indent, const Twine &lead) {
    std::vector<Figure> figures = figuresOn(shape);
    if (!figures.empty() && scene.extent[2] == 1 && areAllRows(figures, scene.layout->grid))
      return add(indent, lead + Twine(figures[0].cells.size()) + " in a row");
    add(indent, lead + phrase + ":");
    if (!figures.empty())
      return addFigures(indent + 2, std::move(figures));
    const std::vector<CellList> placements =
        placementsOf(shape, question.numCells(), detail.mostItems + 1);
    for (const CellList &cells : ArrayRef<CellList>(placements).take_front(detail.mostItems))
      add(indent + 2, setText(cells));
    if (placements.empty() || placements.size() > detail.mostItems)
      add(indent + 2, placements.empty() ? "(none fits the board)" : "and more");
  }

  const Scene &scene;
  const Question &question;
  const Detail detail;
  size_t lastLine = 0;
};

} // namespace

std::vector<GoalLine> stateGoals(const Scene &scene) {
  GoalWriter writer(scene, brief);
  for (Player player : {Player::Black, Player::White}) {
    if (!scene.wordsOf(player).empty())
      writer.quote(player);
    else if (!scene.question.isPositional())
      writer.summarize(player);
    else if (!scene.isHex)
      writer.describe(player);
  }
  return std::move(writer.lines);
}

std::vector<GoalLine> listGoals(const Scene &scene) {
  GoalWriter writer(scene, full);
  for (Player player : {Player::Black, Player::White})
    writer.describe(player);
  for (Player player : {Player::Black, Player::White})
    if (!scene.wordsOf(player).empty())
      writer.quote(player);
  return std::move(writer.lines);
}

std::vector<std::string> wrapWords(StringRef words, size_t width, size_t hang) {
  SmallVector<StringRef> pieces;
  llvm::SplitString(words, pieces);
  std::vector<std::string> lines;
  size_t used = 0;
  for (StringRef piece : pieces) {
    const size_t size = displayWidth(piece);
    if (lines.empty() || used + 1 + size > width) {
      used = lines.empty() ? 0 : hang;
      lines.emplace_back(used, ' ');
    } else {
      lines.back() += ' ';
      ++used;
    }
    for (const uint8_t byte : piece)
      lines.back() += byte < ' ' || byte == 0x7f ? '?' : static_cast<char>(byte);
    used += size;
  }
  return lines;
}

} // namespace gamec
