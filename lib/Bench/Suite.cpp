#include "Bench/Suite.h"

#include "Compile/Encodings.h"
#include "Import/Bddl.h"
#include "Solve/Solvers.h"
#include "Support/Installation.h"
#include "Support/Sources.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringMap.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/Regex.h"

#include <glob.h>

namespace gamec::bench {
namespace json = llvm::json;
namespace {

using Words = std::vector<std::string>;

/// A value, or a list of values to try in turn. Numbers and truth values are kept as text.
struct Axis {
  Words values;
};

bool fromJSON(const json::Value &value, Axis &axis, json::Path path) {
  axis.values.clear();
  const json::Array *list = value.getAsArray();
  for (const json::Value &item : list ? ArrayRef<json::Value>(list->data(), list->size()) : value) {
    if (const auto text = item.getAsString())
      axis.values.push_back(text->str());
    else if (item.getAsInteger() || item.getAsBoolean())
      axis.values.push_back(llvm::formatv("{0}", item).str());
  }
  if (!axis.values.empty() && axis.values.size() == (list ? list->size() : 1))
    return true;
  path.report("expected a string, a whole number, or a list of them");
  return false;
}

struct InstanceGroup {
  Axis files, games, depths{{""}};
  std::map<std::string, Axis> parameters;
  Words options;
  std::string expect = "unknown";
};

bool fromJSON(const json::Value &value, InstanceGroup &group, json::Path path) {
  json::ObjectMapper object(value, path);
  if (!object ||
      !hasOnlyKeys(value, {"files", "games", "depths", "parameters", "options", "expect"}, path) ||
      !object.mapOptional("files", group.files) || !object.mapOptional("games", group.games) ||
      !object.mapOptional("depths", group.depths) ||
      !object.mapOptional("parameters", group.parameters) ||
      !object.mapOptional("options", group.options) || !object.mapOptional("expect", group.expect))
    return false;
  if (group.files.values.empty() && group.games.values.empty())
    path.report("expected \"files\" or \"games\"");
  else if (!parseVerdict(group.expect))
    path.field("expect").report("expected win or nowin");
  else
    return true;
  return false;
}

struct ConfigurationGroup {
  Axis encodings{{"auto"}}, levels{{"1"}}, preprocessors{{"none"}}, solvers{{"none"}};
  Words options;
};

bool fromJSON(const json::Value &value, ConfigurationGroup &group, json::Path path) {
  json::ObjectMapper object(value, path);
  return object &&
         hasOnlyKeys(value, {"encodings", "levels", "preprocessors", "solvers", "options"}, path) &&
         object.mapOptional("encodings", group.encodings) &&
         object.mapOptional("levels", group.levels) &&
         object.mapOptional("preprocessors", group.preprocessors) &&
         object.mapOptional("solvers", group.solvers) &&
         object.mapOptional("options", group.options);
}

struct SuiteFile {
  std::vector<InstanceGroup> instances;
  std::vector<ConfigurationGroup> configurations;
  std::string verdicts;
  Limits limits;
};

bool fromJSON(const json::Value &value, SuiteFile &suite, json::Path path) {
  json::ObjectMapper object(value, path);
  return hasOnlyKeys(value,
                     {"format", "about", "instances", "configurations", "verdicts", "time_limit",
                      "memory_limit", "cpu_clock"},
                     path) &&
         object.map("instances", suite.instances) &&
         object.map("configurations", suite.configurations) &&
         object.mapOptional("verdicts", suite.verdicts) &&
         object.mapOptional("time_limit", suite.limits.seconds) &&
         object.mapOptional("memory_limit", suite.limits.memoryMiB) &&
         object.mapOptional("cpu_clock", suite.limits.usesCpuClock);
}

class SuiteExpander {
public:
  SuiteExpander(StringRef path, const SuiteOptions &options) : path(path), options(options) {}

