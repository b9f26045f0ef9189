import io.maha.model.Counter;
import io.maha.model.Entity;
import io.maha.model.Model;
import io.maha.model.Origin;
import io.maha.model.Parameter;
import io.maha.model.Publication;
import io.maha.model.Self;
import io.maha.model.World;
import java.util.Map;

/** Buoys drift and report where they are. A tug tows those that an outside program orders it to. */
public final class Buoys implements Model {
  private static final double SIDE = 100;
  private static final long TUG = 0;

  @Parameter(help = "Number of buoys", min = 1)
  public int buoys = 100;

  private final Counter reports = new Counter();
  private final Counter towed = new Counter();

  private enum Signal {
    DRIFT,
    TOW
  }

  @Override
  public World world() {
    return World.plane(SIDE, SIDE)
        .eventDriven(0.5)
        .populate(1, id -> new Tug())
        .populate(buoys, id -> new Buoy())
        .subscribe("Tow", TUG);
  }

  private static final class Tug implements Entity<Publication> {
    @Override
    public void receive(Self self, Publication order, Origin origin) {
      self.sendAfter(2, Long.parseLong(order.values().getOrDefault("buoy", "")), Signal.TOW);
    }
  }

  private final class Buoy implements Entity<Signal> {
    @Override
    public void start(Self self) {
      self.setTimer(self.random().exponential(5), Signal.DRIFT);
    }

    @Override
    public void receive(Self self, Signal signal, Origin origin) {
      if (signal == Signal.TOW) {
        towed.increment();
        self.moveTo(SIDE, self.y());
        return;
      }
      self.moveBy(self.random().uniform(-6, 2), self.random().uniform(-2, 2));
      reports.increment();
      self.send(Self.FEDERATION, Publication.update("Buoy", self, Map.of("lamp", "on")));
      start(self);
    }
  }
}
