import io.maha.model.*;
import java.util.concurrent.locks.LockSupport;

/** Follows a trace, and counts who meets whom. */
public final class Walkers implements Model {
  @Parameter(help = "Where the walkers go")
  public Trace trace = Trace.EMPTY;

  @Parameter(help = "Whether the first walker throws")
  public boolean trips = false;

  @Parameter(help = "Whether the process that takes the first step is slow from then on")
  public boolean dawdles = false;

  private boolean tookFirstStep;
  private final Counter meetings = new Counter();

  @Override
  public World world() {
    return World.torus(2000, 2000).withRange(100).populate(trace.nodes(), id -> new Walker());
  }

  final class Walker implements Entity<Long> {
    int steps;
    long met;

    @Override
    public void receive(Self self, Long other, Origin origin) {
      met = 31 * met + other;
      meetings.increment();
    }

    @Override
    public void step(Self self) {
      int node = (int) self.id();
      if (trips && node == 0) {
        throw new IllegalStateException("<b>tripped</b>");
      }
      double time = ++steps;
      tookFirstStep |= steps == 1;
      if (dawdles && tookFirstStep && node == 0) {
        LockSupport.parkNanos(200_000_000);
      }
      if (trace.isPresent(node, time)) {
        self.moveTo(trace.x(node, time), trace.y(node, time));
        self.broadcast(100, self.id());
      }
    }
  }
}