  Expected<Plan> expand(SuiteFile &suite) {
    suite.limits.seconds = options.timeLimit.value_or(suite.limits.seconds);
    if (!(suite.limits.seconds > 0 && suite.limits.seconds < 1e9) ||
        suite.limits.memoryMiB >> 32 != 0)
      return makeError("the time limit must be positive, and neither limit negative or absurd");
    if (!suite.verdicts.empty())
      GAMEC_TRY(readVerdicts(suite.verdicts));
    for (const InstanceGroup &group : suite.instances)
      GAMEC_TRY(addInstances(group));
    for (const ConfigurationGroup &group : suite.configurations)
      GAMEC_TRY(addConfigurations(group));
    for (Configuration setup : std::vector(configurations)) {
      for (const Compiler &compiler : options.compilers) {
        setup.compiler = compiler;
        GAMEC_TRY(add(setup));
      }
    }
    if (instances.size() * configurations.size() > mostJobs)
      return tooManyJobs();

    llvm::SmallString<128> absolute(path);
    llvm::sys::fs::make_absolute(absolute);
    plan.sources.emplace_back(absolute);
    for (const Instance &instance : instances)
      for (const Configuration &setup : configurations)
        plan.jobs.push_back({instance, setup, suite.limits});
    return std::move(plan);
  }

private:
  static constexpr size_t mostJobs = 1'000'000;

  static Error tooManyJobs() {
    return makeError("the suite has more than the limit of " + Twine(mostJobs) + " jobs");
  }

  /// Reports tell things apart by name alone, so a name that comes twice must mean the same.
  Error add(Instance instance) {
    const auto [entry, isNew] = instanceIndices.try_emplace(instance.name, instances.size());
    if (isNew) {
      instances.push_back(std::move(instance));
      return Error::success();
    }
    Instance &first = instances[entry->second];
    if (first.arguments != instance.arguments)
      return makeError("two different instances are named '" + instance.name + "'");
    if (first.expected == Verdict::Unknown)
      first.expected = instance.expected;
    else if (instance.expected != Verdict::Unknown && instance.expected != first.expected)
      return makeError("the suite expects both verdicts of '" + instance.name + "'");
    return Error::success();
  }

  /// "rareqs-1.1" keeps its version, unless a description has that very name: the ids of stored
  /// jobs rest on its stem.
  static StringRef shortNameOf(StringRef tool) {
    const std::optional<std::string> file = descriptionFileOf(tool);
    const StringRef program = llvm::sys::path::filename(tool);
    const bool isVersion =
        file && *file != tool && !program.equals_insensitive(llvm::sys::path::stem(*file));
    return isVersion ? program : llvm::sys::path::stem(tool);
  }

  Error add(Configuration setup) {
    if (configurations.size() >= mostJobs)
      return tooManyJobs();
    if (setup.usesQbfSolver())
      setup.toolNames = setup.joinTools(shortNameOf);
    const auto [entry, isNew] =
        configurationIndices.try_emplace(setup.name(), configurations.size());
    if (isNew)
      configurations.push_back(std::move(setup));
    else if (const Configuration &first = configurations[entry->second];
             setup.usesQbfSolver() &&
             (first.solver != setup.solver || first.preprocessor != setup.preprocessor))
      return makeError("two different configurations are named '" + setup.name() + "'",
                       {"give each solver a description file with a name of its own"});
    return Error::success();
  }

  /// The absolute folder that `name` is relative to. Takes "$corpus/" off it.
  Expected<std::string> baseOf(StringRef &name) const {
    const bool inCorpus = name.consume_front("$corpus/");
    if (inCorpus && !llvm::sys::fs::is_directory(options.corpus))
      return makeError(
          "this suite reads the corpus: give its folder with --corpus or GAMEC_CORPUS");
    llvm::SmallString<128> base(inCorpus ? StringRef(options.corpus)
                                         : llvm::sys::path::parent_path(path));
    llvm::sys::fs::make_absolute(base);
    return name.take_front() == "/" ? "" : (base.str().rtrim('/') + "/").str();
  }

