package io.maha.models;

import io.maha.model.Counter;
import io.maha.model.Entity;
import io.maha.model.Model;
import io.maha.model.Origin;
import io.maha.model.Parameter;
import io.maha.model.ParameterException;
import io.maha.model.Self;
import io.maha.model.World;

/** Fujimoto's parallel hold model, as ROSS defines it: each event causes exactly one more. */
public final class Phold implements Model {
  @Parameter(help = "Number of entities", min = 1, max = Integer.MAX_VALUE)
  public int entities = 1024;

  @Parameter(help = "Events that each entity starts with", min = 1, max = 1_000_000)
  public int startEvents = 1;

  @Parameter(help = "The least delay of an event", min = 0, max = 1e15)
  public double lookahead = 0.1;

  @Parameter(
      help = "The mean delay; what exceeds the lookahead is exponential",
      min = 0,
      max = 1e15)
  public double mean = 1;

  @Parameter(help = "Chance that an event goes to a random entity, not to itself", min = 0, max = 1)
  public double remote = 0.25;

  private final Counter received = new Counter();

  private enum Token {
    TOKEN
  }

  @Override
  public String description() {
    return "The benchmark of event-driven simulators: a constant number of events wander about";
  }

  @Override
  public World world() {
    if (mean < lookahead || mean == 0) {
      throw new ParameterException(
          "mean", "must be above 0 and at least the lookahead, which is " + lookahead);
    }
    return World.withoutSpace()
        .eventDriven(lookahead)
        .withFootprint(0, 0, startEvents)
        .populate(entities, id -> new Holder());
  }

  private final class Holder implements Entity<Token> {
    /** A hash of who was heard and in what order, so that the digest covers every event. */
    long heard;

    @Override
    public void start(Self self) {
      for (int i = 0; i < startEvents; i++) {
        pass(self, self.id());
      }
    }

    @Override
    public void receive(Self self, Token token, Origin origin) {
      heard = 31 * heard + origin.sender() + 1;
      received.increment();
      pass(self, self.random().chance(remote) ? self.random().nextInt(entities) : self.id());
    }

    private void pass(Self self, long to) {
      self.sendAfter(lookahead + self.random().exponential(mean - lookahead), to, Token.TOKEN);
    }
  }
}
