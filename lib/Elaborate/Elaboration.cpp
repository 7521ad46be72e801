// Checks a program, runs it, and tells the faults of both. Only the run can show that a fault is
// not reached, so it goes ahead unless a declaration is wrong.
#include "Elaborate/Elaborator.h"
#include "Sema/Check.h"
#include "Support/Try.h"

#include "llvm/ADT/SmallPtrSet.h"

namespace gamec::elab {
namespace {

class Elaboration {
public:
  Elaboration(Sources &sources, StringRef text, const sema::Program &program,
              const ElaborateOptions &options, Purpose purpose)
      : sources(sources), text(text), program(program), options(options), purpose(purpose),
        faults(sema::check(program)) {}

  Expected<std::optional<Question>> run() {
    auto refuses = [](const sema::Fault &fault) {
      return fault.reach == sema::Fault::Reach::Declaration;
    };
    Error errors = llvm::any_of(faults, refuses) ? Error::success() : tryToRun();
    errors = llvm::joinErrors(std::move(errors), tellFaults());
    if (errors)
      return errors;
    return std::move(game);
  }

private:
  /// Sets `game` or `mistake`, unless it returns the error in a file of `-D`.
  Error tryToRun() {
    Elaborator elaborator(sources, program, options);
    try {
      elaborator.defineGlobals();
      if (const ast::Rules *chosen = chooseGame()) {
        noteTaken(chosen);
        if (purpose == Purpose::Run || !lacksValue(*chosen)) {
          game = elaborator.run(*chosen, purpose);
          game->description = describe(chosen);
        }
      }
    } catch (Mistake &thrown) {
      mistake = std::move(thrown);
      for (StringRef use : llvm::reverse(ArrayRef<StringRef>(elaborator.uses).take_back(8)))
        mistake->notes.push_back({use, ("in '" + use + "', used here").str()});
    } catch (const ReadFailure &failure) {
      return std::move(*failure.error);
    }
    return Error::success();
  }

  const ast::Rules *chooseGame() const {
    std::vector<StringRef> names;
    for (const ast::Rules &rules : llvm::reverse(program.files.back().rules))
      if (rules.isGame &&
          (names.emplace_back(rules.name) == options.gameName || options.gameName.empty()))
        return &rules;
    if (!names.empty())
      fail({},
           "the file has no game '" + options.gameName + "'" + didYouMean(options.gameName, names));
    if (purpose == Purpose::Run || !options.gameName.empty() || !options.parameters.empty())
      fail(text.rtrim().take_back(0), "this file defines no game");
    return nullptr;
  }

  /// The comments on the game and on the games that it builds on.
  std::string describe(const ast::Rules *rules) const {
    std::string text;
    for (; rules && rules->isGame; rules = program.rules.lookup(rules->base).node)
      text += ast::commentOn(sources.fileOf(rules->name), rules->name) + "\n";
    return StringRef(text).trim().str();
  }

  void noteTaken(const ast::Rules *rules) {
    while (rules && taken.insert(rules).second)
      rules = program.rules.lookup(rules->base).node;
  }

  /// With any `-D`, the user means the game to run.
  bool lacksValue(const ast::Rules &rules) const {
    return options.parameters.empty() &&
           llvm::any_of(rules.parameters, [](const ast::Parameter &p) { return !p.fallback; });
  }

  bool isError(const sema::Fault &fault) const {
    if (purpose == Purpose::Check || fault.reach == sema::Fault::Reach::Declaration)
      return true;
    return !game && fault.reach == sema::Fault::Reach::Always &&
           (!fault.rules || taken.count(fault.rules) != 0);
  }

  /// The run's own words win, as it knows the values.
  bool repeatsMistake(const sema::Fault &fault) const {
    const StringRef place = fault.mistake.where;
    return mistake && place.begin() < mistake->where.end() && mistake->where.begin() < place.end();
  }

  Error tellFaults() {
    Error errors = mistake ? errorOf(*mistake) : Error::success();
    for (const sema::Fault &fault : faults) {
      if (repeatsMistake(fault))
        continue;
      if (isError(fault))
        errors = llvm::joinErrors(std::move(errors), errorOf(fault.mistake));
      else
        sources.warn(fault.mistake.where, fault.mistake.message, notesOf(fault.mistake));
    }
    return errors;
  }

  Error errorOf(const Mistake &wrong) const {
    return sources.error(wrong.where, wrong.message, notesOf(wrong));
  }

  static std::vector<Note> notesOf(const Mistake &wrong) {
    std::vector<Note> notes = wrong.notes;
    if (wrong.isUnknownName)
      if (const std::optional<std::string> file = sema::libraryFileDefining(wrong.where))
        notes.insert(notes.begin(), {{}, "the library has it: add 'import " + *file + ";'"});
    return notes;
  }

  Sources &sources;
  const StringRef text;
  const sema::Program &program;
  const ElaborateOptions &options;
  const Purpose purpose;
  const std::vector<sema::Fault> faults;

  /// The game that is chosen, and all that it builds on.
  llvm::SmallPtrSet<const ast::Rules *, 8> taken;
  std::optional<Question> game;
  std::optional<Mistake> mistake;
};

Expected<std::optional<Question>> elaborateFor(Purpose purpose, Sources &sources, StringRef text,
                                               const ElaborateOptions &options) {
  GAMEC_TRY_VALUE(program, sema::loadProgram(sources, text, options.importDirectories));
  return Elaboration(sources, text, program, options, purpose).run();
}

} // namespace
} // namespace gamec::elab

namespace gamec {

Expected<Question> elaborateQuestion(Sources &sources, StringRef text,
                                     const ElaborateOptions &options) {
  GAMEC_TRY_VALUE(game, elab::elaborateFor(elab::Purpose::Run, sources, text, options));
  return std::move(*game);
}

Expected<std::optional<Question>> checkAndElaborateQuestion(Sources &sources, StringRef text,
                                                            const ElaborateOptions &options) {
  return elab::elaborateFor(elab::Purpose::Check, sources, text, options);
}

} // namespace gamec