  static std::string keyOf(StringRef file, Words arguments) {
    llvm::SmallString<128> real;
    llvm::sort(arguments);
    return (llvm::sys::fs::real_path(file, real) ? file : real.str()).str() + "\t" +
           llvm::join(arguments, " ");
  }

  Error readVerdicts(StringRef name) {
    GAMEC_TRY_VALUE(base, baseOf(name));
    Sources sources;
    const std::string table = base + name.str();
    GAMEC_TRY_VALUE(text, sources.load(table));
    plan.sources.push_back(table);
    SmallVector<StringRef> rows;
    text.split(rows, '\n');
    for (StringRef row : rows) {
      SmallVector<StringRef> columns;
      SmallVector<StringRef> words;
      row.split(columns, '\t');
      if (row.trim().empty() || columns[0] == "file")
        continue;
      const auto verdict = columns.size() < 3 ? std::nullopt : parseVerdict(columns[2].trim());
      if (!verdict)
        return sources.error(row, "expected a file, its options and win or nowin, between tabs");
      llvm::SplitString(columns[1] == "-" ? "" : columns[1], words);
      expected[keyOf((llvm::sys::path::parent_path(table) + "/" + columns[0]).str(),
                     {words.begin(), words.end()})] = *verdict;
    }
    return Error::success();
  }

  Error addFiles(StringRef pattern, std::vector<Instance> &found) const {
    GAMEC_TRY_VALUE(base, baseOf(pattern));
    std::string escaped;
    for (char c : base)
      escaped += StringRef("*?[\\").contains(c) ? std::string{'\\', c} : std::string{c};
    glob_t matches;
    const bool any = glob((escaped + pattern).str().c_str(), 0, nullptr, &matches) == 0;
    for (size_t index = 0; any && index < matches.gl_pathc; ++index) {
      const std::string file = matches.gl_pathv[index];
      // A pattern for BDDL problems catches their domain too.
      if (file != domainBeside(file) || file == base + pattern.str())
        found.push_back({file.substr(base.size()), {file}, digestOfFile(file)});
    }
    globfree(&matches);
    return any ? Error::success() : makeError("no file matches '" + base + pattern + "'");
  }

  Error addInstances(const InstanceGroup &group) {
    std::vector<Instance> found;
    for (const std::string &pattern : group.files.values)
      GAMEC_TRY(addFiles(pattern, found));
    for (const std::string &game : group.games.values)
      found.push_back({game, {game}, ""});
    auto vary = [&](const std::string &flag, const std::string &label,
                    const Words &values) -> Error {
      if (instances.size() + found.size() * values.size() > mostJobs)
        return tooManyJobs();
      for (const Instance &instance : std::exchange(found, {})) {
        for (const std::string &value : values) {
          Instance &variant = found.emplace_back(instance);
          if (!value.empty()) {
            variant.name += (" " + Twine(label) + value).str();
            variant.arguments.push_back(flag + value);
          }
        }
      }
      return Error::success();
    };
    for (const auto &[name, axis] : group.parameters)
      GAMEC_TRY(vary("-D" + name + "=", name + "=", axis.values));
    GAMEC_TRY(vary("--depth=", "depth=", group.depths.values));
    for (const std::string &option : group.options)
      GAMEC_TRY(vary("", "", {option}));

    for (Instance &instance : found) {
      if (!llvm::all_of(instance.arguments, [](StringRef word) { return json::isUTF8(word); }))
        return makeError("the path '" + instance.arguments[0] + "' is not valid UTF-8");
      if (const std::optional<std::string> domain = domainOf(instance))
        instance.digest += digestOfFile(*domain);
      instance.expected = *parseVerdict(group.expect);
      if (instance.expected == Verdict::Unknown)
        instance.expected = expected.lookup(keyOf(
            instance.arguments[0], {instance.arguments.begin() + 1, instance.arguments.end()}));
      GAMEC_TRY(add(std::move(instance)));
    }
    return Error::success();
  }

