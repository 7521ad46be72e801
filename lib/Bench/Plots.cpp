#include "Bench/Reports.h"
#include "Support/Diagnostic.h"
#include "Support/Output.h"
#include "Support/Process.h"
#include "Support/Try.h"

#include "llvm/Support/Program.h"

#include <cmath>

namespace gamec::bench {

/// It adds a point that is not drawn, since gnuplot leaves an empty series out of the key.
constexpr StringRef endOfSeries = "\n1e30 1e30\ne\n";

/// In single quotes gnuplot expands nothing, and runs no `command`.
static std::string quoteForGnuplot(StringRef text) {
  std::string quoted = "'";
  for (char c : text)
    quoted += c == '\'' ? "''" : std::string{static_cast<uint8_t>(c) < ' ' ? ' ' : c};
  return quoted + "'";
}

/// The same picture in each format. The size is in SVG's pixels, of which 100 make an inch here.
static std::string terminalFor(PlotFormat format, size_t width, size_t height) {
  if (format == PlotFormat::Svg)
    return llvm::formatv("svg size {0},{1} font 'sans-serif,13'", width, height);
  if (format == PlotFormat::Png)
    return llvm::formatv("pngcairo size {0},{1} font 'sans-serif,10' fontscale 2 linewidth 2 "
                         "pointscale 2",
                         2 * width, 2 * height);
  return llvm::formatv("{0} size {1:f2}in,{2:f2}in font 'sans-serif,13'",
                       format == PlotFormat::Pdf ? "pdfcairo" : "epscairo",
                       static_cast<double>(width) / 100, static_cast<double>(height) / 100);
}

static Expected<std::string> runGnuplot(PlotFormat format, size_t width, size_t height,
                                        const Twine &commands) {
  const llvm::ErrorOr<std::string> gnuplot = llvm::sys::findProgramByName("gnuplot");
  if (!gnuplot)
    return makeError("plots need gnuplot",
                     {"on Debian or Ubuntu, run `sudo apt install gnuplot-nox`"});
  GAMEC_TRY_VALUE(scratch, ScratchDirectory::create());
  GAMEC_TRY(writeFile(scratch.file("plot"),
                      ("set encoding utf8\nset terminal " + terminalFor(format, width, height) +
                       " noenhanced background 'white'\n"
                       "set grid linecolor '#d8d8d8' dashtype solid\n"
                       "set tics nomirror\nset logscale y\n" +
                       commands)
                          .str()));
  GAMEC_TRY_VALUE(result, runProcess({{*gnuplot, "--default-settings", scratch.file("plot")},
                                      scratch.file("picture"),
                                      scratch.file("errors")}));
  GAMEC_TRY_VALUE(text, readFile(scratch.file(result.exitedWith(0) ? "picture" : "errors")));
  if (!result.exitedWith(0))
    return makeError("gnuplot ended with " + result.describe(), {text});
  if (format != PlotFormat::Svg)
    return text;
  // gnuplot leaves '>' as it is, which XML forbids after two brackets.
  for (size_t place = 0; (place = text.find("]]>", place)) != std::string::npos;)
    text.replace(place + 2, 1, "&gt;");
  return text;
}

/// Colours that the colour-blind can tell apart (after Okabe and Ito), and marks for grey print.
static std::string styleOfSeries(size_t index) {
  constexpr StringRef colors[] = {"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                  "#e69f00", "#56b4e9", "#000000", "#888888"};
  constexpr int marks[] = {7, 4, 9, 12, 5, 6, 11, 2, 13, 8, 1};
  return llvm::formatv("linecolor '{0}' pointtype {1} pointsize 0.55",
                       colors[index % std::size(colors)], marks[index % std::size(marks)]);
}

/// The range runs from the power of ten below the least time to just past the greatest.
static std::string rangeOfSeconds(ArrayRef<double> times) {
  const auto [least, most] = std::minmax_element(times.begin(), times.end());
  return llvm::formatv("[{0:e}:{1:e}]", std::pow(10, std::floor(std::log10(*least * 1.0001))),
                       *most * 1.5);
}

Expected<std::string> plotCactus(ArrayRef<Record> records, PlotFormat format) {
  struct Curve {
    std::string name, style;
    std::vector<double> times;
  };
  std::vector<Curve> curves;
  std::vector<double> allTimes;
  double limit = 0;
  for (const auto &[name, group] : byConfiguration(records)) {
    Curve curve{name, styleOfSeries(curves.size()), {}};
    for (const Record *record : group) {
      limit = std::max(limit, measurable(record->job.limits.seconds));
      if (record->status == Record::Status::Solved)
        curve.times.push_back(measurable(record->seconds()));
    }
    llvm::sort(curve.times);
    llvm::append_range(allTimes, curve.times);
    curves.push_back(std::move(curve));
  }
  if (allTimes.empty())
    return makeError("no job has a verdict, so there is nothing to plot");
  allTimes.push_back(limit);
  llvm::stable_sort(curves,
                    [](const Curve &a, const Curve &b) { return a.times.size() > b.times.size(); });

  std::string series;
  std::string data;
  size_t longestName = 0;
  for (const Curve &curve : curves) {
    longestName = std::max(longestName, curve.name.size());
    series += "'-' with linespoints linewidth 1.5 " + curve.style + " title " +
              quoteForGnuplot(curve.name + " (" + std::to_string(curve.times.size()) + ")") + ", ";
    for (size_t index = 0; index < curve.times.size(); ++index)
      data += llvm::formatv("{0} {1:f4}\n", index + 1, curve.times[index]);
    data += endOfSeries;
  }
  const size_t mostSolved = curves[0].times.size();
  return runGnuplot(
      format, 720 + 9 * longestName, std::max<size_t>(480, 80 + 20 * curves.size()),
      llvm::formatv("set key outside right top Left reverse samplen 2\n"
                    "set xlabel 'instances solved'\nset ylabel '{0}seconds to compile and solve'\n"
                    "set xrange [0:{1}]\nset xtics {2}\nset yrange {3}\n"
                    "plot {4}{5:e} linecolor 'gray40' dashtype 2 title 'time limit'\n{6}",
                    records[0].job.limits.usesCpuClock ? "CPU " : "", mostSolved + 1,
                    mostSolved < 10 ? "1" : "autofreq", rangeOfSeconds(allTimes), series, limit,
                    data));
}

Expected<std::string> plotScatter(ArrayRef<RecordPair> pairs, PlotFormat format) {
  std::string data;
  std::vector<double> allTimes;
  for (Verdict verdict : {Verdict::Win, Verdict::NoWin, Verdict::Unknown}) {
    for (const auto &[a, b] : pairs) {
      if ((a->verdict == Verdict::Unknown ? b : a)->verdict != verdict)
        continue;
      const double x = measurable(a->penalizedSeconds());
      const double y = measurable(b->penalizedSeconds());
      data += llvm::formatv("{0:f4} {1:f4}\n", x, y);
      allTimes.insert(allTimes.end(), {x, y});
    }
    data += endOfSeries;
  }
  auto label = [](const Record *record) {
    return quoteForGnuplot(record->job.configuration.name() +
                           (record->job.limits.usesCpuClock ? ", CPU seconds" : ", seconds"));
  };
  const double limit = measurable(pairs[0].first->job.limits.seconds);
  allTimes.push_back(limit);
  return runGnuplot(
      format, 640, 660,
      llvm::formatv(
          "set logscale x\nset size square\nset key above Left reverse samplen 2 maxrows 2\n"
          "set xlabel {0}\nset ylabel {1}\nset xrange {2}\nset yrange {2}\n"
          "set arrow from {3:e}, graph 0 to {3:e}, graph 1 nohead linecolor 'gray40' dashtype 2\n"
          "plot '-' {4} title 'win', '-' {5} title 'no win', '-' {6} title 'neither solved', "
          "{3:e} linecolor 'gray40' dashtype 2 title 'time limit', "
          "x linecolor 'gray40' title 'equal', "
          "x/10 linecolor 'gray40' dashtype 3 title 'factor of 10', "
          "x*10 linecolor 'gray40' dashtype 3 notitle\n{7}",
          label(pairs[0].first), label(pairs[0].second), rangeOfSeconds(allTimes), limit,
          styleOfSeries(0), styleOfSeries(1), styleOfSeries(7), data));
}

} // namespace gamec::bench
