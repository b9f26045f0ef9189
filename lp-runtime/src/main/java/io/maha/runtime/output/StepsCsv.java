package io.maha.runtime.output;

import io.maha.runtime.Overhead;
import io.maha.runtime.StepReport;
import io.maha.runtime.Timeline;
import io.maha.runtime.Traffic;
import java.nio.file.Path;

/** The file with one row for each step. */
final class StepsCsv implements AutoCloseable {
  private static final String COLUMNS =
      "step,entities,local,remote,lcr,migrations,load,networkBytes,ipcBytes";

  private static final String EVENT_COLUMNS =
      ",time,nullMessages,rollbacks,undoneEvents,antiMessages";

  private final RowFile file;
  private final Timeline timeline;
  private final long steps;

  StepsCsv(Path path, Timeline timeline, long steps) {
    this.timeline = timeline;
    this.steps = steps;
    file = new RowFile(path);
  }

  void continueAfter(long step) {
    file.continueAfter(step);
  }

  void add(StepReport report) {
    StringBuilder row = new StringBuilder();
    if (file.needsHeader()) {
      row.append(COLUMNS).append(timeline.isEventDriven() ? EVENT_COLUMNS : "");
      // Metrics are named for Java fields, so none needs quoting, and the prefix keeps them apart.
      report.metrics().keySet().forEach(name -> row.append(",metrics.").append(name));
      row.append('\n');
    }
    Traffic traffic = report.inStep();
    row.append(report.step()).append(',').append(report.entities());
    row.append(',').append(traffic.local()).append(',').append(traffic.remote());
    row.append(',').append(traffic.lcr()).append(',').append(traffic.migrations());
    row.append(',').append(report.load());
    row.append(',').append(traffic.networkBytes()).append(',').append(traffic.ipcBytes());
    if (timeline.isEventDriven()) {
      Overhead overhead = traffic.overhead();
      row.append(',').append(timeline.timeAfter(report.step(), steps));
      row.append(',').append(overhead.nullMessages()).append(',').append(overhead.rollbacks());
      row.append(',').append(overhead.undoneEvents()).append(',').append(overhead.antiMessages());
    }
    for (Number value : report.metrics().values()) {
      row.append(',').append(Double.isNaN(value.doubleValue()) ? "" : value);
    }
    file.append(row.append('\n'));
  }

  void sync() {
    file.sync();
  }

  @Override
  public void close() {
    file.close();
  }
}
