#include "Import/BddlSyntax.h"

#include "Import/Bddl.h"
#include "Import/BddlScanner.h"
#include "Import/Pg.h"
#include "Support/Limits.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::bddl {
namespace {

constexpr StringRef actionHeaders[] = {"#blackactions", "#whiteactions"};
constexpr StringRef goalHeaders[] = {"#blackgoal", "#whitegoal"};
constexpr StringRef problemHeaders[] = {"#boardsize", "#init",      "#depth",
                                        "#blackgoal", "#whitegoal", "#blackturn"};
/// Q-sage's experiments, which are not part of the published language.
constexpr StringRef unsupportedHeaders[] = {"#counterbound", "#invariant", "#goalcheck"};

bool isAmong(StringRef header, ArrayRef<StringRef> headers) {
  return llvm::any_of(headers, [&](StringRef known) { return header.equals_insensitive(known); });
}

/// Empty if `line` opens no section.
StringRef headerIn(StringRef line) {
  line = line.ltrim();
  return line.take_front() == "#"
             ? line.take_until([](char c) { return llvm::isSpace(c) || c == '%'; })
             : StringRef();
}

struct Section {
  StringRef header;
  StringRef body;
};

class Sections {
public:
  /// `misplaced` is the error for a section of the other kind of file.
  static Expected<Sections> split(const Sources &sources, StringRef text, ArrayRef<StringRef> known,
                                  StringRef misplaced) {
    Sections result;
    for (StringRef line : llvm::split(text, '\n')) {
      if (const StringRef header = headerIn(line); !header.empty()) {
        GAMEC_TRY(result.checkHeader(sources, header, known, misplaced));
        result.sections.push_back({header, {}});
      }
      if (!result.sections.empty()) {
        Section &last = result.sections.back();
        last.body = StringRef(last.header.end(), line.end() - last.header.end());
      } else if (const Scanner stray(sources, line); !stray.atEnd()) {
        return stray.unexpected("a section, such as '" + known[0] + "'");
      }
    }
    return result;
  }

  const Section *find(StringRef header) const {
    const auto *found = llvm::find_if(sections, [&](const Section &section) {
      return section.header.equals_insensitive(header);
    });
    return found == sections.end() ? nullptr : found;
  }

private:
  Error checkHeader(const Sources &sources, StringRef header, ArrayRef<StringRef> known,
                    StringRef misplaced) const {
    if (const Section *first = find(header))
      return sources.error(header, "'" + header + "' comes twice", {{first->header, "first here"}});
    if (isAmong(header, known))
      return Error::success();
    if (isAmong(header, actionHeaders) || isAmong(header, problemHeaders))
      return sources.error(header, "'" + header + "' " + misplaced);
    if (isAmong(header, unsupportedHeaders))
      return sources.error(header, "the section '" + header + "' is not supported");
    return sources.error(header,
                         "unknown BDDL section '" + header + "'" + didYouMean(header, known));
  }

