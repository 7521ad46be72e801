#include "Bench/Job.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/MD5.h"
#include "llvm/Support/Path.h"

namespace gamec::bench {
namespace json = llvm::json;

constexpr StringRef statusNames[] = {"solved", "compiled", "timeout", "refused", "failed"};

StringRef nameOf(Record::Status status) { return statusNames[static_cast<size_t>(status)]; }

std::string Configuration::formulaName() const {
  std::string text = solver == "search" ? solver : encoding + " -O" + std::to_string(level);
  for (const std::string &option : options)
    text += " " + option;
  return compiler.name.empty() ? text : compiler.name + ": " + text;
}

std::string Configuration::name() const {
  if (!usesQbfSolver())
    return formulaName();
  auto stemOf = [](StringRef tool) { return llvm::sys::path::stem(tool); };
  return formulaName() + " " + (toolNames.empty() ? joinTools(stemOf) : toolNames);
}

std::string Configuration::joinTools(function_ref<StringRef(StringRef)> shorten) const {
  return (preprocessor == "none" ? "" : shorten(preprocessor).str() + "+") + shorten(solver).str();
}

std::vector<std::string> Configuration::compileArguments() const {
  std::vector<std::string> arguments{"--encoding=" + encoding, "-O" + std::to_string(level)};
  llvm::append_range(arguments, options);
  return arguments;
}

std::string Job::id() const {
  const json::Value key = json::Array{instance.name,
                                      instance.digest,
                                      configuration.name(),
                                      limits.seconds,
                                      limits.memoryMiB,
                                      limits.usesCpuClock,
                                      json::Array(llvm::drop_begin(instance.arguments))};
  return llvm::toHex(llvm::MD5::hash(llvm::arrayRefFromStringRef(llvm::formatv("{0}", key).str())),
                     true);
}

std::string digestOfFile(StringRef path) {
  const auto hash = llvm::sys::fs::md5_contents(path);
  return hash ? hash->digest().str().str() : "";
}

json::Value toJSON(const Job &job) {
  const Configuration &setup = job.configuration;
  return json::Object{{"instance", job.instance.name},
                      {"arguments", job.instance.arguments},
                      {"digest", job.instance.digest},
                      {"expected", nameOf(job.instance.expected)},
                      {"encoding", setup.encoding},
                      {"level", setup.level},
                      {"options", setup.options},
                      {"preprocessor", setup.preprocessor},
                      {"solver", setup.solver},
                      {"tools", setup.toolNames},
                      {"compiler", setup.compiler.name},
                      {"compiler_program", setup.compiler.program},
                      {"time_limit", job.limits.seconds},
                      {"memory_limit", job.limits.memoryMiB},
                      {"cpu_clock", job.limits.usesCpuClock}};
}

static bool mapVerdict(json::ObjectMapper &object, llvm::StringLiteral key, Verdict &verdict,
                       json::Path path) {
  std::string name;
  const std::optional<Verdict> parsed = object.map(key, name) ? parseVerdict(name) : std::nullopt;
  if (parsed)
    verdict = *parsed;
  else
    path.field(key).report("expected win, nowin or unknown");
  return parsed.has_value();
}

bool fromJSON(const json::Value &value, Job &job, json::Path path) {
  json::ObjectMapper object(value, path);
  Configuration &setup = job.configuration;
  return object && object.map("instance", job.instance.name) &&
         object.map("arguments", job.instance.arguments) && !job.instance.arguments.empty() &&
         object.map("digest", job.instance.digest) &&
         mapVerdict(object, "expected", job.instance.expected, path) &&
         object.map("encoding", setup.encoding) && object.map("level", setup.level) &&
         object.map("options", setup.options) && object.map("preprocessor", setup.preprocessor) &&
         object.map("solver", setup.solver) && object.mapOptional("tools", setup.toolNames) &&
         object.mapOptional("compiler", setup.compiler.name) &&
         object.mapOptional("compiler_program", setup.compiler.program) &&
         object.map("time_limit", job.limits.seconds) &&
         object.map("memory_limit", job.limits.memoryMiB) &&
         object.map("cpu_clock", job.limits.usesCpuClock);
}

json::Value toJSON(const Usage &usage) {
  return json::Object{{"wall_seconds", usage.wallSeconds},
                      {"cpu_seconds", usage.cpuSeconds},
                      {"peak_kib", usage.peakKiB}};
}

bool fromJSON(const json::Value &value, Usage &usage, json::Path path) {
  json::ObjectMapper object(value, path);
  return object && object.map("wall_seconds", usage.wallSeconds) &&
         object.map("cpu_seconds", usage.cpuSeconds) && object.map("peak_kib", usage.peakKiB);
}

json::Value toJSON(const Record &record) {
  json::Object versions;
  for (const auto &[program, version] : record.versions)
    versions[program] = version;
  return json::Object{{"format", 1},
                      {"job", record.job},
                      {"status", nameOf(record.status)},
                      {"verdict", nameOf(record.verdict)},
                      {"problem", jsonText(record.problem)},
                      {"decided_by_compiler", record.decidedByCompiler},
                      {"variables", record.variables},
                      {"clauses", record.clauses},
                      {"bytes", record.bytes},
                      {"compile", record.compile},
                      {"solve", record.solve},
                      {"versions", std::move(versions)}};
}

bool fromJSON(const json::Value &value, Record &record, json::Path path) {
  json::ObjectMapper object(value, path);
  std::string status;
  if (!object || !object.map("status", status))
    return false;
  const StringRef *known = llvm::find(statusNames, status);
  if (known == std::end(statusNames)) {
    path.field("status").report("unknown status");
    return false;
  }
  record.status = static_cast<Record::Status>(known - statusNames);
  return object.map("job", record.job) && mapVerdict(object, "verdict", record.verdict, path) &&
         object.map("problem", record.problem) &&
         object.map("decided_by_compiler", record.decidedByCompiler) &&
         object.map("variables", record.variables) && object.map("clauses", record.clauses) &&
         object.map("bytes", record.bytes) && object.map("compile", record.compile) &&
         object.map("solve", record.solve) && object.map("versions", record.versions);
}

} // namespace gamec::bench
