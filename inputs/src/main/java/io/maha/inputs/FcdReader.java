package io.maha.inputs;

import io.maha.model.Trace;
import io.maha.model.TraceBuilder;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads SUMO's floating-car data: time steps, each with the vehicles and persons that exist. */
final class FcdReader {
  private static final Set<String> KINDS = Set.of("vehicle", "person", "container");
  private static final Pattern GEO_OPTION = Pattern.compile("fcd-output\\.geo\\s+value=\"true\"");
  private static final Pattern CLOCK = Pattern.compile("(\\d+:)?\\d+:\\d\\d:\\d\\d(\\.\\d+)?");
  private static final int[] CLOCK_UNITS = {1, 60, 3600, 86_400};

  /** A degree is about 100 km, so in degrees the ratio of distance to speed is near 1e-5. */
  private static final double DEGREES_PER_METRE_BOUND = 1e-3;

  private static final class Sighting {
    final int node;
    long step = -1;
    double time;
    double x;
    double y;

    Sighting(int node) {
      this.node = node;
    }
  }

  private final Xml xml;
  private final long period;
  private final TraceBuilder trace = new TraceBuilder();
  private final Map<String, Sighting> lastSightings = new HashMap<>();
  private long steps;
  private long emptySteps;
  private long returns;
  private long shortestReturn = Long.MAX_VALUE;
  private double distanceByPosition;
  private double distanceBySpeed;

  /** A node that is missing for more time steps than the period has been away. */
  private FcdReader(Xml xml, long period) {
    this.xml = xml;
    this.period = period;
  }

  /** The cursor is at the root. */
  static TraceInput read(Xml xml) throws IOException {
    FcdReader reader = new FcdReader(xml, 1);
    reader.readSteps();
    if (reader.returns < 2 || reader.shortestReturn == 1) {
      return reader.toInput();
    }
    // Nobody is in two steps in a row, so positions were sampled less often than steps.
    try (Xml again = new Xml(xml.file)) {
      again.nextChild(0);
      reader = new FcdReader(again, reader.shortestReturn);
      reader.readSteps();
      return reader.toInput();
    }
  }

  private void readSteps() throws IOException {
    while (xml.nextChild(1)) {
      if (xml.name().equals("timestep")) {
        emptySteps += readNodes(time(xml.required("time").strip())) ? 0 : 1;
        steps++;
      }
    }
    xml.finish();
  }

  private double time(String text) {
    if (!CLOCK.matcher(text).matches()) {
      return Numbers.measure(text, "time", xml.file, xml.line());
    }
    String[] parts = text.split(":", -1);
    double seconds = 0;
    for (int unit = 0; unit < parts.length; unit++) {
      String part = parts[parts.length - 1 - unit];
      seconds += CLOCK_UNITS[unit] * Numbers.measure(part, "time", xml.file, xml.line());
    }
    return seconds;
  }

  /** Passengers may be nested in their vehicle. Returns whether there was any node. */
  private boolean readNodes(double time) throws IOException {
    boolean any = false;
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      if (KINDS.contains(xml.name())) {
        readNode(time);
        readNodes(time);
        any = true;
      }
    }
    return any;
  }

  private void readNode(double time) {
    // A person may have a vehicle's id. SUMO allows no space in an id.
    String name = (xml.name().equals("vehicle") ? "" : xml.name() + " ") + xml.required("id");
    double x = Numbers.measure(xml.required("x").strip(), "x", xml.file, xml.line());
    double y = Numbers.measure(xml.required("y").strip(), "y", xml.file, xml.line());
    Sighting last = lastSightings.computeIfAbsent(name, n -> new Sighting(trace.addNode(n)));
    long away = last.step < 0 ? 0 : steps - last.step;
    if (away > 0) {
      returns++;
      shortestReturn = Math.min(shortestReturn, away);
    }
    if (away > period) {
      trace.reappear(last.node, time, x, y);
    } else {
      trace.add(last.node, time, x, y);
      double speed = Numbers.decimal(xml.attribute("speed", "0"));
      if (away > 0 && speed > 0) {
        distanceByPosition += Math.abs(x - last.x) + Math.abs(y - last.y);
        distanceBySpeed += speed * Math.abs(time - last.time);
      }
    }
    last.step = steps;
    last.time = time;
    last.x = x;
    last.y = y;
  }

  private TraceInput toInput() {
    if (lastSightings.isEmpty()) {
      throw xml.file.refusal("has no vehicle or person in any of its " + steps + " time steps");
    }
    return new TraceInput(
        Format.FCD,
        trace.geographic(isGeographic()).build(),
        Map.of("timeSteps", steps, "emptyTimeSteps", emptySteps),
        xml.file.newNotes());
  }

  /** Speeds outrank the option, which SUMO ignores for a network that has no projection. */
  private boolean isGeographic() {
    Trace.Bounds box = trace.bounds();
    if (box.minX() < -180 || box.maxX() > 180 || box.minY() < -90 || box.maxY() > 90) {
      return false;
    }
    return distanceByPosition > 0
        ? distanceByPosition < DEGREES_PER_METRE_BOUND * distanceBySpeed
        : GEO_OPTION.matcher(xml.prolog()).find();
  }
}