  SmallVector<Section, 6> sections;
};

Error skipParameters(Scanner &scanner) {
  GAMEC_TRY(scanner.expect("("));
  while (!scanner.consume(")")) {
    if (!scanner.consume("?x") && !scanner.consume("?y"))
      return scanner.unexpected("'?x', '?y' or ')'");
    scanner.consume(",");
  }
  return Error::success();
}

Expected<Schema> parseSchema(Scanner &scanner) {
  Schema schema;
  GAMEC_TRY(scanner.expect(":action"));
  GAMEC_TRY(scanner.name().moveInto(schema.name));
  GAMEC_TRY(scanner.expect(":parameters"));
  GAMEC_TRY(skipParameters(scanner));
  for (const auto &[keyword, usage, part] :
       {std::tuple(":precondition", Usage::Condition, &schema.precondition),
        std::tuple(":effect", Usage::Effect, &schema.effect)}) {
    GAMEC_TRY(scanner.expect(keyword));
    if (scanner.atEnd() || scanner.peek()[0] == ':')
      return scanner.unexpected("'('");
    GAMEC_TRY(scanner.conjunction(usage).moveInto(*part));
  }
  return schema;
}

Error parseSize(const Sources &sources, const Section &section, Problem &problem) {
  Scanner scanner(sources, section.body);
  const StringRef start = scanner.peek();
  GAMEC_TRY(scanner.number("the number of columns", 1, limits::cells).moveInto(problem.size[0]));
  GAMEC_TRY(scanner.number("the number of rows", 1, limits::cells).moveInto(problem.size[1]));
  if (uint64_t{problem.size[0]} * problem.size[1] > limits::cells)
    return sources.error(start,
                         "the board is over the limit of " + Twine(limits::cells) + " cells");
  return scanner.expectEnd();
}

Error parseGoal(const Sources &sources, const Section &section, std::vector<Conjunction> &goal) {
  for (StringRef line : llvm::split(section.body, '\n')) {
    Scanner scanner(sources, line);
    const StringRef start = scanner.peek();
    if (!scanner.atEnd() && !scanner.consume("False")) {
      GAMEC_TRY(scanner.conjunction(Usage::Condition).moveInto(goal.emplace_back()));
      if (goal.back().empty())
        return sources.error(start, "expected a condition or 'False'");
    }
    GAMEC_TRY(scanner.expectEnd());
  }
  return Error::success();
}

Error parseStart(const Sources &sources, const Sections &sections, Problem &problem) {
  if (const Section *section = sections.find("#init")) {
    Scanner scanner(sources, section->body);
    GAMEC_TRY(scanner.conjunction(Usage::Init).moveInto(problem.init));
    GAMEC_TRY(scanner.expectEnd());
  }
  if (const Section *section = sections.find("#depth")) {
    Scanner scanner(sources, section->body);
    GAMEC_TRY(scanner.number("the depth", 0, limits::depth).moveInto(problem.depth));
    GAMEC_TRY(scanner.expectEnd());
  }
  if (const Section *section = sections.find("#blackturn")) {
    Scanner scanner(sources, section->body);
    problem.blackPassesFirst = scanner.consume("second");
    if (!problem.blackPassesFirst && !scanner.consume("first"))
      return scanner.unexpected("'first' or 'second'");
    GAMEC_TRY(scanner.expectEnd());
  }
  return Error::success();
}

Error missingSection(const Sources &sources, StringRef text, StringRef header) {
  return sources.error(text.rtrim().take_back(0), "the section '" + header + "' is missing");
}

bool isDomain(StringRef text) {
  bool hasActions = false;
  for (StringRef line : llvm::split(text, '\n')) {
    if (isAmong(headerIn(line), problemHeaders))
      return false;
    hasActions = hasActions || isAmong(headerIn(line), actionHeaders);
  }
  return hasActions;
}

} // namespace

Expected<Domain> parseDomain(const Sources &sources, StringRef text) {
  GAMEC_TRY_VALUE(sections, Sections::split(sources, text, actionHeaders,
                                            "belongs in a problem, and this file is its domain"));
  Domain domain;
  for (const auto &[header, schemas] : llvm::zip(actionHeaders, domain)) {
    const Section *section = sections.find(header);
    if (!section)
      return missingSection(sources, text, header);
    for (Scanner scanner(sources, section->body); !scanner.atEnd();)
      GAMEC_TRY(parseSchema(scanner).moveInto(schemas.emplace_back()));
  }
  return domain;
}

Expected<Problem> parseProblem(const Sources &sources, StringRef text) {
  if (isDomain(text))
    return makeError("'" + sources.nameOf(text) + "' is a BDDL domain, which has no board",
                     {"give a problem as the input; it is read with the domain.ig beside it, or "
                      "with --domain=FILE"});
  GAMEC_TRY_VALUE(sections, Sections::split(sources, text, problemHeaders,
                                            "belongs in the domain, which is a file of its own"));
  Problem problem;
  const Section *size = sections.find("#boardsize");
  if (!size)
    return missingSection(sources, text, "#boardsize");
  GAMEC_TRY(parseSize(sources, *size, problem));
  GAMEC_TRY(parseStart(sources, sections, problem));
  for (const auto &[header, goal] : llvm::zip(goalHeaders, problem.goals)) {
    const Section *section = sections.find(header);
    if (!section)
      return missingSection(sources, text, header);
    GAMEC_TRY(parseGoal(sources, *section, goal));
  }
  return problem;
}

} // namespace gamec::bddl

bool gamec::hasBddlSections(StringRef text) {
  for (StringRef line : llvm::split(text, '\n')) {
    const StringRef header = bddl::headerIn(line);
    const bool isBddl =
        bddl::isAmong(header, bddl::problemHeaders) || bddl::isAmong(header, bddl::actionHeaders);
    if (isBddl != startsPgSection(header))
      return isBddl;
  }
  return false;
}
