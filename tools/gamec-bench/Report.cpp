#include "Report.h"

#include "Bench/Campaign.h"
#include "Bench/Reports.h"
#include "Bench/Suite.h"
#include "Support/OutputFlags.h"
#include "Support/Try.h"

namespace gamec::bench {
namespace {

namespace cl = llvm::cl;

enum class View { Totals, Jobs, Grades, Times, Sizes, Gain, Cactus, Scatter };
enum class Format { Markdown, Csv, Latex, Svg, Pdf, Png, Eps };

bool isPlot(View view) { return view == View::Cactus || view == View::Scatter; }

Table::Format tableFormatOf(Format format) {
  return format == Format::Csv     ? Table::Format::Csv
         : format == Format::Latex ? Table::Format::Latex
                                   : Table::Format::Markdown;
}

std::optional<PlotFormat> plotFormatOf(Format format) {
  constexpr std::pair<Format, PlotFormat> plots[] = {{Format::Svg, PlotFormat::Svg},
                                                     {Format::Pdf, PlotFormat::Pdf},
                                                     {Format::Png, PlotFormat::Png},
                                                     {Format::Eps, PlotFormat::Eps}};
  for (const auto &[general, plot] : plots)
    if (general == format)
      return plot;
  return std::nullopt;
}

struct ReportFlags {
  cl::opt<std::string> directory{cl::Positional, cl::Required, cl::desc("CAMPAIGN")};
  cl::opt<View> view{
      "view", cl::desc("What to show"), cl::init(View::Totals),
      cl::values(clEnumValN(View::Totals, "totals", "a row a configuration (default)"),
                 clEnumValN(View::Jobs, "jobs", "a row a job"),
                 clEnumValN(View::Grades, "grades", "how hard each job was, in a word"),
                 clEnumValN(View::Times, "times", "seconds, by instance and configuration"),
                 clEnumValN(View::Sizes, "sizes", "variables and clauses, likewise"),
                 clEnumValN(View::Gain, "gain", "the candidate's mean gain"),
                 clEnumValN(View::Cactus, "cactus", "a cactus plot"),
                 clEnumValN(View::Scatter, "scatter", "a plot of candidate over baseline"))};
  OutputFlags<Format> output{"What to write (default: by the ending of -o, or markdown or svg)",
                             {{Format::Markdown, "markdown", {".md"}, "a table"},
                              {Format::Csv, "csv", {".csv"}, "a table"},
                              {Format::Latex, "latex", {".tex"}, "a table"},
                              {Format::Svg, "svg", {".svg"}, "a plot"},
                              {Format::Pdf, "pdf", {".pdf"}, "a plot"},
                              {Format::Png, "png", {".png"}, "a plot"},
                              {Format::Eps, "eps", {".eps"}, "a plot"}},
                             "format"};
  cl::opt<std::string> baseline{"baseline", cl::desc("A configuration"), cl::value_desc("name")};
  cl::opt<std::string> candidate{"candidate", cl::desc("The one to compare with it"),
                                 cl::value_desc("name")};
  cl::opt<double> threshold{"threshold",
                            cl::desc("Gain: skip what the baseline does in this (default: 0.1)"),
                            cl::value_desc("seconds"), cl::init(0.1)};
  cl::opt<bool> detailed{
      "detailed", cl::desc("Gain: also where neither compiler decides, and over both verdicts")};
  cl::opt<std::string> filter{"filter",
                              cl::desc("Only jobs whose 'instance configuration' matches"),
                              cl::value_desc("regex")};

  /// Settles the view too: the format of a picture asks for a plot.
  Expected<Format> chooseFormat() {
    auto checkTableEnding = [&] {
      return checkEnding(output.path(), "a table", {".md", ".csv", ".tex"});
    };
    auto checkPlotEnding = [&] {
      return checkEnding(output.path(), "a plot", {".svg", ".pdf", ".png", ".eps"});
    };
    const bool hasView = view.getNumOccurrences() != 0;
    if (hasView)
      GAMEC_TRY(isPlot(view) ? checkPlotEnding() : checkTableEnding());
    GAMEC_TRY_VALUE(format, output.format());
    if (!hasView && plotFormatOf(format))
      view = baseline.empty() ? View::Cactus : View::Scatter;
    if (!isPlot(view) && plotFormatOf(format))
      return makeError("a table is markdown, csv or latex", {"the plots are cactus and scatter"});
    GAMEC_TRY(isPlot(view) ? checkPlotEnding() : checkTableEnding());
    return format;
  }
};

Expected<std::string> render(const ReportFlags &flags, Format format, ArrayRef<Record> records) {
  std::vector<RecordPair> pairs;
  if (flags.view == View::Gain || flags.view == View::Scatter)
    GAMEC_TRY(pairUp(records, flags.baseline, flags.candidate).moveInto(pairs));
  const Table::Format table = tableFormatOf(format);
  const PlotFormat plot = plotFormatOf(format).value_or(PlotFormat::Svg);
  switch (flags.view) {
  case View::Totals:
    return tableOfTotals(records).render(table);
  case View::Jobs:
    return tableOfJobs(records).render(table);
  case View::Grades:
    return tableOfGrades(records).render(table);
  case View::Times:
    return tableOfTimes(records).render(table);
  case View::Sizes:
    return tableOfSizes(records).render(table);
  case View::Gain:
    return tableOfGains(pairs, flags.threshold, flags.detailed).render(table);
  case View::Cactus:
    return plotCactus(records, plot);
  case View::Scatter:
    return plotScatter(pairs, plot);
  }
  llvm_unreachable("unknown view");
}

} // namespace

Expected<ExitCode> runReport(Arguments arguments) {
  ReportFlags flags;
  if (!parseOptions(arguments, "Makes a table or a plot of a campaign's records.\n"))
    return ExitCode::Failed;
  GAMEC_TRY_VALUE(campaign, Campaign::open(flags.directory));
  GAMEC_TRY(campaign.refuseToOverwrite(flags.output.path()));
  GAMEC_TRY_VALUE(format, flags.chooseFormat());
  GAMEC_TRY(keepMatching(campaign.jobs, flags.filter));
  GAMEC_TRY_VALUE(records, campaign.records());
  if (records.size() != campaign.jobs.size())
    warn(campaign.describeUnfinished());
  GAMEC_TRY_VALUE(text, render(flags, format, records));
  GAMEC_TRY(writeFile(flags.output.path(), text));
  GAMEC_TRY(checkVerdicts(records));
  return ExitCode::Done;
}

} // namespace gamec::bench