  /// A description or program given by its path is relative to the suite.
  std::string toolNamed(StringRef name) const {
    if (!name.contains('/') && !isDescriptionPath(name))
      return name.str();
    Expected<std::string> base = baseOf(name);
    return (base ? *base : (llvm::consumeError(base.takeError()), "")) + name.str();
  }

  Error addConfigurations(const ConfigurationGroup &group) {
    for (const std::string &name : group.encodings.values) {
      GAMEC_TRY_VALUE(encoding, parseEncoding(name));
      for (const std::string &level : group.levels.values) {
        if (level != "0" && level != "1" && level != "2")
          return makeError("a level is 0, 1 or 2, not '" + level + "'");
        for (const std::string &preprocessor : group.preprocessors.values)
          for (const std::string &solver : group.solvers.values)
            GAMEC_TRY(
                add(Configuration{encoding ? nameOf(*encoding).str() : "auto", level[0] - '0',
                                  group.options, toolNamed(preprocessor), toolNamed(solver)}));
      }
    }
    return Error::success();
  }

  StringRef path;
  const SuiteOptions &options;
  Plan plan;
  llvm::StringMap<Verdict> expected;
  llvm::StringMap<size_t> instanceIndices, configurationIndices;
  std::vector<Instance> instances;
  std::vector<Configuration> configurations;
};

} // namespace

Expected<std::vector<Compiler>> parseCompilers(ArrayRef<std::string> values) {
  auto isPlain = [](char c) { return llvm::isAlnum(c) || StringRef("._-").contains(c); };
  std::vector<Compiler> compilers;
  for (StringRef value : values) {
    const StringRef name = value.split('=').first;
    llvm::SmallString<128> program(value.split('=').second);
    if (name.empty() || program.empty() || !llvm::all_of(name, isPlain))
      return makeError("--gamec takes NAME=PROGRAM, not '" + value + "'",
                       {"a name has letters, digits, '.', '_' and '-', as in old=/opt/bin/gamec"});
    if (llvm::any_of(compilers, [&](const Compiler &other) { return other.name == name; }))
      return makeError("--gamec gives the name '" + name + "' twice");
    llvm::sys::fs::make_absolute(program);
    if (!llvm::sys::fs::can_execute(program))
      return makeError("there is no program '" + program + "'");
    if (!json::isUTF8(program))
      return makeError("the path '" + program + "' is not valid UTF-8");
    compilers.push_back({name.str(), program.str().str()});
  }
  return compilers;
}

Error keepMatching(std::vector<Job> &jobs, StringRef pattern) {
  const llvm::Regex filter(pattern.empty() ? "." : pattern);
  if (std::string problem; !filter.isValid(problem))
    return makeError("--filter is not a regular expression: " + problem);
  llvm::erase_if(jobs, [&](const Job &job) {
    return !filter.match(job.instance.name + " " + job.configuration.name());
  });
  if (jobs.empty())
    return makeError("there is no job" + Twine(pattern.empty() ? "" : " that matches --filter"));
  return Error::success();
}

Expected<Plan> loadSuite(StringRef suite, const SuiteOptions &options) {
  const std::string shipped = (stdlibDirectory() + "/suites/" + suite + ".json").str();
  const bool isShipped = !llvm::sys::fs::is_regular_file(suite) && llvm::sys::fs::exists(shipped);
  if (!isShipped && !llvm::sys::fs::exists(suite)) {
    const std::vector<std::string> files = filesIn(stdlibDirectory() + "/suites", ".json");
    SmallVector<StringRef> names;
    for (const std::string &file : files)
      names.push_back(llvm::sys::path::stem(file));
    return makeError("there is no suite '" + suite + "'" + didYouMean(suite, names),
                     {"give a file, or one of " + listInWords(names, "and")});
  }
  const StringRef path = isShipped ? shipped : suite;
  GAMEC_TRY_VALUE(file, readJsonAs<SuiteFile>(path, "suite"));
  return SuiteExpander(path, options).expand(file);
}

} // namespace gamec::bench
